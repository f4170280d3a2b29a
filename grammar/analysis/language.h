// All the sentences of a grammar, one length after the other.
#pragma once

#include <optional>
#include <vector>

#include "grammar/analysis/shortest.h"
#include "grammar/analysis/string_sets.h"

namespace spl::grammar {

// No search through a language goes beyond this many tokens.
inline constexpr int kLongestSearch = 100;

class Language {
 public:
  using Set = StringSets::Set;

  // Both must outlive this. In the sets, terminal t is letters[t], or t itself if there are none.
  Language(const Grammar& grammar, StringSets& sets, const Symbols& letters = {});

  // The sentences of length 0, then of length 1, and so on. Throws LimitExceeded.
  Set next();

  // From now on, next() also looks for a sentence of its length that has two trees.
  void watchForAmbiguity() { watches_ = true; }
  const std::optional<Symbols>& ambiguousSentence() const { return ambiguous_; }

 private:
  using SetsByLength = std::vector<Set>;

  bool grow(Symbol nonterminal, Length length);
  Set yieldsOf(int production, Length length);
  Set joined(Set some, Set others, Item origin);

  const Grammar& grammar_;
  StringSets& sets_;
  Shortest shortest_;
  Symbols order_;
  bool hasCycles_ = false;
  std::vector<SetsByLength> ofSymbol_;
  std::vector<SetsByLength> afterDot_;  // by item
  Length total_ = -1;
  bool watches_ = false;
  std::optional<Symbols> ambiguous_;
};

// True if no sentence has more than `length` tokens.
bool endsBy(const Grammar& grammar, Length length);

}  // namespace spl::grammar
