// The ACTION and GOTO tables of the four LR methods.
#pragma once

#include <string>
#include <vector>

#include "grammar/tables/lr_automaton.h"

namespace spl::grammar {

struct LrAction {
  enum class Kind { Shift, Reduce, Accept };

  Kind kind;
  int number;  // the state to shift to, or the production to reduce by

  std::string text() const;  // s5, r2 or acc
};

struct LrConflict {
  int state;
  Symbol terminal;
};

class LrTable {
 public:
  // The grammar must outlive the table. Throws LimitExceeded.
  LrTable(const Grammar& grammar, const Sets& sets, Method method);

  Method method() const { return method_; }
  const LrAutomaton& automaton() const { return automaton_; }
  int stateCount() const { return static_cast<int>(automaton_.states.size()); }
  const LrState& state(int number) const { return automaton_.states[number]; }

  // One cell: the shift first, then reductions.
  std::vector<LrAction> actions(int state, Symbol terminal) const;

  // The terminals whose cells in that row are not empty.
  const TerminalSet& lookaheadsOf(int state) const { return rows_[state].filled; }

  bool hasConflict(int state) const { return !rows_[state].crowded.empty(); }
  size_t conflictCount() const { return conflictCount_; }
  std::vector<LrConflict> conflicts(size_t most) const;

  // The items that ask for the actions in a cell, with the action of each.
  std::vector<std::pair<LrAction, Item>> causesOf(LrConflict conflict) const;

  // "shift/reduce", "reduce/reduce", or the like with "accept".
  std::string kindOf(LrConflict conflict) const;

  // "shift/reduce conflict in state 7 on else".
  std::string describe(LrConflict conflict) const;

 private:
  struct Reduction {
    int production;
    TerminalSet on;
  };
  struct Row {
    std::vector<Reduction> reductions;
    TerminalSet filled;
    TerminalSet crowded;
  };

  Row makeRow(const LrState& state, const Sets& sets) const;
  TerminalSet reductionLookaheads(LrItem completed, const TerminalSet& shifts,
                                  const Sets& sets) const;

  const Grammar& grammar_;
  Method method_;
  LrAutomaton automaton_;
  std::vector<Row> rows_;
  size_t conflictCount_ = 0;
};

}  // namespace spl::grammar
