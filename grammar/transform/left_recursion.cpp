// Paull's algorithm, confined to the nonterminals that are left-recursive.
#include <map>

#include "grammar/analysis/recursion.h"
#include "grammar/analysis/useless.h"
#include "grammar/transform/passes.h"

namespace spl::grammar {
namespace {

// The nonterminals on loops, in groups that reach each other, each in the grammar's order.
std::vector<Symbols> groupsOnLoops(const Draft& draft, DerivationGraph::Edges edges) {
  Grammar grammar = draft.grammar();
  DerivationGraph graph(grammar, edges);
  std::vector<Symbols> groups;
  std::map<int, size_t> groupOfRank;
  for (Symbol nonterminal : grammar.nonterminals()) {
    if (!graph.isOnLoop(nonterminal)) continue;
    auto [entry, isNew] = groupOfRank.try_emplace(graph.rank(nonterminal), groups.size());
    if (isNew) groups.emplace_back();
    groups[entry->second].push_back(nonterminal);
  }
  return groups;
}

// A -> A α | β becomes A -> β A' and A' -> α A' | ε.
void removeDirectRecursion(Draft& draft, Symbol nonterminal) {
  Alternatives bases;
  Alternatives repeats;
  for (const Symbols& right : draft.alternatives(nonterminal)) {
    if (!beginsWith(right, nonterminal)) {
      bases.push_back(right);
    } else if (right.size() > 1) {
      repeats.emplace_back(right.begin() + 1, right.end());
    }
  }
  if (!repeats.empty()) {
    Symbol tail = draft.addAfter(nonterminal, draft.symbols().primed(draft.label(nonterminal)));
    for (Symbols& right : bases) right.push_back(tail);
    for (Symbols& right : repeats) right.push_back(tail);
    repeats.emplace_back();
    draft.set(tail, repeats);
  }
  draft.set(nonterminal, bases);
  draft.endStep("Remove the direct left recursion of " + draft.label(nonterminal));
}

void substituteEarlier(Draft& draft, Symbol nonterminal, SymbolSpan earlier) {
  Alternatives current = draft.alternatives(nonterminal);
  for (Symbol leader : earlier) {
    if (std::ranges::none_of(current, [&](auto& right) { return beginsWith(right, leader); }))
      continue;
    draft.set(nonterminal, substituteLeader(current, leader, draft.alternatives(leader)));
    draft.endStep(fmt::format("Substitute {} where it begins an alternative of {}",
                              draft.label(leader), draft.label(nonterminal)));
    current = draft.alternatives(nonterminal);
  }
}

void applyPaull(Draft& draft) {
  for (const Symbols& group : groupsOnLoops(draft, DerivationGraph::Edges::LeftCorner)) {
    for (size_t i = 0; i < group.size(); ++i) {
      substituteEarlier(draft, group[i], SymbolSpan(group).first(i));
      removeDirectRecursion(draft, group[i]);
    }
  }
}

// Without ε-productions a cycle is a ring of unit productions, whose members all derive the same.
void mergeCycle(Draft& draft, const Symbols& ring) {
  Symbol keeper = ring.front();
  std::set<Symbol> members(ring.begin(), ring.end());
  Alternatives merged;
  for (Symbol member : ring) {
    for (const Symbols& right : draft.alternatives(member)) {
      if (right.size() != 1 || !members.contains(right.front())) merged.push_back(right);
    }
    if (member != keeper) draft.set(member, {{keeper}});
  }
  draft.set(keeper, merged);
  draft.endStep("Break the cycle through " + draft.symbols().labels(ring));
}

}  // namespace

void removeLeftRecursion(Draft& draft) {
  if (findLeftRecursion(draft.grammar()).empty()) return;
  removeUnproductive(draft);  // A -> A x has no β to start from.
  Symbols spared = findUnreachable(draft.grammar());

  // The algorithm is only sure to work without ε-productions and cycles. But it often does, and
  // then gives the smaller grammar that textbooks show.
  Draft untouched = draft;
  applyPaull(draft);
  if (!findLeftRecursion(draft.grammar()).empty()) {
    draft = std::move(untouched);
    removeEmptyProductions(draft);
    for (const Symbols& ring : groupsOnLoops(draft, DerivationGraph::Edges::WholeString)) {
      mergeCycle(draft, ring);
    }
    applyPaull(draft);
  }
  removeNewlyUnreachable(draft, spared);
}

}  // namespace spl::grammar
