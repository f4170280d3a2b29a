#include "grammar/views/json_parts.h"

namespace spl::grammar {

const std::string& jsonName(const Grammar& grammar, Symbol symbol) {
  const SymbolInfo& info = grammar.symbols().info(symbol);
  return info.sharesItsName ? info.label : info.name;
}

Json sequenceJson(const Grammar& grammar, SymbolSpan symbols) {
  Json names = Json::array();
  for (Symbol symbol : symbols) names.push_back(jsonName(grammar, symbol));
  return names;
}

Json sortedJson(const Grammar& grammar, SymbolSpan symbols) {
  Symbols sorted(symbols.begin(), symbols.end());
  std::ranges::sort(sorted, {},
                    [&](Symbol symbol) -> std::string_view { return jsonName(grammar, symbol); });
  return sequenceJson(grammar, sorted);
}

Json setJson(const Grammar& grammar, const TerminalSet& set) {
  return sortedJson(grammar, set.elements());
}

Json productionsJson(const Grammar& grammar) {
  Json productions = Json::array();
  for (int production : grammar.productionNumbers()) {
    productions.push_back({{"number", production},
                           {"left", jsonName(grammar, grammar.left(production))},
                           {"right", sequenceJson(grammar, grammar.right(production))}});
  }
  return productions;
}

Json itemJson(Item item) { return {{"production", item.production}, {"dot", item.dot}}; }

}  // namespace spl::grammar
