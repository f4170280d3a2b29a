#include "grammar/analysis/recursion.h"

#include <optional>

#include "grammar/analysis/sets.h"

namespace spl::grammar {

DerivationGraph::DerivationGraph(const Grammar& grammar, Edges kind)
    : grammar_(grammar),
      edges_(grammar.symbols().size()),
      ranks_(edges_.size()),
      isOnLoop_(edges_.size()) {
  std::vector<bool> nullable = findNullable(grammar);
  for (int production : grammar.productionNumbers()) addEdges(production, nullable, kind);
  findRanks();
  for (Symbol nonterminal : grammar.nonterminals()) {
    isOnLoop_[nonterminal] = std::ranges::any_of(edges_[nonterminal], [&](Item edge) {
      return rank(grammar.next(edge)) == rank(nonterminal);
    });
  }
}

void DerivationGraph::addEdges(int production, const std::vector<bool>& nullable, Edges kind) {
  const Symbols& right = grammar_.right(production);
  auto solid = std::ranges::count_if(right, [&](Symbol symbol) { return !nullable[symbol]; });
  for (Item item = {production, 0}; grammar_.next(item) != kNoSymbol; ++item.dot) {
    bool isSolid = !nullable[grammar_.next(item)];
    bool restVanishes = solid == (isSolid ? 1 : 0);
    if (grammar_.expectsNonterminal(item) && (kind == Edges::LeftCorner || restVanishes)) {
      edges_[grammar_.left(production)].push_back(item);
    }
    if (isSolid) break;
  }
}

// The order in which a depth-first search leaves the nonterminals.
Symbols DerivationGraph::finishingOrder() const {
  Symbols order;
  std::vector<bool> seen(edges_.size());
  std::vector<size_t> edgesTaken(edges_.size());
  for (Symbol root : grammar_.nonterminals()) {
    if (seen[root]) continue;
    seen[root] = true;
    for (Symbols path = {root}; !path.empty();) {
      Symbol from = path.back();
      if (edgesTaken[from] == edges_[from].size()) {
        order.push_back(from);
        path.pop_back();
      } else if (Symbol to = grammar_.next(edges_[from][edgesTaken[from]++]); !seen[to]) {
        seen[to] = true;
        path.push_back(to);
      }
    }
  }
  return order;
}

// Kosaraju's algorithm, which meets the components in topological order. Ranks count down from -1.
void DerivationGraph::findRanks() {
  std::vector<Symbols> sources(edges_.size());
  for (Symbol from : grammar_.nonterminals()) {
    for (Item edge : edges_[from]) sources[grammar_.next(edge)].push_back(from);
  }
  int current = 0;
  Symbols order = finishingOrder();
  for (Symbol root : std::views::reverse(order)) {
    if (ranks_[root] != 0) continue;
    --current;
    for (Symbols pending = {root}; !pending.empty();) {
      Symbol symbol = pending.back();
      pending.pop_back();
      if (ranks_[symbol] != 0) continue;
      ranks_[symbol] = current;
      pending.insert(pending.end(), sources[symbol].begin(), sources[symbol].end());
    }
  }
}

Loop DerivationGraph::shortestLoop(Symbol origin) const {
  std::vector<std::optional<Item>> arrivals(edges_.size());
  Symbols queue = {origin};
  for (size_t i = 0; !arrivals[origin]; ++i) {
    for (Item edge : edges_[queue[i]]) {
      Symbol to = grammar_.next(edge);
      if (arrivals[to]) continue;
      arrivals[to] = edge;
      queue.push_back(to);
    }
  }
  Loop loop = {*arrivals[origin]};
  while (grammar_.left(loop.back().production) != origin) {
    loop.push_back(*arrivals[grammar_.left(loop.back().production)]);
  }
  std::ranges::reverse(loop);
  return loop;
}

std::vector<Loop> DerivationGraph::loops() const {
  std::vector<Loop> found;
  std::vector<bool> covered(edges_.size());
  for (Symbol nonterminal : grammar_.nonterminals()) {
    if (!isOnLoop(nonterminal) || covered[nonterminal]) continue;
    found.push_back(shortestLoop(nonterminal));
    for (Item item : found.back()) covered[grammar_.next(item)] = true;
  }
  return found;
}

std::vector<Loop> findLeftRecursion(const Grammar& grammar) {
  return DerivationGraph(grammar, DerivationGraph::Edges::LeftCorner).loops();
}

std::vector<Loop> findCycles(const Grammar& grammar) {
  return DerivationGraph(grammar, DerivationGraph::Edges::WholeString).loops();
}

std::string_view kindOf(const Loop& loop) {
  if (std::ranges::any_of(loop, [](Item item) { return item.dot > 0; })) return "hidden";
  return loop.size() == 1 ? "direct" : "indirect";
}

std::string loopText(const Grammar& grammar, const Loop& loop) {
  std::string text;
  for (Item item : loop) {
    text += (text.empty() ? "" : ", then ") + grammar.productionText(item.production);
  }
  return text;
}

}  // namespace spl::grammar
