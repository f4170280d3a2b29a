// Optimises a whole program at once, which LLVM cannot: it sees a hundred statements at a time.
#pragma once

#include "ast/tree.h"

namespace spl {

// Replaces what is known before the program runs by its value, and drops the assignments that
// nothing uses. The program still reads, writes and fails exactly as it did.
//
// Afterwards a Number need not be in the source, so the tree is fit only to run or compile.
void fold(Tree& checked);

}  // namespace spl
