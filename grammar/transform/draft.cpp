#include "grammar/transform/draft.h"

#include "grammar/notation/writer.h"

namespace spl::grammar {

Draft::Draft(const Grammar& grammar, bool recordsSteps)
    : symbols_(grammar.symbols()),
      order_(grammar.nonterminals()),
      rules_(symbols_.size()),
      parents_(symbols_.size(), kNoSymbol),
      recordsSteps_(recordsSteps) {
  for (int production : grammar.productionNumbers()) {
    rules_[grammar.left(production)].push_back(grammar.right(production));
  }
  for (Symbol nonterminal : order_) size_ += sizeOf(rules_[nonterminal]);
  for (Symbol nonterminal : order_) set(nonterminal, alternatives(nonterminal));
  endStep("Drop repeated alternatives");
}

Grammar Draft::grammar() const {
  std::vector<Production> productions;
  for (Symbol nonterminal : order_) {
    for (const Symbols& right : rules_[nonterminal]) productions.push_back({nonterminal, right});
  }
  return {symbols_, start(), std::move(productions)};
}

bool Draft::isUsed(Symbol symbol) const {
  auto mentions = [&](const Symbols& right) { return std::ranges::count(right, symbol) > 0; };
  return std::ranges::any_of(
      order_, [&](Symbol left) { return std::ranges::any_of(rules_[left], mentions); });
}

void Draft::set(Symbol nonterminal, const Alternatives& alternatives) {
  Alternatives distinct;
  std::set<Symbols> seen;
  for (const Symbols& right : alternatives) {
    if (seen.insert(right).second) distinct.push_back(right);
  }
  if (distinct == rules_[nonterminal]) return;
  size_ = size_ - sizeOf(rules_[nonterminal]) + sizeOf(distinct);
  enforce(limits::kResultSize, size_);
  rules_[nonterminal] = std::move(distinct);
  changed_.insert(nonterminal);
}

Symbol Draft::addAfter(Symbol parent, std::string name) {
  auto place = std::find_if_not(std::ranges::find(order_, parent) + 1, order_.end(),
                                [&](Symbol symbol) { return descendsFrom(symbol, parent); });
  return addAt(place, std::move(name), parent);
}

Symbol Draft::addLast(std::string name) { return addAt(order_.end(), std::move(name), kNoSymbol); }

void Draft::addStart() {
  Symbol old = start();
  set(addAt(order_.begin(), symbols_.primed(label(old)), kNoSymbol), {{old}});
}

Symbol Draft::addAt(Symbols::iterator place, std::string name, Symbol parent) {
  Symbol symbol = symbols_.addNonterminal(std::move(name));
  order_.insert(place, symbol);
  rules_.emplace_back();
  parents_.push_back(parent);
  return symbol;
}

bool Draft::descendsFrom(Symbol symbol, Symbol ancestor) const {
  while (symbol > ancestor) symbol = parents_[symbol];  // A parent is older than its children.
  return symbol == ancestor;
}

void Draft::remove(const Symbols& nonterminals) {
  std::vector<bool> isDoomed(rules_.size());
  for (Symbol nonterminal : nonterminals) isDoomed[nonterminal] = removedAny_ = true;
  auto doomed = [&](Symbol symbol) -> bool { return isDoomed[symbol]; };
  for (Symbol nonterminal : order_) {
    Alternatives kept = doomed(nonterminal) ? Alternatives{} : rules_[nonterminal];
    std::erase_if(kept, [&](const Symbols& right) { return std::ranges::any_of(right, doomed); });
    set(nonterminal, kept);
  }
  order_.erase(std::remove_if(order_.begin() + 1, order_.end(), doomed), order_.end());
}

void Draft::endStep(std::string title) {
  if (recordsSteps_ && (removedAny_ || !changed_.empty())) {
    std::vector<RuleText> rules;
    for (Symbol nonterminal : order_) {
      if (!changed_.contains(nonterminal) || rules_[nonterminal].empty()) continue;
      rules.push_back({label(nonterminal)});
      for (const Symbols& right : rules_[nonterminal]) {
        rules.back().alternatives.push_back(symbols_.labelsOrEpsilon(right));
      }
    }
    steps_.push_back({std::move(title), layOutRules(rules)});
    stepText_.spend(steps_.back().rules.size());
  }
  changed_.clear();
  removedAny_ = false;
}

size_t sizeOf(const Alternatives& alternatives) {
  size_t size = 0;
  for (const Symbols& right : alternatives) size += right.size() + 1;
  return size;
}

Alternatives substituteLeader(const Alternatives& alternatives, Symbol leader,
                              const Alternatives& replacements) {
  Alternatives result;
  Budget size(limits::kResultSize);
  for (const Symbols& right : alternatives) {
    if (!beginsWith(right, leader)) {
      result.push_back(right);
      continue;
    }
    for (const Symbols& replacement : replacements) {
      result.push_back(concatenated(replacement, SymbolSpan(right).subspan(1)));
      size.spend(result.back().size() + 1);
    }
  }
  return result;
}

}  // namespace spl::grammar
