#include "grammar/analysis/sets.h"

#include "grammar/core/limits.h"

namespace spl::grammar {
namespace {

// Passes over the productions until no set grows. `apply` grows sets through its second argument.
template <typename Apply>
void growToFixedPoint(const Grammar& grammar, std::vector<TerminalSet>& sets,
                      Rounds::History* history, Apply apply) {
  Budget recorded(limits::kRoundChanges);
  for (bool changed = true; changed;) {
    changed = false;
    std::vector<bool> grew(sets.size());
    auto grow = [&](Symbol symbol, const TerminalSet& more) {
      if (sets[symbol].merge(more)) grew[symbol] = changed = true;
    };
    for (int production : grammar.productionNumbers()) apply(production, grow);
    if (history == nullptr) continue;
    history->emplace_back();
    for (Symbol nonterminal : grammar.nonterminals()) {
      if (grew[nonterminal]) history->back().push_back({nonterminal, sets[nonterminal]});
    }
    recorded.spend(history->back().size());
  }
}

}  // namespace

std::vector<bool> findNullable(const Grammar& grammar, std::vector<Symbols>* rounds) {
  std::vector<bool> nullable(grammar.symbols().size());
  for (bool changed = true; changed;) {
    Symbols found;
    for (int production : grammar.productionNumbers()) {
      Symbol left = grammar.left(production);
      if (nullable[left]) continue;
      nullable[left] = std::ranges::all_of(grammar.right(production),
                                           [&](Symbol symbol) -> bool { return nullable[symbol]; });
      if (nullable[left]) found.push_back(left);
    }
    changed = !found.empty();
    if (rounds != nullptr) rounds->push_back(std::move(found));
  }
  return nullable;
}

Sets::Sets(const Grammar& grammar, Rounds* rounds)
    : grammar_(grammar),
      nullable_(findNullable(grammar, rounds != nullptr ? &rounds->nullable : nullptr)),
      first_(grammar.symbols().size(), grammar.emptySet()),
      follow_(first_),
      restIsNullable_(grammar.itemCount(), true),
      restFirst_(grammar.itemCount(), grammar.emptySet()) {
  findFirst(rounds != nullptr ? &rounds->first : nullptr);
  findRests();
  findFollow(rounds != nullptr ? &rounds->follow : nullptr);
}

void Sets::findFirst(Rounds::History* history) {
  for (Symbol terminal : grammar_.terminals()) first_[terminal].insert(terminal);
  growToFixedPoint(grammar_, first_, history, [&](int production, auto& grow) {
    for (Symbol symbol : grammar_.right(production)) {
      grow(grammar_.left(production), first_[symbol]);
      if (!nullable_[symbol]) break;
    }
  });
}

void Sets::findRests() {
  for (int production = 0; production <= grammar_.productionCount(); ++production) {
    const Symbols& right = grammar_.right(production);
    for (int dot = static_cast<int>(right.size()) - 1; dot >= 0; --dot) {
      int index = grammar_.indexOf({production, dot});
      restFirst_[index] = first_[right[dot]];
      if (nullable_[right[dot]]) restFirst_[index].merge(restFirst_[index + 1]);
      restIsNullable_[index] = nullable_[right[dot]] && restIsNullable_[index + 1];
    }
  }
}

void Sets::findFollow(Rounds::History* history) {
  follow_[grammar_.start()].insert(grammar_.endOfInput());
  if (history != nullptr) history->push_back({{grammar_.start(), follow_[grammar_.start()]}});
  growToFixedPoint(grammar_, follow_, history, [&](int production, auto& grow) {
    for (Item item = {production, 0}; grammar_.next(item) != kNoSymbol; ++item.dot) {
      if (!grammar_.expectsNonterminal(item)) continue;
      grow(grammar_.next(item), first(item.advanced()));
      if (isNullable(item.advanced()))
        grow(grammar_.next(item), follow_[grammar_.left(production)]);
    }
  });
}

bool Sets::isNullable(SymbolSpan symbols) const {
  return std::ranges::all_of(symbols, [&](Symbol symbol) { return isNullable(symbol); });
}

TerminalSet Sets::first(SymbolSpan symbols) const {
  TerminalSet set = grammar_.emptySet();
  for (Symbol symbol : symbols) {
    set.merge(first_[symbol]);
    if (!nullable_[symbol]) break;
  }
  return set;
}

TerminalSet Sets::predict(int production) const {
  Item whole = {production, 0};
  TerminalSet set = first(whole);
  if (isNullable(whole)) set.merge(follow_[grammar_.left(production)]);
  return set;
}

}  // namespace spl::grammar
