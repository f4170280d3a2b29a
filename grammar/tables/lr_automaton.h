// The canonical collections of LR(0) and LR(1) item sets, and LALR(1) lookaheads for the first.
#pragma once

#include <vector>

#include "grammar/analysis/sets.h"
#include "grammar/core/method.h"

namespace spl::grammar {

inline constexpr int kNoState = -1;

struct LrItem {
  Item item;
  int slot;  // in LrAutomaton::lookaheads. A state's closure items for one nonterminal share a
             // slot.
};

struct Transition {
  Symbol symbol;
  int target;
};

struct LrState {
  std::vector<LrItem> items;  // the kernel, then its closure
  size_t kernelSize = 0;
  std::vector<Transition> transitions;  // sorted by symbol

  // kNoState if there is no transition on `symbol`.
  int successor(Symbol symbol) const;
};

struct LrAutomaton {
  std::vector<LrState> states;
  std::vector<TerminalSet> lookaheads;  // empty for LR(0) and SLR(1)

  bool hasLookaheads() const { return !lookaheads.empty(); }
  size_t transitionCount() const;
};

// States are numbered breadth first, by the order in which symbols follow a dot. Throws
// LimitExceeded.
LrAutomaton buildAutomaton(const Grammar& grammar, const Sets& sets, Method method);

}  // namespace spl::grammar
