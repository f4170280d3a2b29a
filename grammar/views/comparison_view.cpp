#include "grammar/views/comparison_view.h"

#include <fmt/format.h>

#include "grammar/views/json_parts.h"
#include "support/text.h"

namespace spl::grammar {
namespace {

std::string differenceText(const Comparison& comparison, const std::array<std::string, 2>& names) {
  const auto& [owner, tokens] = *comparison.difference;
  return fmt::format("The languages differ. A {}sentence of {} that {} does not derive: {}",
                     comparison.isShortest() ? "shortest " : "", names[owner], names[1 - owner],
                     comparison.grammars[owner]->symbols().labelsOrEpsilon(tokens));
}

std::string agreementText(const Comparison& comparison) {
  if (comparison.areEqual)
    return "The languages are equal: both are finite, and every sentence was compared.";
  std::string text = fmt::format(
      "No difference found: the grammars have the same sentences up to "
      "length {}",
      comparison.clearedLength);
  if (comparison.limit) text += ", after which " + *comparison.limit;
  if (comparison.longerSamples > 0)
    text += ". They also agree on " + counted(comparison.longerSamples, "longer sample");
  return text + ". A longer sentence may still tell them apart.";
}

}  // namespace

void showComparison(const Comparison& comparison, const std::array<std::string, 2>& names,
                    Document& document) {
  document.paragraph(comparison.difference ? differenceText(comparison, names)
                                           : agreementText(comparison));
  if (comparison.difference && !comparison.isShortest()) {
    document.paragraph(fmt::format("They agree up to length {}, so there may be a shorter one.",
                                   comparison.clearedLength));
  }
  for (size_t side : {0, 1}) {
    if (comparison.ownTerminals[side].empty()) continue;
    document.paragraph(
        fmt::format("Terminals that only {} has: {}", names[side],
                    comparison.grammars[side]->symbols().labels(comparison.ownTerminals[side])));
  }
  document.table({names[1] + " is", "Answer", "Reason"});
  auto row = [&](const char* property, const std::optional<std::string>& fault) {
    document.row({property, fault ? "no" : "yes", fault.value_or("")});
  };
  row("Free of left recursion", comparison.ofSecond.leftRecursion);
  row("Left-factored", comparison.ofSecond.commonPrefix);
  row("LL(1)", comparison.ofSecond.notLl1);
}

std::string comparisonJson(const Comparison& comparison) {
  constexpr const char* kSides[] = {"first", "second"};
  Json result = {{"equal", comparison.areEqual ? Json(true) : Json()}};
  if (comparison.difference) {
    const auto& [owner, tokens] = *comparison.difference;
    result["equal"] = false;
    result["sentence"] = sequenceJson(*comparison.grammars[owner], tokens);
    result["only_in"] = kSides[owner];
    result["shortest"] = comparison.isShortest();
  }
  result["same_up_to"] = comparison.clearedLength;
  result["longer_samples"] = comparison.longerSamples;
  if (comparison.limit) result["limit"] = *comparison.limit;
  for (size_t side : {0, 1}) {
    result["own_terminals"][kSides[side]] =
        sortedJson(*comparison.grammars[side], comparison.ownTerminals[side]);
  }
  Json reasons = Json::object();
  auto add = [&](const char* key, const std::optional<std::string>& fault) {
    result["second"][key] = !fault;
    if (fault) reasons[key] = *fault;
  };
  add("free_of_left_recursion", comparison.ofSecond.leftRecursion);
  add("left_factored", comparison.ofSecond.commonPrefix);
  add("ll1", comparison.ofSecond.notLl1);
  result["reasons"] = reasons;
  return jsonDocument(result);
}

}  // namespace spl::grammar
