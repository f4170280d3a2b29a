// The linker takes this file only for a program that has no main of its own.
#include "internal.h"

int wmain(int count, wchar_t** arguments, wchar_t** environment);

int main(int count, char** arguments) {
  wchar_t** wide = (wchar_t**)calloc(count + 1, sizeof *wide);
  for (int i = 0; i < count; ++i) {
    size_t room = strlen(arguments[i]) + 1;
    wide[i] = malloc(room * kWide);
    mbstowcs_s(NULL, wide[i], room, arguments[i], _TRUNCATE);
  }
  return wmain(count, wide, wide + count);
}
