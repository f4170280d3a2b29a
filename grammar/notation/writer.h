// Grammars as text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/core/grammar.h"
#include "grammar/notation/syntax.h"

namespace spl::grammar {

// True if a terminal of this name would be taken for something else.
bool needsQuotes(std::string_view name);
std::string inQuotes(std::string_view name);

struct RuleText {
  std::string left;
  std::vector<std::string> alternatives;
};

// One rule a line with the arrows aligned, or one alternative a line where that would be too long.
std::string layOutRules(const std::vector<RuleText>& rules);

// Terminals have the quotes that they had or need, unless it `quotesAll`.
std::string bnfText(const Grammar& grammar, bool quotesAll);

// As written, operators included.
std::string termText(const Term& term);
std::string choiceText(const Choice& choice);
RuleText ruleText(const Rule& rule);
std::vector<RuleText> ruleTexts(const std::vector<Rule>& rules);

}  // namespace spl::grammar
