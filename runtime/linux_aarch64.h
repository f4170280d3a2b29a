// System calls on AArch64 Linux.
#pragma once

#include <stdint.h>

namespace spl::runtime::system {

enum class Call : int64_t {
  Read = 63,
  Write = 64,
  SignalAction = 134,
  Control = 29,
  Advise = 233,
  Exit = 94,
  Poll = 73,
};

inline int64_t call(Call number, int64_t a, int64_t b = 0, int64_t c = 0, int64_t d = 0) {
  register Call which asm("x8") = number;
  register int64_t first asm("x0") = a;
  register int64_t second asm("x1") = b;
  register int64_t third asm("x2") = c;
  register int64_t fourth asm("x3") = d;
  asm volatile("svc 0" : "+r"(first) : "r"(which), "r"(second), "r"(third), "r"(fourth) : "memory");
  return first;
}

}  // namespace spl::runtime::system
