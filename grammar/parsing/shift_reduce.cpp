// The parser that the four LR methods share.
#include <algorithm>
#include <unordered_set>

#include "grammar/parsing/parse.h"
#include "grammar/tables/classes.h"

namespace spl::grammar {
namespace {

// With unproductive symbols, even a table without conflicts can reduce forever, as LR(0) does for
// S -> A S, A -> ε. It will, exactly if it repeats a goto while the state that took it is still on
// the stack and nothing has been shifted.
class EndlessReductionGuard {
 public:
  bool repeats(Trace::Stack from, int state, Symbol nonterminal) {
    // Entries are numbered as they are pushed, so those above `from` are the ones just popped.
    for (; !taken_.empty() && taken_.back().first > from; taken_.pop_back()) {
      keys_.erase(taken_.back().second);
    }
    taken_.emplace_back(from, uint64_t(state) << 32 | nonterminal);
    return !keys_.insert(taken_.back().second).second;
  }

 private:
  std::vector<std::pair<Trace::Stack, uint64_t>> taken_;
  std::unordered_set<uint64_t> keys_;
};

class ShiftReduceParser {
 public:
  ShiftReduceParser(const Grammar& grammar, const LrTable& table)
      : grammar_(grammar), table_(table) {}

  Parse run(SymbolSpan tokens) {
    Trace::Stack stack = trace_.push(Trace::kEmpty, kNoSymbol, 0);
    for (size_t position = 0;; ++position) {
      Symbol token = tokenAt(grammar_, tokens, position);
      Trace::Step last = reduceFully({stack, position}, token, /*records=*/true);
      record(last, token);
      if (last.move != Trace::Move::Shift) return finish(last, stack);
      stack = trace_.push(last.stack, token, last.number);
    }
  }

 private:
  // Makes the reductions that `token` calls for. Returns the shift, accept or error that follows.
  Trace::Step reduceFully(Trace::Step step, Symbol token, bool records) {
    EndlessReductionGuard guard;
    for (bool isEndless = false; !isEndless;) {
      std::vector<LrAction> cell = table_.preferredActions(trace_.top(step.stack).state, token);
      if (cell.empty()) break;
      auto [kind, number] = cell.front();
      if (kind != LrAction::Kind::Reduce) {
        bool shifts = kind == LrAction::Kind::Shift;
        return {step.stack, step.position, shifts ? Trace::Move::Shift : Trace::Move::Accept,
                number};
      }
      if (records) record({step.stack, step.position, Trace::Move::Reduce, number}, token);
      if (!records) probing_.spend();
      for (size_t i = 0; i < grammar_.right(number).size(); ++i)
        step.stack = trace_.top(step.stack).below;
      int exposed = trace_.top(step.stack).state;
      Symbol left = grammar_.left(number);
      isEndless = guard.repeats(step.stack, exposed, left);
      step.stack = trace_.push(step.stack, left, table_.state(exposed).successor(left));
    }
    return {step.stack, step.position, Trace::Move::Error};
  }

  void record(Trace::Step step, Symbol token) {
    LrConflict cell = {trace_.top(step.stack).state, token};
    std::string text;
    auto settled = std::ranges::equal_range(table_.settlements(), cell.state, {},
                                            [](const Settlement& each) { return each.cell.state; });
    for (const Settlement& each : settled) {
      if (each.cell.terminal != token) continue;
      text = fmt::format("shift/reduce conflict in state {} on {}: {}, by precedence", cell.state,
                         grammar_.label(token), each.outcomeName());
    }
    if (table_.hasConflict(cell.state) && table_.actions(cell.state, token).size() > 1) {
      std::vector<LrAction> choice = table_.preferredActions(cell.state, token);
      text = fmt::format("{}: {} is preferred", table_.describe(cell),
                         choice.empty() ? "an error" : choice.front().text());
      result_.usedPreference = true;
    }
    step.settlesConflict = !text.empty();
    if (!text.empty() && std::ranges::count(result_.settled, text) == 0)
      result_.settled.push_back(text);
    trace_.record(step);
  }

  Parse finish(Trace::Step last, Trace::Stack afterLastShift) {
    last.move == Trace::Move::Accept ? accept() : reject(afterLastShift, last.position);
    result_.working = std::move(trace_);
    return std::move(result_);
  }

  void accept() {
    Derivation derivation;
    for (const Trace::Step& step : std::views::reverse(trace_.steps())) {
      if (step.move == Trace::Move::Reduce) derivation.push_back(step.number);
    }
    result_.tree.emplace(grammar_, derivation, Side::Rightmost);
  }

  // Tries each terminal from the stack as it was after the last shift. The row of the error state
  // would be less exact, since the weaker methods reduce on a wrong token before they notice it.
  void reject(Trace::Stack stack, size_t position) {
    Rejection rejection = {position, grammar_.emptySet()};
    for (Symbol terminal : grammar_.terminals()) {
      Trace::Step last = reduceFully({stack, position}, terminal, /*records=*/false);
      if (last.move != Trace::Move::Error) rejection.expected.insert(terminal);
    }
    result_.rejection = rejection;
  }

  const Grammar& grammar_;
  const LrTable& table_;
  Trace trace_;
  Parse result_;
  Budget probing_{limits::kExpectedSearch};
};

}  // namespace

Parse parseLr(const Grammar& grammar, SymbolSpan tokens, Method method, Preference preference) {
  LrTable table(grammar, Sets(grammar), method, preference);
  if (std::optional<std::string> objection = objectionTo(grammar, table)) {
    throw UnfitMethod(fmt::format("the grammar is not {}: {}", titleOf(method), *objection),
                      conflictHelp(method, preference));
  }
  return ShiftReduceParser(grammar, table).run(tokens);
}

}  // namespace spl::grammar
