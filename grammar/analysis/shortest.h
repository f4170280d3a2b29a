// The shortest string that each symbol derives, and the shortest sentence that each occurs in.
#pragma once

#include <cstdint>
#include <vector>

#include "grammar/core/grammar.h"

namespace spl::grammar {

// A count of tokens. It can be exponential in the size of the grammar, so sums stop at kHuge.
using Length = int64_t;
inline constexpr Length kHuge = Length{1} << 40;
inline constexpr Length kNever = kHuge + 1;

inline Length sumOf(Length left, Length right) {
  return left == kNever || right == kNever ? kNever : std::min(left + right, kHuge);
}

class Shortest {
 public:
  // The grammar must outlive this.
  explicit Shortest(const Grammar& grammar);

  // kNever for what derives no string of terminals.
  Length length(Symbol symbol) const { return lengths_[symbol]; }
  Length length(SymbolSpan symbols) const;

  // The production that begins a shortest derivation of that string.
  int bestProduction(Symbol nonterminal) const { return bestProductions_[nonterminal]; }

  // The fewest tokens around `nonterminal` in a sentence, or kNever if it is in none.
  Length contextLength(Symbol nonterminal) const { return contextLengths_[nonterminal]; }

  bool isProductive(Symbol symbol) const { return length(symbol) != kNever; }
  bool isUseful(Symbol nonterminal) const { return contextLength(nonterminal) != kNever; }

  // Callers check the length first.
  Symbols yield(SymbolSpan symbols) const;
  Symbols sentenceAround(Symbol nonterminal, SymbolSpan middle) const;

 private:
  void findYields();
  void findContexts();
  bool shortenContexts(int production);

  const Grammar& grammar_;
  std::vector<Length> lengths_;
  std::vector<int> bestProductions_;
  std::vector<Length> contextLengths_;
  std::vector<Item> bestUses_;
};

}  // namespace spl::grammar
