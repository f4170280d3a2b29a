// The place of a grammar, as written, in the Chomsky hierarchy.
#pragma once

#include <string>

#include "grammar/core/grammar.h"

namespace spl::grammar {

struct ChomskyType {
  int number;
  std::string reason;

  std::string_view name() const;
};

// Type 3 or 2.
ChomskyType chomskyType(const Grammar& grammar);

}  // namespace spl::grammar
