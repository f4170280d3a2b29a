// The one place that decides how a typed grammar is meant. Each convention is chosen from the whole
// file, and then applied to all of it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/notation/rule_splitter.h"
#include "grammar/reading/doubts.h"

namespace spl::grammar {

struct Reading {
  std::vector<RuleTokens> rules;  // as if they had been typed in the plain notation
  bool isEbnf = false;
  std::string start;  // if the file names one
  Doubts doubts;
};

// Throws NotationError and LimitExceeded.
Reading readByConventions(std::string_view text, const Dialect& given);

}  // namespace spl::grammar
