// Chomsky normal form. Long right sides are split before ε-productions go, which keeps the result
// polynomial in size.
#include <map>

#include "grammar/analysis/useless.h"
#include "grammar/core/identifiers.h"
#include "grammar/transform/passes.h"

namespace spl::grammar {
namespace {

void nameTerminals(Draft& draft) {
  std::map<Symbol, Symbol> standIns;
  auto standInFor = [&](Symbol terminal) {
    auto [entry, isNew] = standIns.try_emplace(terminal);
    if (isNew) {
      std::string suffix = "_" + identifierFor(draft.symbols().name(terminal));
      entry->second = draft.addLast(draft.symbols().suffixed("T", suffix));
      draft.set(entry->second, {{terminal}});
    }
    return entry->second;
  };
  for (Symbol nonterminal : draft.nonterminals()) {
    Alternatives alternatives = draft.alternatives(nonterminal);
    for (Symbols& right : alternatives) {
      for (Symbol& symbol : right) {
        if (right.size() > 1 && draft.isTerminal(symbol)) symbol = standInFor(symbol);
      }
    }
    draft.set(nonterminal, alternatives);
  }
  draft.endStep("Give each terminal that is not alone a nonterminal");
}

// A -> X Y Z becomes A -> X A_1 and A_1 -> Y Z.
Symbols splitIntoPairs(Draft& draft, Symbol owner, const Symbols& right) {
  if (right.size() <= 2) return right;
  Symbols rests;
  while (rests.size() < right.size() - 2) {
    rests.push_back(draft.addAfter(owner, draft.symbols().suffixed(draft.label(owner), "_")));
  }
  rests.push_back(right.back());
  for (size_t i = 0; i + 1 < rests.size(); ++i) draft.set(rests[i], {{right[i + 1], rests[i + 1]}});
  return {right.front(), rests.front()};
}

void splitLongProductions(Draft& draft) {
  for (Symbol nonterminal : draft.nonterminals()) {
    Alternatives alternatives = draft.alternatives(nonterminal);
    for (Symbols& right : alternatives) right = splitIntoPairs(draft, nonterminal, right);
    draft.set(nonterminal, alternatives);
  }
  draft.endStep("Split right sides of more than two symbols");
}

// The other productions of all that `origin` derives by unit productions alone.
Alternatives inheritedProductions(const Grammar& grammar, Symbol origin) {
  Alternatives inherited;
  std::vector<bool> reached(grammar.symbols().size());
  reached[origin] = true;
  Symbols queue = {origin};
  for (size_t i = 0; i < queue.size(); ++i) {
    for (int production : grammar.productionsOf(queue[i])) {
      const Symbols& right = grammar.right(production);
      if (right.size() != 1 || grammar.isTerminal(right.front())) {
        inherited.push_back(right);
      } else if (!reached[right.front()]) {
        reached[right.front()] = true;
        queue.push_back(right.front());
      }
    }
  }
  return inherited;
}

void removeUnitProductions(Draft& draft) {
  Grammar before = draft.grammar();
  for (Symbol nonterminal : before.nonterminals()) {
    draft.set(nonterminal, inheritedProductions(before, nonterminal));
  }
  draft.endStep("Replace each unit production A -> B by the productions of B");
}

}  // namespace

void toChomskyNormalForm(Draft& draft) {
  removeUseless(draft);
  if (draft.isUsed(draft.start())) {
    draft.addStart();
    draft.endStep("Add a start symbol that is on no right side");
  }
  nameTerminals(draft);
  splitLongProductions(draft);
  removeEmptyProductions(draft);
  removeUnitProductions(draft);
  removeNewlyUnreachable(draft, {});
}

}  // namespace spl::grammar
