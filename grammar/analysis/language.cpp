#include "grammar/analysis/language.h"

#include <algorithm>
#include <iterator>
#include <tuple>

#include "grammar/analysis/recursion.h"

namespace spl::grammar {
namespace {

StringSets::Set ofLength(const std::vector<StringSets::Set>& sets, Length length) {
  return length < std::ssize(sets) ? sets[static_cast<size_t>(length)] : StringSets::kNone;
}

// True if that is a change.
bool storeAtLength(std::vector<StringSets::Set>& sets, Length length, StringSets::Set set) {
  sets.resize(static_cast<size_t>(length) + 1);
  return std::exchange(sets.back(), set) != set;
}

}  // namespace

Language::Language(const Grammar& grammar, StringSets& sets, const Symbols& letters)
    : grammar_(grammar),
      sets_(sets),
      shortest_(grammar),
      ofSymbol_(grammar.symbols().size()),
      afterDot_(grammar.itemCount()) {
  for (Symbol terminal = 0; terminal < grammar.endOfInput(); ++terminal) {
    storeAtLength(ofSymbol_[terminal], 1,
                  sets.single(letters.empty() ? terminal : letters[terminal]));
  }
  for (int production : grammar.productionNumbers()) {
    Item end = {production, static_cast<int>(grammar.right(production).size())};
    afterDot_[grammar.indexOf(end)] = {StringSets::kEmptyString};
  }
  std::ranges::copy_if(grammar.nonterminals(), std::back_inserter(order_),
                       [&](Symbol symbol) { return shortest_.isUseful(symbol); });
  // Shorter strings first; at equal length, B before an A that derives B.
  DerivationGraph units(grammar, DerivationGraph::Edges::WholeString);
  std::ranges::sort(order_, {}, [&](Symbol symbol) {
    return std::tuple(-shortest_.contextLength(symbol), units.rank(symbol), symbol);
  });
  hasCycles_ = std::ranges::any_of(order_, [&](Symbol symbol) { return units.isOnLoop(symbol); });
}

// For sentences of n tokens, a nonterminal needs its strings up to n less its shortest context.
Language::Set Language::next() {
  ++total_;
  for (bool changed = true; changed && !ambiguous_;) {
    changed = false;
    for (Symbol symbol : order_) {
      Length length = total_ - shortest_.contextLength(symbol);
      if (length >= 0 && !ambiguous_) changed |= grow(symbol, length) && hasCycles_;
    }
  }
  return ofLength(ofSymbol_[grammar_.start()], total_);
}

bool Language::grow(Symbol nonterminal, Length length) {
  Set all = StringSets::kNone;
  for (int production : grammar_.productionsOf(nonterminal)) {
    all = joined(all, yieldsOf(production, length), {production, 0});
  }
  return storeAtLength(ofSymbol_[nonterminal], length, all);
}

// Likewise, what follows a dot needs one new length: that which the shortest front leaves.
Language::Set Language::yieldsOf(int production, Length length) {
  const Symbols& right = grammar_.right(production);
  Length wanted = length - shortest_.length(right);
  sets_.budget().spend(1 + right.size());
  if (wanted < 0) return StringSets::kNone;
  for (Item item = {production, static_cast<int>(right.size()) - 1}; item.dot >= 0; --item.dot) {
    const SetsByLength& fronts = ofSymbol_[right[item.dot]];
    const SetsByLength& backs = afterDot_[grammar_.indexOf(item.advanced())];
    wanted += shortest_.length(right[item.dot]);
    sets_.budget().spend(fronts.size());
    Set all = StringSets::kNone;
    for (Length front = 0; front <= wanted && front < std::ssize(fronts); ++front) {
      all = joined(all, sets_.concatenate(ofLength(fronts, front), ofLength(backs, wanted - front)),
                   item);
    }
    storeAtLength(afterDot_[grammar_.indexOf(item)], wanted, all);
  }
  return ofLength(afterDot_[grammar_.indexOf({production, 0})], length);
}

// A sentence has two trees just if part of it is in two of the sets that are joined here.
Language::Set Language::joined(Set some, Set others, Item origin) {
  Set shared = watches_ && !ambiguous_ ? sets_.intersect(some, others) : StringSets::kNone;
  if (shared != StringSets::kNone) {
    SymbolSpan front = SymbolSpan(grammar_.right(origin.production)).first(origin.dot);
    ambiguous_ =
        shortest_.sentenceAround(grammar_.left(origin.production),
                                 concatenated(front, sets_.firstStrings(shared, 1).front()));
  }
  return sets_.unite(some, others);
}

// In a finite language, the longest strings stop growing after a pass for each nonterminal.
bool endsBy(const Grammar& grammar, Length length) {
  Shortest shortest(grammar);
  std::vector<Length> longest(grammar.symbols().size());
  for (Symbol terminal : grammar.terminals()) longest[terminal] = 1;
  for (size_t pass = 0; pass <= grammar.nonterminals().size(); ++pass) {
    bool changed = false;
    for (int production : std::views::reverse(grammar.productionNumbers())) {
      Symbol left = grammar.left(production);
      if (!shortest.isUseful(left) || shortest.length(grammar.right(production)) == kNever)
        continue;
      Length sum = 0;
      for (Symbol symbol : grammar.right(production)) sum += longest[symbol];
      if (sum > length) return false;
      changed |= sum > longest[left];
      longest[left] = std::max(longest[left], sum);
    }
    if (!changed) return true;
  }
  return false;
}

}  // namespace spl::grammar
