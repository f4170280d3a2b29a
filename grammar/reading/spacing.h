// Symbols that were typed without spaces between them.
#pragma once

#include <vector>

#include "grammar/notation/rule_splitter.h"
#include "grammar/reading/doubts.h"

namespace spl::grammar {

// For --letters: each character, with its primes, is a symbol.
void cutIntoLetters(std::vector<RuleTokens>& rules, Doubts& doubts);

// Cuts the words that the rest of the file shows to be several symbols, such as E+T and aSb.
void cutGluedWords(std::vector<RuleTokens>& rules, Doubts& doubts);

}  // namespace spl::grammar
