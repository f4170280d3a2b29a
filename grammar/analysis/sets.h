// Nullable, FIRST, FOLLOW and predict sets, by the textbook's rounds over the productions.
#pragma once

#include <vector>

#include "grammar/core/grammar.h"

namespace spl::grammar {

// What each round changed. The last round of each list changed nothing.
struct Rounds {
  struct Change {
    Symbol nonterminal;
    TerminalSet set;  // its value at the end of the round
  };
  using History = std::vector<std::vector<Change>>;

  std::vector<Symbols> nullable;
  History first;
  History follow;
};

class Sets {
 public:
  // The grammar must outlive the sets.
  explicit Sets(const Grammar& grammar, Rounds* rounds = nullptr);

  bool isNullable(Symbol symbol) const { return nullable_[symbol]; }
  const TerminalSet& first(Symbol symbol) const { return first_[symbol]; }
  const TerminalSet& follow(Symbol symbol) const { return follow_[symbol]; }

  bool isNullable(SymbolSpan symbols) const;
  TerminalSet first(SymbolSpan symbols) const;

  // The same for what follows the dot, in constant time.
  bool isNullable(Item item) const { return restIsNullable_[grammar_.indexOf(item)]; }
  const TerminalSet& first(Item item) const { return restFirst_[grammar_.indexOf(item)]; }

  // FIRST+: FIRST of the right side, and FOLLOW of the left if the right is nullable.
  TerminalSet predict(int production) const;

 private:
  void findFirst(Rounds::History* history);
  void findRests();
  void findFollow(Rounds::History* history);

  const Grammar& grammar_;
  std::vector<bool> nullable_;
  std::vector<TerminalSet> first_;
  std::vector<TerminalSet> follow_;
  std::vector<bool> restIsNullable_;
  std::vector<TerminalSet> restFirst_;
};

// Indexed by symbol.
std::vector<bool> findNullable(const Grammar& grammar, std::vector<Symbols>* rounds = nullptr);

}  // namespace spl::grammar
