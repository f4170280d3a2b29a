// Finds where each rule of a grammar file begins and ends.
#pragma once

#include <vector>

#include "grammar/notation/tokenizer.h"

namespace spl::grammar {

struct RuleTokens {
  std::vector<Token> left;
  Token arrow;
  std::vector<Token> right;
  // Lines in `right` that show no sign of continuing the rule. They need a mark at its end.
  std::vector<std::vector<Token>> strayLines;
};

// The text has rules and nothing else. Throws NotationError.
std::vector<RuleTokens> splitRules(std::string_view text, const Notation& notation);

[[noreturn]] void refuseWithoutArrow(const std::vector<Token>& line);

}  // namespace spl::grammar
