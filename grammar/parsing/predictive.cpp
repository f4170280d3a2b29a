// The table-driven LL(1) parser.
#include <algorithm>

#include "grammar/analysis/recursion.h"
#include "grammar/parsing/parse.h"
#include "grammar/tables/classes.h"

namespace spl::grammar {
namespace {

class PredictiveParser {
 public:
  PredictiveParser(const Grammar& grammar, SymbolSpan tokens, Preference preference)
      : grammar_(grammar), tokens_(tokens), sets_(grammar), table_(grammar, sets_, preference) {
    if (std::optional<std::string> objection = objectionTo(grammar, table_)) {
      throw UnfitMethod("the grammar is not LL(1): " + *objection,
                        findLeftRecursion(grammar).empty()
                            ? conflictHelp(Method::Ll1, preference)
                            : "`spl grammar transform --remove-left-recursion` removes it");
    }
  }

  Parse run() {
    stack_ = trace_.push(trace_.push(Trace::kEmpty, grammar_.endOfInput()), grammar_.start());
    afterLastMatch_ = stack_;
    while (step()) continue;
    Parse result = {.settled = settled_, .usedPreference = !settled_.empty()};
    if (trace_.steps().back().move == Trace::Move::Accept) {
      result.tree.emplace(grammar_, derivation_, Side::Leftmost);
    } else {
      result.rejection = {position_, expected()};
    }
    result.working = std::move(trace_);
    return result;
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
    int production = cell.size() == 1 ? cell.front() : settle({top, token});
    trace_.record({stack_, position_, Trace::Move::Expand, production, cell.size() > 1});
    derivation_.push_back(production);
    stack_ = trace_.expand(stack_, grammar_.right(production));
    return true;
  }

  int settle(Ll1Conflict conflict) {
    int production = table_.preferredProductions(conflict.nonterminal, conflict.terminal).front();
    std::string text = fmt::format("{}: {} is preferred", table_.describe(conflict),
                                   grammar_.productionText(production));
    if (std::ranges::count(settled_, text) == 0) settled_.push_back(std::move(text));
    return production;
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
  std::vector<std::string> settled_;
};

}  // namespace

Parse parseLl1(const Grammar& grammar, SymbolSpan tokens, Preference preference) {
  return PredictiveParser(grammar, tokens, preference).run();
}

}  // namespace spl::grammar
