// From the rules as written to a Grammar: names become symbols, and EBNF operators become rules.
#pragma once

#include <string>
#include <vector>

#include "grammar/core/grammar.h"
#include "grammar/notation/syntax.h"

namespace spl::grammar {

// A nonterminal made for an EBNF operator, such as expr_loop for { "+" term }.
struct Helper {
  Symbol symbol;
  std::string standsFor;
};

struct Definition {
  Grammar grammar;
  std::vector<Rule> rules;  // one for each of the user's nonterminals, with all its alternatives
  std::vector<Helper> helpers;
  std::vector<Diagnostic> warnings;  // what was assumed, and what looks like a mistake
};

// Throws NotationError if the grammar is not context-free, and LimitExceeded.
Definition define(Syntax syntax);

inline Symbol symbolOf(const Rule& rule) { return rule.left.front().lowered.front(); }

// The BNF for a sequence of a Definition's rule.
Symbols loweredForm(const Sequence& sequence);

}  // namespace spl::grammar
