// The place of a grammar, as written, in the Chomsky hierarchy.
#pragma once

#include <string>

#include "grammar/core/grammar.h"
#include "grammar/notation/syntax.h"

namespace spl::grammar {

struct ChomskyType {
  int number;
  std::string reason;

  std::string_view name() const;
};

// Type 3 or 2.
ChomskyType chomskyType(const Grammar& grammar);

// Type 1 or 0, for BNF in which some left side has several symbols.
ChomskyType chomskyTypeWithContext(const Syntax& syntax);

}  // namespace spl::grammar
