#include "grammar/tables/classes.h"

#include <fmt/format.h>
#include "grammar/analysis/recursion.h"
#include "grammar/analysis/strong_ll.h"
#include "grammar/core/limits.h"

#include "support/text.h"

namespace spl::grammar {
namespace {

std::string summarise(std::string conflict, const std::vector<std::string>& rivals, size_t total) {
  conflict += fmt::format(": {} against {}", rivals.front(), rivals.back());
  return total == 1 ? conflict : fmt::format("{} (and {} more)", conflict, total - 1);
}

StrongLl findStrongLl(const Grammar& grammar, bool isLl1) {
  if (isLl1) return {1};
  if (!findLeftRecursion(grammar).empty()) return {{}, "no lookahead helps with left recursion"};
  for (int k = 2; k <= kLongestLookahead; ++k) {
    try {
      if (isStrongLl(grammar, k)) return {k};
    } catch (const LimitExceeded& limit) {
      return {{}, fmt::format("not for k below {}; beyond that {}", k, limit.what()), false};
    }
  }
  return {{}, fmt::format("not for any k up to {}", kLongestLookahead)};
}

}  // namespace

std::optional<std::string> objectionTo(const Grammar& grammar, const Ll1Table& table) {
  if (std::vector<Loop> loops = findLeftRecursion(grammar); !loops.empty()) {
    return "left recursion: " + loopText(grammar, loops.front());
  }
  std::vector<Ll1Conflict> open = table.conflicts();
  std::erase_if(open, [&](Ll1Conflict cell) {
    return table.preferredProductions(cell.nonterminal, cell.terminal).size() == 1;
  });
  if (open.empty()) return std::nullopt;
  Ll1Conflict conflict = open.front();
  std::vector<std::string> rivals;
  for (int production : table.productions(conflict.nonterminal, conflict.terminal)) {
    rivals.push_back(grammar.productionText(production));
  }
  return summarise(table.describe(conflict), rivals, open.size());
}

std::optional<std::string> objectionTo(const Grammar& grammar, const LrTable& table) {
  auto [conflict, count] = table.openConflicts();
  if (count == 0) return std::nullopt;
  std::vector<std::string> rivals;
  for (auto [action, item] : table.causesOf(conflict)) rivals.push_back(grammar.itemText(item));
  return summarise(table.describe(conflict), rivals, count);
}

Membership membership(const Grammar& grammar, const Sets& sets, Method method) {
  if (method == Method::Ll1) {
    std::optional<std::string> objection = objectionTo(grammar, Ll1Table(grammar, sets));
    return {method, !objection, objection.value_or("")};
  }
  if (&grammar.forLr() != &grammar)
    return membership(grammar.forLr(), Sets(grammar.forLr()), method);
  try {
    LrTable table(grammar, sets, method);
    std::optional<std::string> objection = objectionTo(grammar, table);
    if (!objection && !table.settlements().empty())
      objection =
          "only by precedence, which settles " + counted(table.settlements().size(), "conflict");
    return {method, !objection, objection.value_or(""), table.stateCount()};
  } catch (const LimitExceeded& limit) {
    return {method, std::nullopt, limit.what()};
  }
}

Classes classify(const Grammar& grammar, const Sets& sets) {
  Classes classes;
  bool weakerLrFits = false;
  for (const MethodInfo& info : kTableMethods) {
    Membership result = membership(grammar, sets, info.method);
    if (weakerLrFits && !result.isMember) result.isMember = true;
    weakerLrFits = info.method != Method::Ll1 && result.isMember == true;
    classes.memberships.push_back(std::move(result));
  }
  classes.strongLl = findStrongLl(grammar, *classes.of(Method::Ll1).isMember);
  return classes;
}

}  // namespace spl::grammar
