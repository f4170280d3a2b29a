// Text that is valid notation, but probably does not mean what its writer thinks.
#pragma once

#include <vector>

#include "grammar/notation/rule_splitter.h"
#include "grammar/reading/doubts.h"

namespace spl::grammar {

// Only warns: the rules keep the meaning that they have.
void findSlips(const std::vector<RuleTokens>& rules, bool isEbnf, Doubts& doubts);

}  // namespace spl::grammar
