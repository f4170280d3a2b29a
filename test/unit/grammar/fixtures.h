// Grammars for the tests, and slow but plainly right answers to check the workbench against.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <string>

#include "grammar/notation/definition.h"
#include "grammar/parsing/parse.h"

namespace spl::grammar {

Definition definitionOf(std::string_view text, const Dialect& dialect = {});
Grammar grammarOf(std::string_view text, const Dialect& dialect = {});

// A file of docs/examples/grammars.
Grammar textbook(const std::string& name);

Symbol symbolNamed(const Grammar& grammar, std::string_view label);
Symbols tokensOf(const Grammar& grammar, std::string_view text);
bool accepts(const Grammar& grammar, std::string_view text, Method method = Method::Earley);

// Up to four nonterminals over a, b and c, with ε, cycles and useless symbols all likely.
std::string randomGrammarText(unsigned seed);

// Each sentence of up to `maxLength` tokens, with how many trees it has: 1, or 2 for several.
std::map<std::string, int> countTrees(const Grammar& grammar, size_t maxLength);
std::vector<std::string> sentencesOf(const Grammar& grammar, size_t maxLength);

// The labels of the leaves, after checking that each node's children are its production.
std::string checkedYield(const Grammar& grammar, const ParseTree& tree);

}  // namespace spl::grammar
