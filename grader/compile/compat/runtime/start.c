// What happens before main. The linker is told to take this file.
#include "internal.h"

int __argc;
char** __argv;

__attribute__((constructor(101))) void __spl_start(int count, char** arguments) {
  __argc = count;
  __argv = arguments;
  // On a console each call's output shows at once, so it keeps its order with stderr and survives
  // _exit, abort and a crash.
  setvbuf(stdout, NULL, _IONBF, 0);
  // The heap is set up now, since all that comes before the first input is done once for all cases.
  free(malloc(1));
}
