// The JSON of `parse` and of `ambiguity`, which both hold trees.
#include "grammar/views/ambiguity_view.h"
#include "grammar/views/json_parts.h"
#include "grammar/views/parse_view.h"

namespace spl::grammar {
namespace {

// A flat list whose root is first: nesting would overflow the stack of many a reader.
Json treeJson(const Grammar& grammar, const ParseTree& tree) {
  Json nodes = Json::array();
  for (const ParseTree::Node& node : tree.nodes()) {
    Json entry = {{"symbol", jsonName(grammar, node.symbol)}};
    if (node.production != ParseTree::kLeaf) {
      entry["production"] = node.production;
      entry["children"] = std::vector<int>(node.children().begin(), node.children().end());
    }
    nodes.push_back(std::move(entry));
  }
  return nodes;
}

Json derivationJson(const Grammar& grammar, const ParseTree& tree, Side side) {
  Json steps = Json::array();
  Budget size(limits::kOutput);
  forEachForm(
      grammar, tree.derivation(side), side, [&](const Symbols& form, size_t at, int production) {
        size.spend(kJsonValueBytes * form.size());
        steps.push_back(
            {{"production", production}, {"form", sequenceJson(grammar, form)}, {"at", at}});
      });
  return steps;
}

Json stepJson(const Grammar& grammar, const Trace& trace, const Trace::Step& step) {
  using Move = Trace::Move;
  Json stack = Json::array();
  for (Trace::Entry entry : trace.bottomToTop(step.stack)) {
    if (entry.symbol != kNoSymbol) stack.push_back(jsonName(grammar, entry.symbol));
    if (entry.state != kNoState) stack.push_back(entry.state);
  }
  Json entry = {
      {"stack", std::move(stack)}, {"position", step.position}, {"action", nameOf(step.move)}};
  if (step.settlesConflict) entry["settles_conflict"] = true;
  if (step.move == Move::Shift) entry["state"] = step.number;
  if (step.move == Move::Expand || step.move == Move::Try || step.move == Move::Reduce) {
    entry["production"] = step.number;
  }
  return entry;
}

void addWorking(const Grammar& grammar, const Trace& trace, Json& result) {
  Budget size(limits::kOutput);
  for (const Trace::Step& step : trace.steps()) {
    Json entry = stepJson(grammar, trace, step);
    size.spend(kJsonValueBytes * entry["stack"].size());
    result["trace"].push_back(std::move(entry));
  }
}

void addWorking(const Grammar& /*grammar*/, const EarleyChart& chart, Json& result) {
  Budget size(limits::kOutput);
  for (const std::vector<EarleyItem>& set : chart.sets) {
    size.spend(4 * kJsonValueBytes * set.size());
    Json items = Json::array();
    for (const EarleyItem& entry : set) {
      items.push_back(itemJson(entry.item));
      items.back().update({{"origin", entry.origin}, {"by", nameOf(entry.source)}});
    }
    result["chart"].push_back(std::move(items));
  }
}

void addWorking(const Grammar& grammar, const CykChart& chart, Json& result) {
  result["chart"] = Json::array();
  for (const std::vector<Symbols>& cells : chart.cells) {
    Json row = Json::array();
    for (const Symbols& cell : cells) row.push_back(sortedJson(grammar, cell));
    result["chart"].push_back(std::move(row));
  }
}

Json tokensJson(const ParsedInput& input) {
  Json tokens = Json::array();
  for (Symbol token : input.sentence.tokens) {
    tokens.push_back(token == kNoSymbol ? input.word(tokens.size())
                                        : jsonName(input.grammar, token));
  }
  return tokens;
}

}  // namespace

std::string parseJson(const ParsedInput& input, ParseParts parts) {
  const Parse& outcome = input.result;
  const Grammar& grammar = outcome.treeGrammar(input.grammar);
  Json result = {{"method", keyOf(input.method)},
                 {"accepted", outcome.tree.has_value()},
                 {"tokens", tokensJson(input)},
                 {"productions", productionsJson(grammar)}};
  if (outcome.rejection) {
    result["error"] = {{"position", outcome.rejection->position},
                       {"expected", setJson(grammar, outcome.rejection->expected)}};
  }
  if (!outcome.settled.empty()) result["settled"] = outcome.settled;
  if (outcome.missesASentence) result["is_sentence"] = true;
  if (outcome.tree && input.method == Method::Earley)
    result["ambiguous"] = outcome.secondTree.has_value();
  if (parts.trace) {
    std::visit([&](const auto& working) { addWorking(grammar, working, result); }, outcome.working);
  }
  if (outcome.tree && parts.derivations) {
    result["leftmost"] = derivationJson(grammar, *outcome.tree, Side::Leftmost);
    result["rightmost"] = derivationJson(grammar, *outcome.tree, Side::Rightmost);
  }
  if (outcome.tree && parts.tree) result["tree"] = treeJson(grammar, *outcome.tree);
  return jsonDocument(result);
}

std::string ambiguityJson(const Grammar& grammar, const Ambiguity& ambiguity) {
  Json result = {{"ambiguous", nullptr}};
  if (ambiguity.found) {
    result = {
        {"ambiguous", true},
        {"sentence", sequenceJson(grammar, ambiguity.found->tokens)},
        {"productions", productionsJson(grammar)},
        {"trees",
         {treeJson(grammar, ambiguity.found->first), treeJson(grammar, ambiguity.found->second)}},
        {"shortest", ambiguity.isShortest()}};
    return jsonDocument(result);
  }
  if (ambiguity.proof) result = {{"ambiguous", false}, {"class", keyOf(*ambiguity.proof)}};
  result["none_up_to"] = ambiguity.clearedLength;
  if (ambiguity.limit) result["limit"] = *ambiguity.limit;
  return jsonDocument(result);
}

}  // namespace spl::grammar
