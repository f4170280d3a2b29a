#include "grammar/core/grammar.h"

#include <algorithm>
#include <numeric>

#include "grammar/core/limits.h"

namespace spl::grammar {

Grammar::Grammar(SymbolTable symbols, Symbol start, std::vector<Production> productions)
    : Grammar(std::move(symbols), start, std::move(productions), "") {
  if (!isAugmented()) return;
  std::vector<Production> rest(productions_.begin() + 1, productions_.end());
  std::erase_if(rest, [&](const Production& production) { return production.left == start; });
  unaugmented_ = std::make_shared<Grammar>(Grammar(
      symbols_, right(productionsOf(start).front()).front(), std::move(rest), label(start)));
}

Grammar::Grammar(SymbolTable symbols, Symbol start, std::vector<Production> productions,
                 const std::string& augmentedName)
    : symbols_(std::move(symbols)),
      start_(start),
      productions_(std::move(productions)),
      productionsOf_(symbols_.size()),
      firstItem_{0},
      nonterminals_{start} {
  symbols_.nameAugmentedStart(augmentedName.empty() ? symbols_.primed(label(start))
                                                    : augmentedName);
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

// The name tells S' -> S from an ordinary first rule such as program -> statements.
bool Grammar::isAugmented() const {
  if (productionsOf(start_).size() != 1) return false;
  const Symbols& only = right(productionsOf(start_).front());
  if (only.size() != 1 || productionsOf(only.front()).empty()) return false;
  const std::string& name = label(start_);
  const std::string& inner = label(only.front());
  bool isNamedSo = name.ends_with('\'') || name.ends_with("'>") || name == inner + "0" ||
                   name == inner + "₀" || name == inner + "_0";
  return isNamedSo && std::ranges::none_of(productionNumbers(), [&](int production) {
           return std::ranges::count(right(production), start_) > 0;
         });
}

Symbols Grammar::inputTerminals() const {
  Symbols all(endOfInput());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

bool Grammar::hasPrecedence() const {
  return std::ranges::any_of(productions_, [](const auto& each) { return each.precedence > 0; });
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
