// What the four operators mean, for every pass that computes values.
#pragma once

#include <cstdint>

#include "ast/tree.h"

namespace spl {

enum class Fault : uint8_t { None, Overflow, DivisionByZero };

struct Outcome {
  int64_t value = 0;  // meaningful only without a fault
  Fault fault = Fault::None;
};

inline Outcome applyOperator(NodeKind kind, int64_t left, int64_t right) {
  int64_t value = 0;
  bool overflows = false;
  switch (kind) {
    case NodeKind::Add: overflows = __builtin_add_overflow(left, right, &value); break;
    case NodeKind::Subtract: overflows = __builtin_sub_overflow(left, right, &value); break;
    case NodeKind::Multiply: overflows = __builtin_mul_overflow(left, right, &value); break;
    default:
      if (right == 0) return {0, Fault::DivisionByZero};
      overflows = left == INT64_MIN && right == -1;
      if (!overflows) value = left / right;
  }
  return {value, overflows ? Fault::Overflow : Fault::None};
}

}  // namespace spl
