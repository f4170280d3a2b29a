// Top-down parsing that tries alternatives in order, and returns to the latest choice at a dead
// end.
#include "grammar/analysis/recursion.h"
#include "grammar/analysis/useless.h"
#include "grammar/parsing/parse.h"

namespace spl::grammar {
namespace {

class BacktrackingParser {
 public:
  BacktrackingParser(const Grammar& grammar, SymbolSpan tokens)
      : grammar_(grammar), tokens_(tokens), furthest_{0, grammar.emptySet()} {}

  Parse run() {
    stack_ = trace_.push(trace_.push(Trace::kEmpty, grammar_.endOfInput()), grammar_.start());
    while (true) {
      Symbol top = trace_.top(stack_).symbol;
      if (!grammar_.isTerminal(top)) {
        decisions_.push_back({stack_, position_, 0});
        tryAlternative();
      } else if (top != tokenAt(grammar_, tokens_, position_)) {
        noteMismatch(top);
        if (!backtrack()) return {.working = std::move(trace_), .rejection = furthest_};
      } else if (top == grammar_.endOfInput()) {
        return accept();
      } else {
        trace_.record({stack_, position_++, Trace::Move::Match});
        stack_ = trace_.top(stack_).below;
      }
    }
  }

 private:
  struct Decision {
    Trace::Stack stack;
    size_t position;
    size_t alternative;
  };

  const std::vector<int>& optionsAt(const Decision& decision) const {
    return grammar_.productionsOf(trace_.top(decision.stack).symbol);
  }

  void tryAlternative() {
    const Decision& decision = decisions_.back();
    int production = optionsAt(decision)[decision.alternative];
    position_ = decision.position;
    trace_.record({decision.stack, position_, Trace::Move::Try, production});
    stack_ = trace_.expand(decision.stack, grammar_.right(production));
  }

  void noteMismatch(Symbol wanted) {
    if (position_ > furthest_.position) furthest_ = {position_, grammar_.emptySet()};
    if (position_ == furthest_.position) furthest_.expected.insert(wanted);
  }

  // False if no choice is left.
  bool backtrack() {
    while (!decisions_.empty() &&
           ++decisions_.back().alternative == optionsAt(decisions_.back()).size()) {
      decisions_.pop_back();
    }
    bool hasChoice = !decisions_.empty();
    trace_.record({stack_, position_, hasChoice ? Trace::Move::Backtrack : Trace::Move::Error});
    if (hasChoice) tryAlternative();
    return hasChoice;
  }

  Parse accept() {
    trace_.record({stack_, position_, Trace::Move::Accept});
    Derivation derivation;
    for (const Decision& decision : decisions_) {
      derivation.push_back(optionsAt(decision)[decision.alternative]);
    }
    return {std::move(trace_), ParseTree(grammar_, derivation, Side::Leftmost)};
  }

  const Grammar& grammar_;
  SymbolSpan tokens_;
  Trace trace_;
  Trace::Stack stack_ = Trace::kEmpty;
  size_t position_ = 0;
  std::vector<Decision> decisions_;
  Rejection furthest_;
};

void refuseLeftRecursion(const Grammar& grammar) {
  Symbols unreachable = findUnreachable(grammar);
  for (const Loop& loop : findLeftRecursion(grammar)) {
    if (std::ranges::count(unreachable, grammar.left(loop.front().production)) > 0) continue;
    throw UnfitMethod(
        "backtracking would never end on the left recursion " + loopText(grammar, loop),
        "`spl grammar transform --remove-left-recursion` removes it");
  }
}

}  // namespace

Parse parseByBacktracking(const Grammar& grammar, SymbolSpan tokens) {
  refuseLeftRecursion(grammar);
  return BacktrackingParser(grammar, tokens).run();
}

}  // namespace spl::grammar
