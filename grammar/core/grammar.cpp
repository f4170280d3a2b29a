#include "grammar/core/grammar.h"

#include "grammar/core/limits.h"

namespace spl::grammar {

Grammar::Grammar(SymbolTable symbols, Symbol start, std::vector<Production> productions)
    : symbols_(std::move(symbols)),
      start_(start),
      productions_(std::move(productions)),
      productionsOf_(symbols_.size()),
      firstItem_{0},
      nonterminals_{start} {
  symbols_.nameAugmentedStart(start);
  productions_.insert(productions_.begin(), {symbols_.augmentedStart(), {start}});
  for (int production = 0; production <= productionCount(); ++production) {
    Symbol owner = left(production);
    bool isNew = productionsOf_[owner].empty() && owner != start;
    if (isNew && production != kAugmentedProduction) nonterminals_.push_back(owner);
    productionsOf_[owner].push_back(production);
    firstItem_.push_back(firstItem_.back() + static_cast<int>(right(production).size()) + 1);
  }
  enforce(limits::kGrammarSize, itemCount() - firstItem_[1]);
}

std::string Grammar::productionText(int production) const {
  return label(left(production)) + " -> " + symbols_.labelsOrEpsilon(right(production));
}

std::string Grammar::itemText(Item item) const {
  std::string text = label(left(item.production)) + " ->";
  auto append = [&](SymbolSpan part) {
    for (Symbol symbol : part) (text += ' ') += label(symbol);
  };
  append(SymbolSpan(right(item.production)).first(item.dot));
  text += " •";
  append(afterDot(item));
  return text;
}

}  // namespace spl::grammar
