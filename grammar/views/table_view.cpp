#include "grammar/views/table_view.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <tuple>

#include "grammar/tables/classes.h"
#include "support/text.h"

namespace spl::grammar {
namespace {

Cell tableCell(std::string text, size_t entries) {
  return {std::move(text), entries > 1 ? Cell::Look::Conflict : Cell::Look::Plain};
}

Row headerWithTerminals(const Grammar& grammar, const char* corner) {
  Row header = {corner};
  for (Symbol terminal : grammar.terminals()) header.emplace_back(grammar.label(terminal));
  return header;
}

std::string exampleText(const Grammar& grammar, const ConflictExample& example, Symbol terminal) {
  if (!example.prefix) return example.hitLimit ? "none found within the limits" : "none found";
  std::string read = grammar.symbols().labels(*example.prefix);
  return fmt::format("{}{}• {}", read, read.empty() ? "" : " ", grammar.label(terminal));
}

void showVerdict(Method method, size_t conflicts, size_t byPrecedence, Document& document) {
  document.heading("Conflicts");
  if (conflicts == 0 && byPrecedence > 0) return document.paragraph("None that precedence leaves.");
  if (conflicts == 0) {
    return document.paragraph(fmt::format("None: the grammar is {}.", titleOf(method)));
  }
  document.paragraph(fmt::format(
      "The grammar is not {}: {}{}. The parser meets each at the • of its input.", titleOf(method),
      counted(conflicts, "conflict"), byPrecedence > 0 ? " that precedence leaves" : ""));
  if (conflicts > limits::kListedConflicts.most) {
    document.paragraph(fmt::format("Only the first {} are listed.", limits::kListedConflicts.most));
  }
}

std::string_view markIfChosen(bool isChosen) { return isChosen ? " (preferred)" : ""; }

// The first row of a conflict says where it is, and further rows only add rivals.
void addConflictRows(Row first, const std::vector<std::string>& rivals, std::string example,
                     Document& document) {
  for (const std::string& rival : rivals) {
    Row row = std::exchange(first, Row(first.size()));
    row.emplace_back(rival);
    row.emplace_back(std::exchange(example, ""));
    document.row(std::move(row));
  }
}

void showLl1Cells(const Grammar& grammar, const Ll1Table& table, Document& document) {
  document.heading("LL(1) table");
  document.table(headerWithTerminals(grammar, "Nonterminal"));
  for (Symbol nonterminal : grammar.nonterminals()) {
    Row row = {grammar.label(nonterminal)};
    for (Symbol terminal : grammar.terminals()) {
      std::vector<int> cell = table.preferredProductions(nonterminal, terminal);
      row.push_back(tableCell(fmt::to_string(fmt::join(cell, "/")),
                              cell.empty() ? 0 : table.productions(nonterminal, terminal).size()));
    }
    document.row(std::move(row));
  }
}

void showLl1Conflicts(const Grammar& grammar, const Sets& sets, const Ll1Table& table,
                      Document& document) {
  std::optional<std::string> objection = objectionTo(grammar, table);
  if (table.conflicts().empty() && objection) {
    document.heading("Conflicts");
    return document.paragraph("None, but the grammar is not LL(1), for its " + *objection + ".");
  }
  showVerdict(Method::Ll1, table.conflicts().size(), 0, document);
  if (table.conflicts().empty()) return;
  document.table({"At", "On", "Kind", "Between", "Input"});
  std::vector<ConflictExample> examples = findExamples(grammar, sets, table);
  for (size_t i = 0; i < examples.size(); ++i) {
    auto [nonterminal, terminal] = table.conflicts()[i];
    std::vector<std::string> rivals;
    std::vector<int> preferred = table.preferredProductions(nonterminal, terminal);
    for (int production : table.productions(nonterminal, terminal)) {
      rivals.push_back(fmt::format("{}: {}{}", production, grammar.productionText(production),
                                   markIfChosen(preferred == std::vector{production})));
    }
    addConflictRows({grammar.label(nonterminal), grammar.label(terminal),
                     std::string(table.kindOf({nonterminal, terminal}))},
                    rivals, exampleText(grammar, examples[i], terminal), document);
  }
}

void showItemSets(const Grammar& grammar, const LrTable& table, Document& document) {
  const LrAutomaton& automaton = table.automaton();
  std::vector<std::string> lookaheads(automaton.lookaheads.size());
  document.heading("Item sets");
  Row header = {"State", "Item", "Go to"};
  if (automaton.hasLookaheads()) header.emplace_back("Lookaheads");
  document.table(header);
  for (int number = 0; number < table.stateCount(); ++number) {
    std::string title = std::to_string(number);
    for (auto [item, slot] : table.state(number).items) {
      int target = table.state(number).successor(grammar.next(item));
      Row row = {std::exchange(title, ""), grammar.itemText(item),
                 target == kNoState ? "" : std::to_string(target)};
      if (automaton.hasLookaheads()) {
        if (lookaheads[slot].empty())
          lookaheads[slot] = grammar.setText(automaton.lookaheads[slot]);
        row.emplace_back(lookaheads[slot]);
      }
      document.row(std::move(row));
    }
  }
}

Cell actionCell(const LrTable& table, int state, Symbol terminal) {
  std::vector<LrAction> actions = table.actions(state, terminal);
  size_t entries = actions.size();
  if (entries > 1) actions = table.preferredActions(state, terminal);
  std::string text;
  for (LrAction action : actions) text.append(text.empty() ? "" : "/").append(action.text());
  return tableCell(std::move(text), entries);
}

void showLrCells(const Grammar& grammar, const LrTable& table, Document& document) {
  Row header = headerWithTerminals(grammar, "State");
  std::vector<size_t> columns(grammar.symbols().size());
  for (Symbol nonterminal : grammar.nonterminals()) {
    columns[nonterminal] = header.size();
    header.emplace_back(grammar.label(nonterminal));
  }
  document.heading(
      fmt::format("{} table, {}", titleOf(table.method()), counted(table.stateCount(), "state")));
  document.table(header);
  for (int state = 0; state < table.stateCount(); ++state) {
    SparseRow row = {{0, std::to_string(state)}};
    for (Symbol terminal : table.lookaheadsOf(state).elements()) {
      row.push_back({static_cast<size_t>(terminal) + 1, actionCell(table, state, terminal)});
    }
    for (auto [symbol, target] : table.state(state).transitions) {
      if (!grammar.isTerminal(symbol)) row.push_back({columns[symbol], std::to_string(target)});
    }
    std::ranges::sort(row, {}, &PlacedCell::column);
    document.sparseRow(std::move(row));
  }
}

void showLrConflicts(const Grammar& grammar, const Sets& sets, const LrTable& table,
                     Document& document) {
  showVerdict(table.method(), table.conflictCount(), table.settlements().size(), document);
  std::vector<LrConflict> conflicts = table.conflicts(limits::kListedConflicts.most);
  if (conflicts.empty()) return;
  document.table({"State", "On", "Kind", "Between", "Input"});
  std::vector<ConflictExample> examples = findExamples(grammar, sets, table, conflicts);
  for (size_t i = 0; i < conflicts.size(); ++i) {
    LrConflict conflict = conflicts[i];
    std::vector<std::string> rivals;
    std::vector<LrAction> preferred = table.preferredActions(conflict.state, conflict.terminal);
    for (auto [action, item] : table.causesOf(conflict)) {
      rivals.push_back(fmt::format("{}: {}{}", action.text(), grammar.itemText(item),
                                   markIfChosen(preferred == std::vector{action})));
    }
    addConflictRows(
        {std::to_string(conflict.state), grammar.label(conflict.terminal), table.kindOf(conflict)},
        rivals, exampleText(grammar, examples[i], conflict.terminal), document);
  }
}

// One row for each production and outcome in a state.
void showSettlements(const Grammar& grammar, const LrTable& table, Document& document) {
  if (table.settlements().empty()) return;
  std::map<std::tuple<int, int, std::string_view>, Symbols> groups;
  for (const Settlement& each : table.settlements())
    groups[{each.cell.state, each.production, each.outcomeName()}].push_back(each.cell.terminal);
  document.paragraph("Precedence settles " + counted(table.settlements().size(), "conflict") +
                     " between a shift and a reduction.");
  document.table({"State", "Reduction", "Choice", "On"});
  for (const auto& [group, terminals] : groups) {
    auto [state, production, outcome] = group;
    document.row({std::to_string(state),
                  fmt::format("r{}: {}", production, grammar.productionText(production)),
                  std::string(outcome), grammar.symbols().labels(terminals)});
  }
}

}  // namespace

void showProductions(const Grammar& grammar, bool withAugmented, Document& document) {
  document.heading("Productions");
  document.table({"No.", "Production"});
  for (int number = withAugmented ? 0 : 1; number <= grammar.productionCount(); ++number) {
    document.row({std::to_string(number), grammar.productionText(number)});
  }
}

void showTable(const Grammar& given, Method method, TableParts parts, Document& document,
               Preference preference) {
  const Grammar& grammar = isLr(method) ? given.forLr() : given;
  Sets sets(grammar);
  if (parts.productions) showProductions(grammar, method != Method::Ll1, document);
  if (method == Method::Ll1) {
    Ll1Table table(grammar, sets, preference);
    if (parts.table) showLl1Cells(grammar, table, document);
    if (parts.conflicts) showLl1Conflicts(grammar, sets, table, document);
    return;
  }
  showLrTable(grammar, sets, LrTable(grammar, sets, method, preference), parts, document);
}

void showLrTable(const Grammar& grammar, const Sets& sets, const LrTable& table, TableParts parts,
                 Document& document) {
  if (parts.items) showItemSets(grammar, table, document);
  if (parts.table) showLrCells(grammar, table, document);
  if (!parts.conflicts) return;
  showLrConflicts(grammar, sets, table, document);
  showSettlements(grammar, table, document);
}

}  // namespace spl::grammar
