#include "grammar/tables/classes.h"
#include "grammar/views/json_parts.h"
#include "grammar/views/table_view.h"

namespace spl::grammar {
namespace {

class TableJsonWriter {
 public:
  TableJsonWriter(const Grammar& grammar, TableParts parts, Preference preference)
      : grammar_(grammar), sets_(grammar), parts_(parts), preference_(preference) {}

  void addLl1(Json& result) {
    Ll1Table table(grammar_, sets_, preference_);
    result["fits"] = table.conflicts().empty() && !objectionTo(grammar_, table);
    if (parts_.table) {
      for (Symbol symbol : grammar_.nonterminals())
        result["table"][grammar_.label(symbol)] = ll1Row(table, symbol);
    }
    if (parts_.conflicts) result["conflicts"] = ll1Conflicts(table);
    result["conflict_count"] = table.conflicts().size();
  }

  void addLr(Method method, Json& result) {
    LrTable table(grammar_, sets_, method, preference_);
    result["fits"] = table.conflictCount() == 0;
    for (int number = 0; number < table.stateCount(); ++number) {
      Json state = {{"number", number}};
      if (parts_.items) state["items"] = items(table, table.state(number));
      if (parts_.table) addLrRow(table, number, state);
      result["states"].push_back(std::move(state));
    }
    ConflictKinds kinds = table.conflictKinds();
    result["shift_reduce"] = kinds.shiftReduce;
    result["reduce_reduce"] = kinds.reduceReduce;
    if (parts_.conflicts) result["conflicts"] = lrConflicts(table);
    result["conflict_count"] = table.conflictCount();
    if (!grammar_.hasPrecedence()) return;
    if (parts_.conflicts) result["settled"] = settlements(table);
    result["settled_count"] = table.settlements().size();
  }

 private:
  // The keys are known to differ, which spares the linear search of an ordered object.
  void append(Json& object, Symbol key, Json value) {
    size_.spend(3 * kJsonValueBytes);
    object.get_ref<Json::object_t&>().emplace_back(jsonName(grammar_, key), std::move(value));
  }

  Json ll1Row(const Ll1Table& table, Symbol nonterminal) {
    Json row = Json::object();
    for (Symbol terminal : grammar_.terminals()) {
      std::vector<int> cell = table.preferredProductions(nonterminal, terminal);
      if (!cell.empty()) append(row, terminal, cell);
    }
    return row;
  }

  Json exampleJson(const ConflictExample& example, Symbol terminal) const {
    return example.prefix ? sequenceJson(grammar_, followedBy(*example.prefix, terminal)) : Json();
  }

  Json ll1Conflicts(const Ll1Table& table) const {
    Json list = Json::array();
    std::vector<ConflictExample> examples = findExamples(grammar_, sets_, table);
    for (size_t i = 0; i < examples.size(); ++i) {
      Ll1Conflict conflict = table.conflicts()[i];
      list.push_back({{"nonterminal", grammar_.label(conflict.nonterminal)},
                      {"terminal", jsonName(grammar_, conflict.terminal)},
                      {"kind", table.kindOf(conflict)},
                      {"productions", table.productions(conflict.nonterminal, conflict.terminal)},
                      {"input", exampleJson(examples[i], conflict.terminal)}});
      if (preference_.any())
        list.back()["preferred"] =
            table.preferredProductions(conflict.nonterminal, conflict.terminal);
    }
    return list;
  }

  Json items(const LrTable& table, const LrState& state) {
    Json list = Json::array();
    for (auto [item, slot] : state.items) {
      Json entry = itemJson(item);
      entry["kernel"] = list.size() < state.kernelSize;
      if (table.automaton().hasLookaheads()) {
        entry["lookaheads"] = setJson(grammar_, table.automaton().lookaheads[slot]);
        size_.spend(kJsonValueBytes * entry["lookaheads"].size());
      }
      size_.spend(4 * kJsonValueBytes);
      list.push_back(std::move(entry));
    }
    return list;
  }

  static Json actionsJson(const std::vector<LrAction>& actions) {
    Json cell = Json::array();
    for (LrAction action : actions) cell.push_back(action.text());
    return cell;
  }

  void addLrRow(const LrTable& table, int number, Json& state) {
    Json actions = Json::object();
    Json gotos = Json::object();
    for (Symbol terminal : table.lookaheadsOf(number).elements()) {
      append(actions, terminal, actionsJson(table.preferredActions(number, terminal)));
    }
    for (auto [symbol, target] : table.state(number).transitions) {
      if (!grammar_.isTerminal(symbol)) append(gotos, symbol, target);
    }
    state["actions"] = std::move(actions);
    state["goto"] = std::move(gotos);
  }

  Json lrConflicts(const LrTable& table) const {
    Json list = Json::array();
    std::vector<LrConflict> conflicts = table.conflicts(limits::kListedConflicts.most);
    std::vector<ConflictExample> examples = findExamples(grammar_, sets_, table, conflicts);
    for (size_t i = 0; i < conflicts.size(); ++i) {
      auto [state, terminal] = conflicts[i];
      list.push_back({{"state", state},
                      {"terminal", jsonName(grammar_, terminal)},
                      {"kind", table.kindOf(conflicts[i])},
                      {"actions", actionsJson(table.actions(state, terminal))},
                      {"input", exampleJson(examples[i], terminal)}});
      if (preference_.any())
        list.back()["preferred"] = actionsJson(table.preferredActions(state, terminal));
    }
    return list;
  }

  Json settlements(const LrTable& table) {
    Json list = Json::array();
    for (const Settlement& each : table.settlements()) {
      size_.spend(4 * kJsonValueBytes);
      list.push_back({{"state", each.cell.state},
                      {"terminal", jsonName(grammar_, each.cell.terminal)},
                      {"production", each.production},
                      {"choice", each.outcomeName()}});
    }
    return list;
  }

  const Grammar& grammar_;
  Sets sets_;
  TableParts parts_;
  Preference preference_;
  Budget size_{limits::kOutput};
};

}  // namespace

std::string tableJson(const Grammar& given, Method method, TableParts parts,
                      Preference preference) {
  const Grammar& grammar = isLr(method) ? given.forLr() : given;
  Json result = {{"method", keyOf(method)}};
  if (parts.productions) result["productions"] = productionsJson(grammar);
  TableJsonWriter writer(grammar, parts, preference);
  method == Method::Ll1 ? writer.addLl1(result) : writer.addLr(method, result);
  return jsonDocument(result);
}

}  // namespace spl::grammar
