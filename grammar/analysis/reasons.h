// Why a set has an element: the production that puts it there.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grammar/analysis/sets.h"
#include "grammar/core/limits.h"

namespace spl::grammar {

struct Reason {
  std::optional<int> production;
  std::string text;  // "E -> T E', as id is in FIRST(T)"
};

// The element must be in the set. A reason begins a shortest chain of them, so it is never
// circular: E -> E + T does not explain FIRST(E).
class Reasons {
 public:
  // Both must outlive this.
  Reasons(const Grammar& grammar, const Sets& sets);

  Reason forNullable(Symbol nonterminal) const;
  Reason forFirst(SymbolSpan symbols, Symbol terminal);
  Reason forFollow(Symbol nonterminal, Symbol terminal);
  Reason forPredict(int production, Symbol terminal);

 private:
  // An item, and the nonterminal whose set it takes the terminal from; kNoSymbol if it needs none.
  struct Link {
    Item item;
    Symbol source;
  };

  template <typename Links>
  Item firstOfShortestChain(Symbol nonterminal, Links linksOf);
  std::vector<Link> linksToFirst(Symbol nonterminal, Symbol terminal);
  std::string howItBegins(SymbolSpan symbols, Symbol terminal) const;
  std::string canBeEmpty(SymbolSpan symbols) const;

  const Grammar& grammar_;
  const Sets& sets_;
  std::vector<int> emptyProductions_;    // by symbol
  std::vector<std::vector<Item>> uses_;  // by the symbol after the dot
  Budget budget_{limits::kReasonSearch};
};

}  // namespace spl::grammar
