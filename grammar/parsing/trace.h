// The moves of a parser that has a stack.
#pragma once

#include <algorithm>
#include <vector>

#include "grammar/core/limits.h"
#include "grammar/tables/lr_automaton.h"

namespace spl::grammar {

// Stacks are linked lists that share their tails, so recording one takes constant space.
class Trace {
 public:
  using Stack = int;  // the index of the top entry
  static constexpr Stack kEmpty = -1;

  struct Entry {
    Symbol symbol;
    int state;  // kNoState in a top-down parser
    Stack below;
  };

  enum class Move { Expand, Try, Match, Backtrack, Shift, Reduce, Accept, Error };

  struct Step {
    Stack stack;
    size_t position;  // in the input
    Move move;
    int number = 0;  // the production, or the state for a shift
    bool settlesConflict = false;
  };

  Stack push(Stack stack, Symbol symbol, int state = kNoState) {
    entries_.push_back({symbol, state, stack});
    return static_cast<Stack>(entries_.size()) - 1;
  }

  // Replaces the top of a top-down parser's stack with `right`, first symbol on top.
  Stack expand(Stack stack, const Symbols& right) {
    stack = top(stack).below;
    for (Symbol symbol : std::views::reverse(right)) stack = push(stack, symbol);
    enforce(limits::kParseSteps, entries_.size() / kEntriesPerStep);
    return stack;
  }

  Entry top(Stack stack) const { return entries_[stack]; }

  std::vector<Entry> bottomToTop(Stack stack) const {
    std::vector<Entry> entries;
    for (; stack != kEmpty; stack = top(stack).below) entries.push_back(top(stack));
    std::ranges::reverse(entries);
    return entries;
  }

  void record(Step step) {
    steps_.push_back(step);
    enforce(limits::kParseSteps, steps_.size());
  }

  const std::vector<Step>& steps() const { return steps_; }

 private:
  static constexpr size_t kEntriesPerStep = 16;  // Long right sides count as several steps.
  std::vector<Entry> entries_;
  std::vector<Step> steps_;
};

}  // namespace spl::grammar
