#include "grammar/analysis/chomsky.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace spl::grammar {
namespace {

enum class LinearSide { Left, Right };

// The first production that has a nonterminal anywhere but at that end of it.
std::optional<int> firstNonlinear(const Grammar& grammar, LinearSide side) {
  for (int production : grammar.productionNumbers()) {
    SymbolSpan right = grammar.right(production);
    if (right.empty()) continue;
    SymbolSpan rest = right.subspan(side == LinearSide::Left ? 1 : 0, right.size() - 1);
    if (!std::ranges::all_of(rest, [&](Symbol symbol) { return grammar.isTerminal(symbol); })) {
      return production;
    }
  }
  return std::nullopt;
}

}  // namespace

std::string_view ChomskyType::name() const {
  constexpr std::string_view kNames[] = {"unrestricted", "context-sensitive", "context-free",
                                         "regular"};
  return kNames[number];
}

ChomskyType chomskyType(const Grammar& grammar) {
  std::optional<int> notRight = firstNonlinear(grammar, LinearSide::Right);
  std::optional<int> notLeft = firstNonlinear(grammar, LinearSide::Left);
  if (!notRight) return {3, "every production is right-linear"};
  if (!notLeft) return {3, "every production is left-linear"};
  if (notRight == notLeft) {
    return {2, grammar.productionText(*notRight) + " is neither right-linear nor left-linear"};
  }
  return {2, fmt::format("{} is not right-linear, and {} is not left-linear",
                         grammar.productionText(*notRight), grammar.productionText(*notLeft))};
}

}  // namespace spl::grammar
