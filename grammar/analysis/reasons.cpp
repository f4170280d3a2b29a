#include "grammar/analysis/reasons.h"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/analysis/shortest.h"

namespace spl::grammar {

Reasons::Reasons(const Grammar& grammar, const Sets& sets)
    : grammar_(grammar),
      sets_(sets),
      emptyProductions_(grammar.symbols().size()),
      uses_(grammar.symbols().size()) {
  Shortest shortest(grammar);
  for (Symbol symbol : grammar.nonterminals())
    emptyProductions_[symbol] = shortest.bestProduction(symbol);
  for (int production : grammar.productionNumbers()) {
    if (grammar.right(production).empty()) emptyProductions_[grammar.left(production)] = production;
    for (Item item = {production, 0}; grammar.next(item) != kNoSymbol; ++item.dot)
      uses_[grammar.next(item)].push_back(item);
  }
}

template <typename Links>
Item Reasons::firstOfShortestChain(Symbol nonterminal, Links linksOf) {
  std::vector<bool> seen(grammar_.symbols().size());
  seen[nonterminal] = true;
  std::vector<Link> queue = linksOf(nonterminal);
  for (size_t i = 0;; ++i) {
    Link chain = queue.at(i);
    if (chain.source == kNoSymbol) return chain.item;
    if (seen[chain.source]) continue;
    seen[chain.source] = true;
    for (Link link : linksOf(chain.source)) queue.push_back({chain.item, link.source});
  }
}

std::string Reasons::canBeEmpty(SymbolSpan symbols) const {
  return grammar_.symbols().labels(symbols) + " can be empty";
}

std::string Reasons::howItBegins(SymbolSpan symbols, Symbol terminal) const {
  size_t at = 0;
  while (!sets_.first(symbols[at]).contains(terminal)) ++at;
  std::string source =
      symbols[at] == terminal ? "comes next" : "is in FIRST(" + grammar_.label(symbols[at]) + ")";
  return fmt::format("{}{} {}", at > 0 ? canBeEmpty(symbols.first(at)) + " and " : "",
                     grammar_.label(terminal), source);
}

Reason Reasons::forNullable(Symbol nonterminal) const {
  int production = emptyProductions_[nonterminal];
  const Symbols& right = grammar_.right(production);
  return {production,
          grammar_.productionText(production) + (right.empty() ? "" : ", as " + canBeEmpty(right))};
}

std::vector<Reasons::Link> Reasons::linksToFirst(Symbol nonterminal, Symbol terminal) {
  std::vector<Link> links;
  for (int production : grammar_.productionsOf(nonterminal)) {
    for (Item at = {production, 0}; sets_.first(at).contains(terminal); ++at.dot) {
      Symbol next = grammar_.next(at);
      if (sets_.first(next).contains(terminal))
        links.push_back({at, next == terminal ? kNoSymbol : next});
      if (!sets_.isNullable(next)) break;
    }
  }
  budget_.spend(grammar_.productionsOf(nonterminal).size() + links.size());
  return links;
}

Reason Reasons::forFirst(SymbolSpan symbols, Symbol terminal) {
  if (symbols.front() == terminal) return {{}, "the string begins with it"};
  if (symbols.size() > 1) {
    auto source = std::ranges::find_if(
        symbols, [&](Symbol symbol) { return sets_.first(symbol).contains(terminal); });
    std::string how = howItBegins(symbols, terminal);
    if (*source == terminal) return {{}, how};
    Reason inner = forFirst({source, 1}, terminal);
    return {inner.production, fmt::format("{}, by {}", how, inner.text)};
  }
  Item item = firstOfShortestChain(
      symbols.front(), [&](Symbol nonterminal) { return linksToFirst(nonterminal, terminal); });
  std::string text = grammar_.productionText(item.production);
  SymbolSpan right = grammar_.right(item.production);
  if (item.dot > 0) {
    text += fmt::format(", as {} and {}", canBeEmpty(right.first(item.dot)),
                        howItBegins(grammar_.afterDot(item), terminal));
  } else if (right.front() != terminal) {
    text += ", as " + howItBegins(right, terminal);
  }
  return {item.production, text};
}

Reason Reasons::forFollow(Symbol nonterminal, Symbol terminal) {
  auto endsTheInput = [&](Symbol symbol) {
    return symbol == grammar_.start() && terminal == grammar_.endOfInput();
  };
  if (endsTheInput(nonterminal)) return {{}, "the end of input follows the start symbol"};
  Item use = firstOfShortestChain(nonterminal, [&](Symbol symbol) {
    std::vector<Link> links;
    if (endsTheInput(symbol)) links.push_back({{}, kNoSymbol});
    for (Item item : uses_[symbol]) {
      Symbol left = grammar_.left(item.production);
      if (sets_.first(item.advanced()).contains(terminal)) {
        links.push_back({item, kNoSymbol});
      } else if (sets_.isNullable(item.advanced()) && sets_.follow(left).contains(terminal)) {
        links.push_back({item, left});
      }
    }
    budget_.spend(uses_[symbol].size() + 1);
    return links;
  });
  SymbolSpan rest = grammar_.afterDot(use.advanced());
  std::string text = grammar_.productionText(use.production) + ", as ";
  if (sets_.first(use.advanced()).contains(terminal))
    return {use.production, text + howItBegins(rest, terminal)};
  return {use.production,
          fmt::format("{}{} and {} is in FOLLOW({})", text,
                      rest.empty() ? grammar_.label(nonterminal) + " is last" : canBeEmpty(rest),
                      grammar_.label(terminal), grammar_.label(grammar_.left(use.production)))};
}

Reason Reasons::forPredict(int production, Symbol terminal) {
  const Symbols& right = grammar_.right(production);
  std::string text = grammar_.productionText(production);
  if (!right.empty() && right.front() == terminal) return {production, text + " begins with it"};
  if (sets_.first(Item{production, 0}).contains(terminal))
    return {production, text + ", as " + howItBegins(right, terminal)};
  Symbol left = grammar_.left(production);
  Reason follow = forFollow(left, terminal);
  return {
      production,
      fmt::format("{}, as {}{} is in FOLLOW({}){}", text,
                  right.empty() ? "" : canBeEmpty(right) + " and ", grammar_.label(terminal),
                  grammar_.label(left),
                  follow.production ? " by " + grammar_.productionText(*follow.production) : "")};
}

}  // namespace spl::grammar
