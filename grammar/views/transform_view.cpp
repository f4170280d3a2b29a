#include "grammar/views/transform_view.h"

#include <fmt/format.h>

#include "grammar/notation/writer.h"
#include "grammar/reading/reader.h"
#include "grammar/tables/classes.h"
#include "grammar/views/json_parts.h"

namespace spl::grammar {
namespace {

std::vector<TransformStep> helperSteps(const Definition& definition) {
  const Grammar& grammar = definition.grammar;
  std::vector<TransformStep> steps;
  for (const Helper& helper : definition.helpers) {
    RuleText rule = {grammar.label(helper.symbol)};
    for (int production : grammar.productionsOf(helper.symbol)) {
      rule.alternatives.push_back(grammar.symbols().labelsOrEpsilon(grammar.right(production)));
    }
    steps.push_back({"Make a rule for " + helper.standsFor, layOutRules({rule})});
  }
  return steps;
}

std::string asComment(std::string_view lines) {
  std::string text;
  while (!lines.empty()) {
    size_t length = lines.find('\n') + 1;
    text.append("#      ").append(lines.substr(0, length));
    lines.remove_prefix(length);
  }
  return text;
}

}  // namespace

Transformed transformDefinition(const Definition& definition, TransformPlan plan) {
  Transformed result = transform(definition.grammar, plan);
  const Grammar& grammar = result.grammar;
  if (grammar.productionsOf(grammar.start()).empty())
    refuseEmptyLanguage(grammar, "no rule is left");
  if (definition.grammar.hasPrecedence())
    result.notes.emplace_back("the result has no precedence declarations");
  if (plan.recordsSteps) {
    std::vector<TransformStep> first = helperSteps(definition);
    result.steps.insert(result.steps.begin(), first.begin(), first.end());
  }
  if ((plan.removeLeftRecursion || plan.leftFactor) && !plan.toCnf) {
    Membership ll1 = membership(grammar, Sets(grammar), Method::Ll1);
    if (!*ll1.isMember) result.notes.push_back("the result is not LL(1): " + ll1.reason);
  }
  return result;
}

std::string transformText(const Transformed& result) {
  std::string text;
  size_t number = 0;
  for (const TransformStep& step : result.steps) {
    text += fmt::format("# {:2}. {}\n{}", ++number, step.title, asComment(step.rules));
  }
  return text + (text.empty() ? "" : "\n") + grammarText(result.grammar);
}

std::string transformJson(const Transformed& result) {
  Json steps = Json::array();
  for (const TransformStep& step : result.steps) {
    steps.push_back({{"title", step.title}, {"rules", step.rules}});
  }
  return jsonDocument({{"start", result.grammar.label(result.grammar.start())},
                       {"productions", productionsJson(result.grammar)},
                       {"text", grammarText(result.grammar)},
                       {"steps", steps},
                       {"notes", result.notes}});
}

}  // namespace spl::grammar
