#include "grammar/transform/transform.h"

#include "grammar/analysis/shortest.h"
#include "grammar/transform/passes.h"

namespace spl::grammar {

Transformed transform(const Grammar& grammar, TransformPlan plan) {
  Draft draft(grammar, plan.recordsSteps);
  if (plan.removeUseless) removeUseless(draft);
  if (plan.removeLeftRecursion) removeLeftRecursion(draft);
  if (plan.leftFactor) leftFactor(draft);
  if (plan.toCnf) toChomskyNormalForm(draft);
  return {draft.grammar(), draft.steps(), draft.notes()};
}

bool isChomskyNormalForm(const Grammar& grammar) {
  bool startIsEmpty = false;
  bool startIsUsed = false;
  for (int production : grammar.productionNumbers()) {
    const Symbols& right = grammar.right(production);
    auto terminals = std::ranges::count_if(right, [&](Symbol s) { return grammar.isTerminal(s); });
    if (right.size() > 2 || terminals != (right.size() == 1 ? 1 : 0)) return false;
    if (right.empty() && grammar.left(production) != grammar.start()) return false;
    startIsEmpty |= right.empty();
    startIsUsed |= std::ranges::count(right, grammar.start()) > 0;
  }
  return !(startIsEmpty && startIsUsed);
}

void refuseEmptyLanguage(const Grammar& grammar, std::string_view consequence) {
  if (Shortest(grammar).isProductive(grammar.start())) return;
  throw Failure(ExitStatus::BadInput,
                fmt::format("the start symbol {} derives nothing, so {}\nhelp: every recursion "
                            "needs an alternative that ends it",
                            grammar.label(grammar.start()), consequence));
}

}  // namespace spl::grammar
