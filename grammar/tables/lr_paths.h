// The ways into the states of an LR automaton, for searches that go backwards from a conflict.
#pragma once

#include <vector>

#include "grammar/analysis/shortest.h"
#include "grammar/tables/lr_table.h"

namespace spl::grammar {

class LrPaths {
 public:
  enum class Shifts { All, LeftByPrecedence };

  LrPaths(const LrTable& table, const Shortest& shortest, Shifts shifts);

  // The fewest tokens that lead to the state, or kNever.
  Length distance(int state) const { return distances_[state]; }
  // The symbols on the stack after those tokens.
  Symbols shortestStack(int state) const;

  // All transitions into a state are on this symbol. kNoSymbol for state 0.
  Symbol symbolInto(int state) const { return symbols_[state]; }
  // Those that some input leads to, nearest first.
  const std::vector<int>& predecessors(int state) const { return predecessors_[state]; }

 private:
  std::vector<Length> distances_;
  Symbols symbols_;
  std::vector<std::vector<int>> predecessors_;
};

}  // namespace spl::grammar
