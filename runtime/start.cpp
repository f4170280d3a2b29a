// Where an executable begins. This is an archive member of its own, so a program that is linked
// with a C library gets that library's start-up code instead.
#include "runtime/system.h"

extern "C" {

int main();

#ifdef _WIN32
[[noreturn]] void begin() asm("mainCRTStartup");
#else
[[noreturn]] void begin() asm("_start");
extern const char startOfImage[] asm("__executable_start");
extern const char endOfCode[] asm("_etext");
#endif

// Linux on x86-64 enters with the stack aligned for a call, not as if one had been made.
#ifdef __x86_64__
[[gnu::force_align_arg_pointer]]
#endif
void begin() {
#ifndef _WIN32
  // Every instruction runs once, so mapping them together beats a page fault for every few.
  spl::runtime::system::preload(startOfImage, endOfCode);
#endif
  spl::runtime::system::exit(main());
}
}
