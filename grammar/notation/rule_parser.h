// From the tokens of a rule to its alternatives and operators.
#pragma once

#include "grammar/notation/rule_splitter.h"

namespace spl::grammar {

// Only a rule that `mayEndInput` may have `$`, last. Throws NotationError.
Rule parseRule(const RuleTokens& tokens, bool mayEndInput);

}  // namespace spl::grammar
