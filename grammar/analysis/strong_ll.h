#pragma once

#include "grammar/core/grammar.h"

namespace spl::grammar {

inline constexpr int kLongestLookahead = 3;

// True if FIRSTk(α FOLLOWk(A)) is disjoint for the alternatives α of each A, for k from 1 to
// kLongestLookahead. Left recursion is the caller's to rule out. Throws LimitExceeded.
bool isStrongLl(const Grammar& grammar, int k);

}  // namespace spl::grammar
