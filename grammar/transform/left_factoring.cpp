// Left factoring, also of prefixes that are hidden behind nonterminals.
#include <map>

#include <fmt/ranges.h>

#include "grammar/analysis/recursion.h"
#include "grammar/analysis/sets.h"
#include "grammar/analysis/useless.h"
#include "grammar/transform/passes.h"

namespace spl::grammar {
namespace {

size_t commonPrefixLength(const Alternatives& alternatives) {
  const Symbols& first = alternatives.front();
  size_t length = first.size();
  for (const Symbols& other : alternatives) {
    length = std::min<size_t>(length, std::ranges::mismatch(first, other).in1 - first.begin());
  }
  return length;
}

// By first symbol, in order of appearance.
std::vector<Alternatives> groupedByLeader(const Alternatives& alternatives) {
  std::vector<Alternatives> groups;
  std::map<Symbol, size_t> places;
  for (const Symbols& right : alternatives) {
    auto [place, isNew] = places.try_emplace(right.empty() ? kNoSymbol : right[0], groups.size());
    if (isNew) groups.emplace_back();
    groups[place->second].push_back(right);
  }
  return groups;
}

// A -> α β | α γ becomes A -> α A' and A' -> β | γ. Returns the new nonterminals.
Symbols factorOnce(Draft& draft, Symbol nonterminal) {
  Symbols tails;
  Alternatives factored;
  std::vector<std::string> prefixes;
  for (Alternatives& group : groupedByLeader(draft.alternatives(nonterminal))) {
    factored.push_back(group.front());
    if (group.size() == 1) continue;
    size_t length = commonPrefixLength(group);
    for (Symbols& right : group) right.erase(right.begin(), right.begin() + length);
    tails.push_back(draft.addAfter(nonterminal, draft.symbols().primed(draft.label(nonterminal))));
    draft.set(tails.back(), group);
    factored.back().resize(length);
    prefixes.push_back(draft.symbols().labels(factored.back()));
    factored.back().push_back(tails.back());
  }
  draft.set(nonterminal, factored);
  draft.endStep(
      fmt::format("Factor {} out of {}", fmt::join(prefixes, " and "), draft.label(nonterminal)));
  return tails;
}

// Returns `nonterminal` and all that were made from it.
Symbols factorVisiblePrefixes(Draft& draft, Symbol nonterminal) {
  Symbols family = {nonterminal};
  for (size_t i = 0; i < family.size(); ++i)
    family = concatenated(family, factorOnce(draft, family[i]));
  return family;
}

// Finds alternatives that can begin with the same terminal though their first symbols differ.
class HiddenPrefixes {
 public:
  explicit HiddenPrefixes(const Draft& draft)
      : grammar_(draft.grammar()),
        sets_(grammar_),
        corners_(grammar_, DerivationGraph::Edges::LeftCorner) {}

  size_t cost() const { return grammar_.itemCount() + grammar_.symbols().size(); }

  TerminalSet contestedIn(Symbol nonterminal) const {
    TerminalSet seen = grammar_.emptySet();
    TerminalSet contested = seen;
    for (int production : grammar_.productionsOf(nonterminal)) {
      contested.merge(seen.sharedWith(sets_.first(Item{production, 0})));
      seen.merge(sets_.first(Item{production, 0}));
    }
    return contested;
  }

  // The outermost nonterminal that begins a contested alternative: substituting an inner one would
  // take apart a prefix that the others share. kNoSymbol if left recursion is in the way.
  Symbol leaderToSubstitute(Symbol nonterminal) const {
    TerminalSet contested = contestedIn(nonterminal);
    Symbol best = kNoSymbol;
    for (int production : grammar_.productionsOf(nonterminal)) {
      Item item = {production, 0};
      if (!grammar_.expectsNonterminal(item) || contested.sharedWith(sets_.first(item)).empty())
        continue;
      Symbol leader = grammar_.next(item);
      if (best == kNoSymbol || corners_.rank(leader) > corners_.rank(best)) best = leader;
    }
    return best == kNoSymbol || corners_.isOnLoop(best) ? kNoSymbol : best;
  }

 private:
  Grammar grammar_;
  Sets sets_;
  DerivationGraph corners_;
};

// Substitutes and factors until no alternatives of `origin`, or of what is made from it, compete.
// That need not end, as a grammar may have no LL(1) equivalent. False if it has to be given up.
bool factorHiddenPrefixes(Draft& draft, Symbol origin, Budget& budget) {
  Symbols family = {origin};
  for (size_t substitutions = 0;; ++substitutions) {
    HiddenPrefixes prefixes(draft);
    budget.spend(prefixes.cost());
    auto contested = std::ranges::find_if(
        family, [&](Symbol member) { return !prefixes.contestedIn(member).empty(); });
    if (contested == family.end()) return true;
    Symbol member = *contested;
    Symbol leader = prefixes.leaderToSubstitute(member);
    if (leader == kNoSymbol || substitutions == limits::kSubstitutions.most) return false;
    draft.set(member,
              substituteLeader(draft.alternatives(member), leader, draft.alternatives(leader)));
    draft.endStep(fmt::format("Substitute {} in {} to show a hidden prefix", draft.label(leader),
                              draft.label(member)));
    family.erase(contested);
    family = concatenated(factorVisiblePrefixes(draft, member), family);
  }
}

bool tryHiddenPrefixes(Draft& draft, Symbol nonterminal, Budget& budget) {
  try {
    budget.spend(0);  // Spares the copy once the budget is gone.
    Draft attempt = draft;
    if (!factorHiddenPrefixes(attempt, nonterminal, budget)) return false;
    draft = std::move(attempt);
    return true;
  } catch (const LimitExceeded&) {
    return false;
  }
}

}  // namespace

void leftFactor(Draft& draft) {
  Symbols spared = findUnreachable(draft.grammar());
  for (Symbol nonterminal : draft.nonterminals()) factorVisiblePrefixes(draft, nonterminal);

  // Factoring changes no FIRST set, so one analysis tells which rules need more.
  HiddenPrefixes prefixes(draft);
  Budget budget(limits::kRewriting);
  Symbols givenUp;
  for (Symbol nonterminal : draft.nonterminals()) {
    if (prefixes.contestedIn(nonterminal).empty()) continue;
    if (!tryHiddenPrefixes(draft, nonterminal, budget)) givenUp.push_back(nonterminal);
  }
  removeNewlyUnreachable(draft, spared);
  for (Symbol nonterminal : givenUp) {
    if (draft.alternatives(nonterminal).empty()) continue;
    draft.note(
        fmt::format("several alternatives of {} can still begin with {}; substitution found "
                    "no common prefix that settles this",
                    draft.label(nonterminal),
                    draft.label(prefixes.contestedIn(nonterminal).elements().front())));
  }
}

}  // namespace spl::grammar
