#include "grammar/analysis/useless.h"

#include "grammar/analysis/shortest.h"

namespace spl::grammar {

Symbols findUnreachable(const Grammar& grammar, const Symbols& otherRoots) {
  std::vector<bool> reached(grammar.symbols().size());
  for (Symbols pending = followedBy(otherRoots, grammar.start()); !pending.empty();) {
    Symbol symbol = pending.back();
    pending.pop_back();
    if (reached[symbol]) continue;
    reached[symbol] = true;
    for (int production : grammar.productionsOf(symbol)) {
      const Symbols& right = grammar.right(production);
      pending.insert(pending.end(), right.begin(), right.end());
    }
  }
  Symbols unreachable = grammar.nonterminals();
  std::erase_if(unreachable, [&](Symbol symbol) -> bool { return reached[symbol]; });
  return unreachable;
}

Symbols findUnproductive(const Grammar& grammar) {
  Shortest shortest(grammar);
  Symbols unproductive = grammar.nonterminals();
  std::erase_if(unproductive, [&](Symbol symbol) { return shortest.isProductive(symbol); });
  return unproductive;
}

}  // namespace spl::grammar
