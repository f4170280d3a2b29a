#include "grammar/tables/ll1_table.h"

#include <fmt/format.h>

namespace spl::grammar {

Ll1Table::Ll1Table(const Grammar& grammar, const Sets& sets, Preference preference)
    : grammar_(grammar),
      sets_(sets),
      preference_(preference),
      predicts_(grammar.productionCount() + 1) {
  for (Symbol nonterminal : grammar.nonterminals()) {
    TerminalSet filled = grammar.emptySet();
    TerminalSet crowded = filled;
    for (int production : grammar.productionsOf(nonterminal)) {
      predicts_[production] = sets.predict(production);
      crowded.merge(filled.sharedWith(predicts_[production]));
      filled.merge(predicts_[production]);
    }
    for (Symbol terminal : crowded.elements()) conflicts_.push_back({nonterminal, terminal});
  }
}

std::vector<int> Ll1Table::productions(Symbol nonterminal, Symbol terminal) const {
  std::vector<int> cell;
  for (int production : grammar_.productionsOf(nonterminal)) {
    if (predicts_[production].contains(terminal)) cell.push_back(production);
  }
  return cell;
}

std::vector<int> Ll1Table::preferredProductions(Symbol nonterminal, Symbol terminal) const {
  std::vector<int> cell = productions(nonterminal, terminal);
  if (cell.size() < 2) return cell;
  std::vector<int> preferred = cell;
  std::erase_if(preferred, [&](int number) {
    bool reads = sets_.first(Item{number, 0}).contains(terminal);
    return reads ? preference_.reduce : preference_.shift;
  });
  if (preferred.empty()) preferred = cell;
  if (preference_.earlier) preferred.resize(1);
  return preferred;
}

std::string_view Ll1Table::kindOf(Ll1Conflict conflict) const {
  auto byFirst = std::ranges::count_if(
      grammar_.productionsOf(conflict.nonterminal),
      [&](int number) { return sets_.first(Item{number, 0}).contains(conflict.terminal); });
  if (byFirst == 0) return "FOLLOW/FOLLOW";
  return byFirst == 1 ? "FIRST/FOLLOW" : "FIRST/FIRST";
}

std::string Ll1Table::describe(Ll1Conflict conflict) const {
  return fmt::format("{} conflict at {} on {}", kindOf(conflict),
                     grammar_.label(conflict.nonterminal), grammar_.label(conflict.terminal));
}

}  // namespace spl::grammar
