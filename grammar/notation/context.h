// Grammars that are not context-free, of which the workbench names only the type.
#pragma once

#include "grammar/analysis/chomsky.h"
#include "grammar/notation/syntax.h"

namespace spl::grammar {

// The first rule with several symbols on its left, or null if the grammar is context-free.
const Rule* findContextRule(const Syntax& syntax);

// Type 1 or 0, for BNF in which some left side has several symbols.
ChomskyType chomskyTypeWithContext(const Syntax& syntax);

}  // namespace spl::grammar
