// A context-free grammar in plain BNF. It never changes; a transformation makes a new one.
#pragma once

#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <vector>

#include "grammar/core/symbol_table.h"
#include "grammar/core/terminal_set.h"

namespace spl::grammar {

struct Production {
  Symbol left;
  Symbols right;
  int precedence = 0;  // a level, from a Yacc file
};

// A production with a dot before right[dot].
struct Item {
  int production;
  int dot;

  Item advanced() const { return {production, dot + 1}; }
};

// Productions count from 1, as in textbooks. Number 0 is the S' -> S that LR automata add.
inline constexpr int kAugmentedProduction = 0;

class Grammar {
 public:
  Grammar(SymbolTable symbols, Symbol start, std::vector<Production> productions);

  // What the LR methods work on. If the user has added S' -> S already, that is production 0 there,
  // so that the tables are the textbook's. Any other grammar is itself. Symbols keep their numbers.
  const Grammar& forLr() const { return unaugmented_ ? *unaugmented_ : *this; }

  const SymbolTable& symbols() const { return symbols_; }
  const std::string& label(Symbol symbol) const { return symbols_.label(symbol); }
  bool isTerminal(Symbol symbol) const { return symbols_.isTerminal(symbol); }
  Symbol start() const { return start_; }
  Symbol endOfInput() const { return symbols_.endOfInput(); }
  TerminalSet emptySet() const { return TerminalSet(symbols_.terminalCount()); }

  // With the end of input.
  auto terminals() const { return std::views::iota(0, symbols_.terminalCount()); }
  // Without it.
  Symbols inputTerminals() const;
  // The start, then the others in the order of their first rules. S' is not among them.
  const Symbols& nonterminals() const { return nonterminals_; }

  // The user's productions: 1 to productionCount().
  int productionCount() const { return static_cast<int>(productions_.size()) - 1; }
  auto productionNumbers() const { return std::views::iota(1, productionCount() + 1); }
  const std::vector<int>& productionsOf(Symbol symbol) const { return productionsOf_[symbol]; }
  Symbol left(int production) const { return productions_[production].left; }
  const Symbols& right(int production) const { return productions_[production].right; }
  int precedenceOf(int production) const { return productions_[production].precedence; }
  bool hasPrecedence() const;

  // Items have consecutive numbers, for use as indices.
  int itemCount() const { return firstItem_.back(); }
  int indexOf(Item item) const { return firstItem_[item.production] + item.dot; }
  SymbolSpan afterDot(Item item) const {
    return SymbolSpan(right(item.production)).subspan(item.dot);
  }
  // kNoSymbol for a completed item.
  Symbol next(Item item) const { return afterDot(item).empty() ? kNoSymbol : afterDot(item)[0]; }
  bool expectsNonterminal(Item item) const { return next(item) > endOfInput(); }

  std::string productionText(int production) const;  // E -> E + T
  std::string itemText(Item item) const;             // E -> E • + T
  std::string setText(const TerminalSet& set) const { return symbols_.labels(set.elements()); }

 private:
  Grammar(SymbolTable symbols, Symbol start, std::vector<Production> productions,
          const std::string& augmentedName);
  bool isAugmented() const;

  SymbolTable symbols_;
  Symbol start_;
  std::vector<Production> productions_;
  std::vector<std::vector<int>> productionsOf_;
  std::vector<int> firstItem_;
  Symbols nonterminals_;
  std::shared_ptr<const Grammar> unaugmented_;
};

}  // namespace spl::grammar
