// Finds where each rule of a grammar file begins and ends.
#pragma once

#include <vector>

#include "grammar/notation/tokenizer.h"

namespace spl::grammar {

struct RuleTokens {
  std::vector<Token> left;
  Token arrow;
  std::vector<Token> right;
  bool endsAsInYacc = false;  // with a line that has only a semicolon
};

// Drops comments and the numbers of numbered rules. Throws NotationError.
std::vector<RuleTokens> splitRules(std::string_view text, Dialect dialect);

}  // namespace spl::grammar
