#include "grammar/analysis/strong_ll.h"

#include "grammar/core/limits.h"

namespace spl::grammar {
namespace {

// A string of up to four terminals, 16 bits each and the first lowest. Zero bits are no terminal.
using Lookahead = uint64_t;
using Lookaheads = std::vector<Lookahead>;  // sorted
constexpr int kTerminalBits = 16;
static_assert(limits::kDistinctSymbols.most < (1 << kTerminalBits));

int terminalsIn(Lookahead string) {
  return static_cast<int>(std::bit_width(string) + kTerminalBits - 1) / kTerminalBits;
}

void sortWithoutRepeats(Lookaheads& strings) {
  std::ranges::sort(strings);
  strings.erase(std::unique(strings.begin(), strings.end()), strings.end());
}

class StrongLlTest {
 public:
  StrongLlTest(const Grammar& grammar, int k)
      : grammar_(grammar), k_(k), first_(grammar.symbols().size()), follow_(first_.size()) {
    for (Symbol terminal : grammar.terminals()) first_[terminal] = {Lookahead(terminal) + 1};
    follow_[grammar.start()] = first_[grammar.endOfInput()];
    while (growFirst()) continue;
    while (growFollow()) continue;
  }

  bool separatesAlternatives(Symbol nonterminal) {
    Lookaheads all;
    for (int production : grammar_.productionsOf(nonterminal)) {
      Lookaheads own = joined(firstOf(grammar_.right(production)), follow_[nonterminal]);
      size_t expected = all.size() + own.size();
      grow(all, own);
      if (all.size() != expected) return false;
    }
    return true;
  }

 private:
  bool growFirst() {
    bool changed = false;
    for (int production : std::views::reverse(grammar_.productionNumbers())) {
      changed |= grow(first_[grammar_.left(production)], firstOf(grammar_.right(production)));
    }
    return changed;
  }

  bool growFollow() {
    bool changed = false;
    for (int production : grammar_.productionNumbers()) {
      Lookaheads after = follow_[grammar_.left(production)];
      for (Symbol symbol : std::views::reverse(grammar_.right(production))) {
        if (!grammar_.isTerminal(symbol)) changed |= grow(follow_[symbol], after);
        after = joined(first_[symbol], after);
      }
    }
    return changed;
  }

  Lookaheads firstOf(SymbolSpan symbols) {
    Lookaheads strings = {0};
    for (Symbol symbol : symbols) strings = joined(strings, first_[symbol]);
    return strings;
  }

  // Each front with each back, cut to k terminals.
  Lookaheads joined(const Lookaheads& fronts, const Lookaheads& backs) {
    Lookaheads result;
    Lookaheads endings = {0};
    int room = 0;
    for (Lookahead front : std::views::reverse(fronts)) {  // Long ones first, so room only grows.
      int used = terminalsIn(front);
      if (k_ - used != room) endings = cutTo(room = k_ - used, backs);
      budget_.spend(endings.size() + 1);
      for (Lookahead ending : endings) result.push_back(front | ending << (used * kTerminalBits));
    }
    sortWithoutRepeats(result);
    return result;
  }

  Lookaheads cutTo(int length, Lookaheads strings) {
    budget_.spend(strings.size());
    for (Lookahead& string : strings) string &= (Lookahead{1} << (length * kTerminalBits)) - 1;
    sortWithoutRepeats(strings);
    return strings;
  }

  bool grow(Lookaheads& set, const Lookaheads& more) {
    budget_.spend(set.size() / 4 + 1);  // A merge is far quicker than the sorts that set the scale.
    Lookaheads both;
    std::ranges::set_union(set, more, std::back_inserter(both));
    set.swap(both);
    return set.size() > both.size();
  }

  const Grammar& grammar_;
  int k_;
  std::vector<Lookaheads> first_;
  std::vector<Lookaheads> follow_;
  Budget budget_{limits::kLookaheadStrings};
};

}  // namespace

bool isStrongLl(const Grammar& grammar, int k) {
  StrongLlTest test(grammar, k);
  return std::ranges::all_of(grammar.nonterminals(),
                             [&](Symbol symbol) { return test.separatesAlternatives(symbol); });
}

}  // namespace spl::grammar
