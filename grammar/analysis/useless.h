// Nonterminals that take part in no sentence.
#pragma once

#include "grammar/core/grammar.h"

namespace spl::grammar {

// Those that no derivation from the start symbol, or from one of `otherRoots`, reaches.
Symbols findUnreachable(const Grammar& grammar, const Symbols& otherRoots = {});

// Those that derive no string of terminals.
Symbols findUnproductive(const Grammar& grammar);

}  // namespace spl::grammar
