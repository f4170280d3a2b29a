#include "grammar/tables/lr_paths.h"

#include <algorithm>
#include <queue>

namespace spl::grammar {

// Dijkstra's algorithm. All edges into a state weigh the same, so the first to reach it is best.
LrPaths::LrPaths(const LrTable& table, const Shortest& shortest, Shifts shifts)
    : distances_(table.stateCount(), kNever),
      symbols_(distances_.size(), kNoSymbol),
      predecessors_(distances_.size()) {
  using Entry = std::pair<Length, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  queue.emplace(distances_[0] = 0, 0);
  while (!queue.empty()) {
    auto [distance, state] = queue.top();
    queue.pop();
    for (Transition transition : table.state(state).transitions) {
      auto [symbol, target] = transition;
      if (!shortest.isProductive(symbol)) continue;
      if (shifts == Shifts::LeftByPrecedence && !table.follows(state, transition)) continue;
      predecessors_[target].push_back(state);
      if (distances_[target] != kNever) continue;
      symbols_[target] = symbol;
      queue.emplace(distances_[target] = sumOf(distance, shortest.length(symbol)), target);
    }
  }
}

Symbols LrPaths::shortestStack(int state) const {
  Symbols stack;
  for (; state != 0; state = predecessors_[state].front()) stack.push_back(symbols_[state]);
  std::ranges::reverse(stack);
  return stack;
}

}  // namespace spl::grammar
