// Grammars that are not context-free, of which the workbench names only the type.
#pragma once

#include "grammar/analysis/chomsky.h"
#include "grammar/notation/syntax.h"

namespace spl::grammar {

// Type 1 or 0, for BNF in which some left side has several symbols.
ChomskyType chomskyTypeWithContext(const Syntax& syntax);

}  // namespace spl::grammar
