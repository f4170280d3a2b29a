// The table-driven LL(1) parser.
#include "grammar/parsing/parse.h"
#include "grammar/tables/classes.h"

namespace spl::grammar {
namespace {

class PredictiveParser {
 public:
  PredictiveParser(const Grammar& grammar, SymbolSpan tokens)
      : grammar_(grammar), tokens_(tokens), sets_(grammar), table_(grammar, sets_) {
    if (std::optional<std::string> objection = objectionTo(grammar, table_)) {
      throw UnfitMethod("the grammar is not LL(1): " + *objection,
                        "`spl grammar table --method=ll1` shows the conflicts");
    }
  }

  Parse run() {
    stack_ = trace_.push(trace_.push(Trace::kEmpty, grammar_.endOfInput()), grammar_.start());
    afterLastMatch_ = stack_;
    while (step()) continue;
    if (trace_.steps().back().move == Trace::Move::Accept) {
      return {std::move(trace_), ParseTree(grammar_, derivation_, Side::Leftmost)};
    }
    Rejection rejection = {position_, expected()};
    return {.working = std::move(trace_), .rejection = rejection};
  }

 private:
  // False once the parse is over.
  bool step() {
    Symbol top = trace_.top(stack_).symbol;
    Symbol token = tokenAt(grammar_, tokens_, position_);
    if (top == token && token != grammar_.endOfInput()) {
      trace_.record({stack_, position_++, Trace::Move::Match});
      afterLastMatch_ = stack_ = trace_.top(stack_).below;
      return true;
    }
    std::vector<int> cell = table_.productions(top, token);
    if (cell.empty()) {
      trace_.record({stack_, position_, top == token ? Trace::Move::Accept : Trace::Move::Error});
      return false;
    }
    trace_.record({stack_, position_, Trace::Move::Expand, cell.front()});
    derivation_.push_back(cell.front());
    stack_ = trace_.expand(stack_, grammar_.right(cell.front()));
    return true;
  }

  // The table's row would be less exact: ε-productions may have been taken on the wrong token.
  TerminalSet expected() const {
    Symbols pending;
    for (Trace::Entry entry : trace_.bottomToTop(afterLastMatch_)) pending.push_back(entry.symbol);
    std::ranges::reverse(pending);
    return sets_.first(pending);
  }

  const Grammar& grammar_;
  SymbolSpan tokens_;
  Sets sets_;
  Ll1Table table_;
  Trace trace_;
  Trace::Stack stack_ = Trace::kEmpty;
  Trace::Stack afterLastMatch_ = Trace::kEmpty;
  size_t position_ = 0;
  Derivation derivation_;
};

}  // namespace

Parse parseLl1(const Grammar& grammar, SymbolSpan tokens) {
  return PredictiveParser(grammar, tokens).run();
}

}  // namespace spl::grammar
