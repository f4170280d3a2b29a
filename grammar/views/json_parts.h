// Pieces that the JSON of several commands has in common.
#pragma once

#include "grammar/core/grammar.h"
#include "support/json.h"

namespace spl::grammar {

// The bare name, unless a terminal needs its quotes to differ from a nonterminal or from `$`.
const std::string& jsonName(const Grammar& grammar, Symbol symbol);

Json sequenceJson(const Grammar& grammar, SymbolSpan symbols);
Json sortedJson(const Grammar& grammar, SymbolSpan symbols);
Json setJson(const Grammar& grammar, const TerminalSet& set);
Json productionsJson(const Grammar& grammar);
Json itemJson(Item item);

template <typename T>
Json valueOrNull(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

// What one JSON value is charged against limits::kOutput.
inline constexpr size_t kJsonValueBytes = 24;

inline std::string jsonDocument(const Json& value) { return jsonText(value, 2) + "\n"; }

}  // namespace spl::grammar
