#include "grammar/tables/conflict_examples.h"

#include <map>
#include <queue>
#include <unordered_map>

#include "grammar/analysis/shortest.h"
#include "grammar/core/limits.h"

namespace spl::grammar {
namespace {

// Where a parser is: in an item of a state, and whether the terminal of interest can really follow
// that item's production. The plain shortest way to a conflict is often one where it cannot: the
// else of `if c then p • else` is no dilemma until there is a second if.
struct Place {
  int state;
  Item item;
  bool terminalFollows;
  // False if the symbols just passed would not be reduced with that terminal ahead. SLR(1) has
  // conflicts that no input reaches, for this reason.
  bool isLive = true;
};

// Dijkstra's algorithm over places, by tokens read. An LL(1) parser has no automaton, and one
// state.
class PlaceSearch {
 public:
  PlaceSearch(const Grammar& grammar, const Sets& sets, const Shortest& shortest,
              const LrAutomaton* automaton, Symbol terminal, Budget& budget)
      : grammar_(grammar),
        sets_(sets),
        shortest_(shortest),
        automaton_(automaton),
        terminal_(terminal) {
    reach({0, {kAugmentedProduction, 0}, terminal == grammar.endOfInput()}, 0, kNoVisit);
    while (!queue_.empty()) {
      int visit = queue_.top().second;
      queue_.pop();
      if (settled_.try_emplace(keyOf(visits_[visit].place), visit).second) leave(visit, budget);
    }
  }

  // The nearest of `places`, if any was reached.
  std::optional<ConflictExample> exampleFor(const std::vector<Place>& places) const {
    int best = kNoVisit;
    for (Place place : places) {
      auto found = settled_.find(keyOf(place));
      if (found == settled_.end()) continue;
      if (best == kNoVisit || visits_[found->second].cost < visits_[best].cost)
        best = found->second;
    }
    if (best == kNoVisit) return std::nullopt;
    if (visits_[best].cost > Length{limits::kExampleLength.most}) return {{.hitLimit = true}};
    return {{shortest_.yield(symbolsPassed(best))}};
  }

 private:
  static constexpr int kNoVisit = -1;
  struct Visit {
    Place place;
    Length cost;
    int previous;
  };

  uint64_t keyOf(Place place) const {
    uint64_t flags = (place.terminalFollows ? 2 : 0) | (place.isLive ? 1 : 0);
    return (uint64_t(place.state) << 32 | grammar_.indexOf(place.item)) << 2 | flags;
  }

  void reach(Place place, Length cost, int previous) {
    if (cost == kNever || place.state == kNoState || settled_.contains(keyOf(place))) return;
    queue_.emplace(cost, visits_.size());
    visits_.push_back({place, cost, previous});
  }

  void leave(int visit, Budget& budget) {
    auto [place, cost, previous] = visits_[visit];
    Symbol next = grammar_.next(place.item);
    if (next == kNoSymbol) return;
    Item rest = place.item.advanced();
    int target = automaton_ != nullptr ? automaton_->states[place.state].successor(next) : 0;
    reach({target, rest, place.terminalFollows, isLiveAfter(place, next)},
          sumOf(cost, shortest_.length(next)), visit);
    bool follows =
        sets_.first(rest).contains(terminal_) || (place.terminalFollows && sets_.isNullable(rest));
    budget.spend(1 + grammar_.productionsOf(next).size());
    for (int production : grammar_.productionsOf(next)) {
      reach({place.state, {production, 0}, follows, place.isLive}, cost, visit);
    }
  }

  bool isLiveAfter(Place place, Symbol passed) const {
    if (terminal_ == kNoSymbol || grammar_.isTerminal(passed)) return true;
    return sets_.follow(passed).contains(terminal_) &&
           (place.isLive || shortest_.length(passed) > 0);
  }

  Symbols symbolsPassed(int visit) const {
    Symbols symbols;
    for (; visit != kNoVisit; visit = visits_[visit].previous) {
      Item item = visits_[visit].place.item;
      if (item.dot > 0) symbols.push_back(grammar_.right(item.production)[item.dot - 1]);
    }
    std::ranges::reverse(symbols);
    return symbols;
  }

  using Entry = std::pair<Length, int>;
  const Grammar& grammar_;
  const Sets& sets_;
  const Shortest& shortest_;
  const LrAutomaton* automaton_;
  Symbol terminal_;
  std::vector<Visit> visits_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  std::unordered_map<uint64_t, int> settled_;
};

// The places that would illustrate one conflict: the telling ones, and others that will do.
struct ExampleGoal {
  Symbol terminal;
  std::vector<Place> telling;
  std::vector<Place> fallback;
};

// One search for each terminal serves all the conflicts on it.
std::vector<ConflictExample> pursue(const Grammar& grammar, const Sets& sets,
                                    const LrAutomaton* automaton,
                                    const std::vector<ExampleGoal>& goals) {
  std::map<Symbol, std::vector<size_t>> goalsByTerminal;
  for (size_t i = 0; i < goals.size(); ++i) goalsByTerminal[goals[i].terminal].push_back(i);
  std::vector<ConflictExample> examples(goals.size(), {.hitLimit = true});
  Shortest shortest(grammar);
  Budget budget(limits::kExampleSearch);
  try {
    for (const auto& [terminal, indices] : goalsByTerminal) {
      PlaceSearch search(grammar, sets, shortest, automaton, terminal, budget);
      for (size_t i : indices) {
        std::optional<ConflictExample> example = search.exampleFor(goals[i].telling);
        if (!example) example = search.exampleFor(goals[i].fallback);
        examples[i] = example.value_or(ConflictExample{});
      }
    }
  } catch (const LimitExceeded&) {
    return examples;  // The table is still of use, and the remaining examples say why they lack.
  }
  return examples;
}

}  // namespace

std::vector<ConflictExample> findExamples(const Grammar& grammar, const Sets& sets,
                                          const Ll1Table& table) {
  std::vector<ExampleGoal> goals;
  for (Ll1Conflict conflict : table.conflicts()) {
    if (goals.size() == limits::kListedConflicts.most) break;
    Item entry = {grammar.productionsOf(conflict.nonterminal).front(), 0};
    ExampleGoal goal = {conflict.terminal, {{0, entry, true}}};
    if (table.kindOf(conflict) == "FIRST/FIRST") {
      goal.telling.push_back({0, entry, false});
    } else if (sets.first(conflict.nonterminal).contains(conflict.terminal)) {
      goal.fallback.push_back({0, entry, false});
    }
    goals.push_back(std::move(goal));
  }
  return pursue(grammar, sets, nullptr, goals);
}

std::vector<ConflictExample> findExamples(const Grammar& grammar, const Sets& sets,
                                          const LrTable& table,
                                          const std::vector<LrConflict>& conflicts) {
  // Every way into an LR(0) or LR(1) state is as telling as any other.
  bool wayMatters = table.method() == Method::Slr || table.method() == Method::Lalr;
  std::vector<ExampleGoal> goals;
  for (LrConflict conflict : conflicts) {
    ExampleGoal goal = {wayMatters ? conflict.terminal : kNoSymbol};
    for (auto [action, item] : table.causesOf(conflict)) {
      if (action.kind == LrAction::Kind::Shift) continue;
      goal.telling.push_back({conflict.state, item, true});
      goal.fallback.push_back({conflict.state, item, false});
    }
    goals.push_back(std::move(goal));
  }
  return pursue(grammar, sets, &table.automaton(), goals);
}

}  // namespace spl::grammar
