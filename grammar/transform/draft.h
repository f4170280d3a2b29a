// A grammar being rewritten, with the record of what was done to it.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "grammar/core/limits.h"
#include "grammar/transform/transform.h"

namespace spl::grammar {

using Alternatives = std::vector<Symbols>;

class Draft {
 public:
  Draft(const Grammar& grammar, bool recordsSteps);

  // A snapshot for analysis, with the same symbol numbers.
  Grammar grammar() const;

  const SymbolTable& symbols() const { return symbols_; }
  const std::string& label(Symbol symbol) const { return symbols_.label(symbol); }
  bool isTerminal(Symbol symbol) const { return symbols_.isTerminal(symbol); }
  Symbol start() const { return order_.front(); }
  bool isUsed(Symbol symbol) const;

  // These return copies, so that a pass can loop over them while it makes changes.
  Symbols nonterminals() const { return order_; }
  Alternatives alternatives(Symbol nonterminal) const { return rules_[nonterminal]; }

  // Drops repeated alternatives. Throws LimitExceeded.
  void set(Symbol nonterminal, const Alternatives& alternatives);

  // The new rule stands after that of `parent` and those added for it before.
  Symbol addAfter(Symbol parent, std::string name);
  Symbol addLast(std::string name);

  // A new start symbol S' with S' -> S.
  void addStart();

  // Removes the rules, and the productions that mention them. The start symbol is left empty.
  void remove(const Symbols& nonterminals);

  // Records the rules changed since the last step, if there are any.
  void endStep(std::string title);
  void note(std::string text) { notes_.push_back(std::move(text)); }

  const std::vector<TransformStep>& steps() const { return steps_; }
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  Symbol addAt(Symbols::iterator place, std::string name, Symbol parent);
  bool descendsFrom(Symbol symbol, Symbol ancestor) const;

  SymbolTable symbols_;
  Symbols order_;
  std::vector<Alternatives> rules_;
  Symbols parents_;
  size_t size_ = 0;
  bool recordsSteps_;
  std::set<Symbol> changed_;
  bool removedAny_ = false;
  std::vector<TransformStep> steps_;
  Budget stepText_{limits::kOutput};
  std::vector<std::string> notes_;
};

// As the grammar's limit counts: a left side and its right side for each.
size_t sizeOf(const Alternatives& alternatives);

// Puts each of `replacements` in place of the first symbol, in the alternatives that begin with
// `leader`. Throws LimitExceeded.
Alternatives substituteLeader(const Alternatives& alternatives, Symbol leader,
                              const Alternatives& replacements);

inline bool beginsWith(const Symbols& alternative, Symbol symbol) {
  return !alternative.empty() && alternative.front() == symbol;
}

}  // namespace spl::grammar
