// The ACTION and GOTO tables of the four LR methods.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grammar/tables/lr_automaton.h"

namespace spl::grammar {

struct LrAction {
  enum class Kind { Shift, Reduce, Accept };

  Kind kind;
  int number;  // the state to shift to, or the production to reduce by

  std::string text() const;  // s5, r2 or acc
  bool operator==(const LrAction&) const = default;
};

struct LrConflict {
  int state;
  Symbol terminal;
};

// A shift against a reduction, which the precedence declarations of a Yacc file have settled.
struct Settlement {
  enum class Outcome { Shift, Reduce, Error };

  LrConflict cell;
  int production;
  Outcome outcome;

  std::string_view outcomeName() const;
};

// As Bison counts them: a cell with a shift and three reductions is one and two.
struct ConflictKinds {
  size_t shiftReduce = 0;
  size_t reduceReduce = 0;
};

// Precedence removes conflicts, as it does in Bison. A Preference leaves them in the table, and
// only tells the parser what to do.
class LrTable {
 public:
  // The grammar must outlive the table. Throws LimitExceeded.
  LrTable(const Grammar& grammar, const Sets& sets, Method method, Preference preference = {});

  Method method() const { return method_; }
  const LrAutomaton& automaton() const { return automaton_; }
  int stateCount() const { return static_cast<int>(automaton_.states.size()); }
  const LrState& state(int number) const { return automaton_.states[number]; }

  // One cell: the shift first, then reductions.
  std::vector<LrAction> actions(int state, Symbol terminal) const;
  // Those of them that the preference leaves.
  std::vector<LrAction> preferredActions(int state, Symbol terminal) const;

  // The terminals whose cells in that row are not empty.
  const TerminalSet& lookaheadsOf(int state) const { return rows_[state].filled; }
  // False for a shift that precedence has removed.
  bool follows(int state, Transition transition) const {
    return !grammar_.isTerminal(transition.symbol) ||
           rows_[state].shifts.contains(transition.symbol);
  }

  bool hasConflict(int state) const { return !rows_[state].crowded.empty(); }
  size_t conflictCount() const { return conflictCount_; }
  ConflictKinds conflictKinds() const;
  std::vector<LrConflict> conflicts(size_t most) const;
  const std::vector<Settlement>& settlements() const { return settlements_; }

  // The first conflict that the preference leaves open, and how many it does.
  std::pair<LrConflict, size_t> openConflicts() const;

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
    TerminalSet shifts;
    std::vector<Reduction> reductions;
    TerminalSet errors;  // by %nonassoc
    TerminalSet filled;
    TerminalSet crowded;
  };

  Row makeRow(int number, const Sets& sets);
  TerminalSet reductionLookaheads(LrItem completed, const TerminalSet& shifts,
                                  const Sets& sets) const;
  void applyPrecedence(int number, Reduction& reduction, Row& row);
  void forgetUnreachableStates();

  const Grammar& grammar_;
  Method method_;
  Preference preference_;
  LrAutomaton automaton_;
  std::vector<Row> rows_;
  std::vector<Settlement> settlements_;
  size_t conflictCount_ = 0;
};

}  // namespace spl::grammar
