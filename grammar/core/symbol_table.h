// The symbols of a grammar, and new names that clash with none of them.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

namespace spl::grammar {

// Terminals come first and end with `$`. Then comes the S' of LR automata, then the nonterminals.
using Symbol = int;
using Symbols = std::vector<Symbol>;
using SymbolSpan = std::span<const Symbol>;
inline constexpr Symbol kNoSymbol = -1;

inline constexpr std::string_view kEpsilon = "ε";

// What %precedence, %left, %right and %nonassoc say of two operators of one level.
enum class Associativity { Unknown, Left, Right, Neither };

struct Precedence {
  int level = 0;  // higher binds tighter, and 0 is none
  Associativity associativity = Associativity::Unknown;
};

struct SymbolInfo {
  std::string name;            // for a terminal, the text that stands for it in an input
  std::string label;           // the name, quoted if it would otherwise be misread
  bool wasQuoted = false;      // in the user's file
  bool sharesItsName = false;  // with a nonterminal, or with the end of input
  std::string alias;           // another name that an input may use
  Precedence precedence;
};

class SymbolTable {
 public:
  explicit SymbolTable(std::vector<SymbolInfo> terminals);

  Symbol addNonterminal(std::string name);

  // `base` with primes, as in E', or with a suffix, as in expr_loop. Numbers settle any clash.
  std::string primed(std::string_view base) const;
  std::string suffixed(std::string_view base, std::string_view suffix) const;

  void nameAugmentedStart(const std::string& name);

  int size() const { return static_cast<int>(symbols_.size()); }
  int terminalCount() const { return endOfInput_ + 1; }
  Symbol endOfInput() const { return endOfInput_; }
  Symbol augmentedStart() const { return endOfInput_ + 1; }
  bool isTerminal(Symbol symbol) const { return symbol <= endOfInput_; }

  const SymbolInfo& info(Symbol symbol) const { return symbols_[symbol]; }
  const std::string& name(Symbol symbol) const { return symbols_[symbol].name; }
  const std::string& label(Symbol symbol) const { return symbols_[symbol].label; }

  // Labels with a space between them; nothing for no symbols.
  std::string labels(SymbolSpan symbols) const;
  std::string labelsOrEpsilon(SymbolSpan symbols) const;

 private:
  std::vector<SymbolInfo> symbols_;
  std::unordered_set<std::string> taken_;
  Symbol endOfInput_;
};

inline Symbols concatenated(SymbolSpan front, SymbolSpan back) {
  Symbols both(front.begin(), front.end());
  both.insert(both.end(), back.begin(), back.end());
  return both;
}

inline Symbols followedBy(Symbols front, Symbol last) {
  front.push_back(last);
  return front;
}

}  // namespace spl::grammar
