// Text that is valid notation, but probably does not mean what its writer thinks.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "grammar/notation/rule_splitter.h"

namespace spl::grammar {

// Returns warnings. Throws NotationError for a grammar that makes sense only with --letters.
std::vector<Diagnostic> findSlips(const std::vector<RuleTokens>& rules, Dialect dialect);

class NonterminalNames {
 public:
  void add(const std::string& name);
  bool contains(std::string_view name) const { return names_.contains(name); }

  // True for a word like aAc, in a grammar whose nonterminals are all single letters.
  bool looksLikeLetters(std::string_view word) const;

  // The nonterminal inside a word like (expr) or stmt*, or nothing.
  std::string_view gluedInto(std::string_view word) const;

 private:
  std::set<std::string, std::less<>> names_;
  bool areLetters_ = true;
};

}  // namespace spl::grammar
