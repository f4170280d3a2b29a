#include "grammar/analysis/shortest.h"

namespace spl::grammar {

Shortest::Shortest(const Grammar& grammar)
    : grammar_(grammar),
      lengths_(grammar.symbols().size(), kNever),
      bestProductions_(lengths_.size()),
      contextLengths_(lengths_.size(), kNever),
      bestUses_(lengths_.size()) {
  findYields();
  findContexts();
}

void Shortest::findYields() {
  for (Symbol terminal : grammar_.terminals()) lengths_[terminal] = 1;
  for (bool changed = true; changed;) {
    changed = false;
    for (int production : grammar_.productionNumbers()) {
      Length candidate = length(grammar_.right(production));
      Symbol left = grammar_.left(production);
      if (candidate >= lengths_[left]) continue;
      lengths_[left] = candidate;
      bestProductions_[left] = production;
      changed = true;
    }
  }
}

void Shortest::findContexts() {
  if (!isProductive(grammar_.start())) return;
  contextLengths_[grammar_.start()] = 0;
  for (bool changed = true; changed;) {
    changed = false;
    for (int production : grammar_.productionNumbers()) changed |= shortenContexts(production);
  }
}

bool Shortest::shortenContexts(int production) {
  Length whole =
      sumOf(contextLength(grammar_.left(production)), length(grammar_.right(production)));
  if (whole == kNever) return false;
  bool changed = false;
  for (Item item = {production, 0}; grammar_.next(item) != kNoSymbol; ++item.dot) {
    Symbol symbol = grammar_.next(item);
    Length around = whole == kHuge ? kHuge : whole - length(symbol);
    if (around >= contextLengths_[symbol]) continue;
    contextLengths_[symbol] = around;
    bestUses_[symbol] = item;
    changed = true;
  }
  return changed;
}

Length Shortest::length(SymbolSpan symbols) const {
  Length total = 0;
  for (Symbol symbol : symbols) total = sumOf(total, length(symbol));
  return total;
}

Symbols Shortest::yield(SymbolSpan symbols) const {
  Symbols tokens;
  Symbols pending(symbols.rbegin(), symbols.rend());
  while (!pending.empty()) {
    Symbol symbol = pending.back();
    pending.pop_back();
    if (grammar_.isTerminal(symbol)) {
      tokens.push_back(symbol);
    } else if (length(symbol) > 0) {
      const Symbols& right = grammar_.right(bestProductions_[symbol]);
      pending.insert(pending.end(), right.rbegin(), right.rend());
    }
  }
  return tokens;
}

Symbols Shortest::sentenceAround(Symbol nonterminal, SymbolSpan middle) const {
  Symbols sentence = yield(middle);
  while (nonterminal != grammar_.start()) {
    Item use = bestUses_[nonterminal];
    Symbols before = yield(SymbolSpan(grammar_.right(use.production)).first(use.dot));
    sentence =
        concatenated(concatenated(before, sentence), yield(grammar_.afterDot(use.advanced())));
    nonterminal = grammar_.left(use.production);
  }
  return sentence;
}

}  // namespace spl::grammar
