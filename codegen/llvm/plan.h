// Cuts a program into bounded pieces, since LLVM's time grows faster than a function's length.
//
// A part becomes one function, which ends by jumping to the next. A unit of several parts becomes
// one module, which a thread compiles and frees. The plan depends on the program alone.
#pragma once

#include <vector>

#include "ast/tree.h"

namespace spl::codegen {

// A part ends between statements unless one statement is too long for it.
struct Part {
  uint32_t begin;  // node indices
  uint32_t end;
  uint32_t stackDepth;       // operands handed over by the part before
  uint32_t statementOffset;  // where the statement that holds its first node starts
};

struct Unit {
  uint32_t begin;  // part indices
  uint32_t end;
};

struct Plan {
  std::vector<Part> parts;  // at least one
  std::vector<Unit> units;
  std::vector<uint32_t> firstPartOf;  // for each variable; the unit of that part defines it
  uint32_t maxStackDepth = 0;
};

enum class Units { One, Many };

Plan makePlan(const Tree& tree, Units units);

// Where the statement that holds `nodes[index]` starts in the source.
uint32_t statementOffsetAt(const Tree& tree, uint32_t index);

}  // namespace spl::codegen
