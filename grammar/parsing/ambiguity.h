// The search for a sentence with two parse trees.
#pragma once

#include <optional>
#include <string>

#include "grammar/core/method.h"
#include "grammar/parsing/tree.h"

namespace spl::grammar {

inline constexpr int kDefaultAmbiguityLength = 12;
inline constexpr int kLongestAmbiguityLength = 100;

struct AmbiguousSentence {
  Symbols tokens;
  ParseTree first;
  ParseTree second;
};

struct Ambiguity {
  std::optional<AmbiguousSentence> found;
  int clearedLength = -1;            // no sentence of up to this many tokens has two trees
  std::optional<Method> proof;       // a class of unambiguous grammars that this one is in
  std::optional<std::string> limit;  // what stopped the search before the length asked for

  bool isShortest() const { return std::ssize(found->tokens) == clearedLength + 1; }
};

// Searches from the LALR(1) conflicts, and then tries all sentences that are no longer than the one
// found: or up to `maxLength`, or kDefaultAmbiguityLength. Precedence is ignored.
Ambiguity findAmbiguity(const Grammar& grammar, std::optional<int> maxLength = {});

}  // namespace spl::grammar
