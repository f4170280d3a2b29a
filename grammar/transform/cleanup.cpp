// Removing useless symbols and ε-productions.
#include "grammar/analysis/sets.h"
#include "grammar/analysis/shortest.h"
#include "grammar/analysis/useless.h"
#include "grammar/transform/passes.h"

namespace spl::grammar {
namespace {

// Unlike a Grammar, a draft can have nonterminals whose last production has gone.
Symbols unproductiveIn(const Draft& draft) {
  Grammar grammar = draft.grammar();
  Shortest shortest(grammar);
  Symbols unproductive = draft.nonterminals();
  std::erase_if(unproductive, [&](Symbol symbol) { return shortest.isProductive(symbol); });
  return unproductive;
}

// `right` with and without each of its nullable symbols, but never empty.
void appendVariants(const Symbols& right, const std::vector<bool>& nullable, Alternatives& result) {
  Alternatives variants = {{}};
  for (Symbol symbol : right) {
    Alternatives longer;
    std::set<Symbols> seen;
    for (Symbols& variant : variants) {
      Symbols with = followedBy(variant, symbol);
      if (seen.insert(with).second) longer.push_back(std::move(with));
      if (nullable[symbol] && seen.insert(variant).second) longer.push_back(std::move(variant));
    }
    enforce(limits::kResultSize, sizeOf(longer));
    variants = std::move(longer);
  }
  std::erase(variants, Symbols{});
  result.insert(result.end(), variants.begin(), variants.end());
  enforce(limits::kResultSize, sizeOf(result));
}

}  // namespace

void removeUseless(Draft& draft) {
  removeUnproductive(draft);  // First, as it can leave other symbols unreachable.
  Symbols unreachable = findUnreachable(draft.grammar());
  if (unreachable.empty()) return;
  std::string names = draft.symbols().labels(unreachable);
  draft.remove(unreachable);
  draft.endStep("Remove what the start symbol does not reach: " + names);
  draft.note("removed what the start symbol does not reach: " + names);
}

void removeUnproductive(Draft& draft) {
  Symbols unproductive = unproductiveIn(draft);
  if (unproductive.empty()) return;
  std::string names = draft.symbols().labels(unproductive);
  draft.remove(unproductive);
  draft.endStep("Remove what derives nothing: " + names);
  draft.note("removed what derives nothing, and the productions that use it: " + names);
}

void removeNewlyUnreachable(Draft& draft, const Symbols& spared) {
  Symbols unreachable = findUnreachable(draft.grammar(), spared);
  draft.remove(unreachable);
  draft.endStep("Remove what is no longer used: " + draft.symbols().labels(unreachable));
}

void removeEmptyProductions(Draft& draft) {
  if (findNullable(draft.grammar())[draft.start()] && draft.isUsed(draft.start())) {
    draft.addStart();
    draft.endStep("Add a start symbol to keep the empty sentence");
  }
  std::vector<bool> nullable = findNullable(draft.grammar());
  Symbols vanishing;
  for (Symbol nonterminal : draft.nonterminals()) {
    Alternatives variants;
    for (const Symbols& right : draft.alternatives(nonterminal)) {
      appendVariants(right, nullable, variants);
    }
    if (nullable[nonterminal]) vanishing.push_back(nonterminal);
    if (nullable[nonterminal] && nonterminal == draft.start()) variants.emplace_back();
    draft.set(nonterminal, variants);
  }
  draft.remove(unproductiveIn(draft));  // those that derived only ε
  draft.endStep("Remove ε-productions, writing each use with and without: " +
                draft.symbols().labels(vanishing));
}

}  // namespace spl::grammar
