// EBNF where the file's name does not announce it, and the commas of ISO 14977.
#pragma once

#include <vector>

#include "grammar/notation/rule_splitter.h"
#include "grammar/reading/doubts.h"

namespace spl::grammar {

// True if a terminal such as "+" has quotes that BNF would not need.
bool quotesPunctuation(const std::vector<RuleTokens>& rules);

// Of rules read as BNF: true if they quote their terminals, and the rest can only be operators.
bool showsEbnf(const std::vector<RuleTokens>& rules, Doubts& doubts);

// Of rules that stay BNF: warns of marks that are used as operators would be.
void warnOfEbnfBrackets(const std::vector<RuleTokens>& rules, Doubts& doubts);

// If commas stand between all the terms, drops them and joins the words of each long name; or only
// warns, unless the file `mayBeIso`.
void readIsoCommas(std::vector<RuleTokens>& rules, bool mayBeIso, Doubts& doubts);

}  // namespace spl::grammar
