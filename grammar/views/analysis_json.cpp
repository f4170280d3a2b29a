#include "grammar/analysis/recursion.h"
#include "grammar/analysis/useless.h"
#include "grammar/notation/context.h"
#include "grammar/tables/classes.h"
#include "grammar/views/analysis_view.h"
#include "grammar/views/json_parts.h"

namespace spl::grammar {
namespace {

Json typeJson(const ChomskyType& type) {
  return {{"type", type.number}, {"name", type.name()}, {"reason", type.reason}};
}

Json loopsJson(const Grammar& grammar, const std::vector<Loop>& loops) {
  Json list = Json::array();
  for (const Loop& loop : loops) {
    Symbols path = {grammar.left(loop.front().production)};
    std::vector<int> productions;
    for (Item item : loop) {
      path.push_back(grammar.next(item));
      productions.push_back(item.production);
    }
    list.push_back({{"kind", kindOf(loop)},
                    {"path", sequenceJson(grammar, path)},
                    {"productions", productions}});
  }
  return list;
}

Json historyJson(const Grammar& grammar, const Rounds::History& history, Budget& size) {
  Json rounds = Json::array();
  for (const std::vector<Rounds::Change>& round : history) {
    Json changes = Json::object();
    for (const auto& [nonterminal, set] : round) {
      size.spend(kJsonValueBytes * set.elements().size());
      changes[grammar.label(nonterminal)] = setJson(grammar, set);
    }
    rounds.push_back(std::move(changes));
  }
  return rounds;
}

Json roundsJson(const Grammar& grammar, const Rounds& rounds, Budget& size) {
  Json nullable = Json::array();
  for (const Symbols& found : rounds.nullable) nullable.push_back(sortedJson(grammar, found));
  return {{"nullable", nullable},
          {"first", historyJson(grammar, rounds.first, size)},
          {"follow", historyJson(grammar, rounds.follow, size)}};
}

void addSets(const Grammar& grammar, const Sets& sets, Budget& size, Json& result) {
  auto charged = [&](const TerminalSet& set) {
    size.spend(kJsonValueBytes * set.elements().size());
    return setJson(grammar, set);
  };
  Symbols nullable = grammar.nonterminals();
  std::erase_if(nullable, [&](Symbol symbol) { return !sets.isNullable(symbol); });
  result["nullable"] = sortedJson(grammar, nullable);
  for (Symbol symbol : grammar.nonterminals()) {
    result["first"][grammar.label(symbol)] = charged(sets.first(symbol));
    result["follow"][grammar.label(symbol)] = charged(sets.follow(symbol));
  }
  result["productions"] = productionsJson(grammar);
  for (int production : grammar.productionNumbers()) {
    result["productions"][production - 1]["predict"] = charged(sets.predict(production));
  }
}

void addClasses(const Classes& classes, Json& result) {
  Json reasons = Json::object();
  for (const Membership& entry : classes.memberships) {
    std::string key(keyOf(entry.method));
    result["classes"][key] = valueOrNull(entry.isMember);
    if (entry.isMember != true) reasons[key] = entry.reason;
  }
  if (!classes.strongLl.leastK) reasons["strong_ll"] = classes.strongLl.reason;
  result["strong_ll"] = valueOrNull(classes.strongLl.leastK);
  result["reasons"] = reasons;
  result["states"] = {{"lr0", valueOrNull(classes.of(Method::Lr0).states)},
                      {"lr1", valueOrNull(classes.of(Method::Lr1).states)}};
}

}  // namespace

std::string analysisJson(const Definition& definition, bool withRounds) {
  const Grammar& grammar = definition.grammar;
  Rounds rounds;
  Sets sets(grammar, withRounds ? &rounds : nullptr);
  Budget size(limits::kOutput);
  Json result = {{"start", grammar.label(grammar.start())}};
  addSets(grammar, sets, size, result);
  result["helpers"] = Json::object();
  for (const Helper& helper : definition.helpers) {
    result["helpers"][grammar.label(helper.symbol)] = helper.standsFor;
  }
  result["unreachable"] = sortedJson(grammar, findUnreachable(grammar));
  result["unproductive"] = sortedJson(grammar, findUnproductive(grammar));
  result["cycles"] = loopsJson(grammar, findCycles(grammar));
  result["left_recursion"] = loopsJson(grammar, findLeftRecursion(grammar));
  result["chomsky"] = typeJson(chomskyType(grammar));
  addClasses(classify(grammar, sets), result);
  if (withRounds) result["rounds"] = roundsJson(grammar, rounds, size);
  result["terminals"] = sortedJson(grammar, grammar.inputTerminals());
  result["nonterminals"] = sortedJson(grammar, grammar.nonterminals());
  return jsonDocument(result);
}

std::string firstJson(const Grammar& grammar, const Symbols& symbols) {
  Sets sets(grammar);
  return jsonDocument({{"string", sequenceJson(grammar, symbols)},
                       {"nullable", sets.isNullable(symbols)},
                       {"first", setJson(grammar, sets.first(symbols))}});
}

std::string typeOnlyJson(const Syntax& syntax) {
  return jsonDocument({{"chomsky", typeJson(chomskyTypeWithContext(syntax))}});
}

}  // namespace spl::grammar
