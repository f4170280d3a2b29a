// System calls on x86-64 Linux.
#pragma once

#include <stdint.h>

namespace spl::runtime::system {

enum class Call : int64_t {
  Read = 0,
  Write = 1,
  SignalAction = 13,
  Control = 16,
  Advise = 28,
  Exit = 231,
  Poll = 271,
};

inline int64_t call(Call number, int64_t a, int64_t b = 0, int64_t c = 0, int64_t d = 0) {
  register int64_t fourth asm("r10") = d;
  int64_t result = 0;
  asm volatile("syscall"
               : "=a"(result)
               : "a"(number), "D"(a), "S"(b), "d"(c), "r"(fourth)
               : "rcx", "r11", "memory");
  return result;
}

}  // namespace spl::runtime::system
