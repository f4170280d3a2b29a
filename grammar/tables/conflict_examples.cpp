// The plain shortest way to a conflict is often one where its terminal cannot follow: the else of
// `if c then p • else` is no dilemma until there is a second if. So both searches look for a way
// where it can, and fall back on any other.
#include "grammar/tables/conflict_examples.h"

#include <algorithm>
#include <map>
#include <queue>
#include <unordered_set>

#include "grammar/core/limits.h"
#include "grammar/tables/lr_paths.h"

namespace spl::grammar {
namespace {

// A length, and an index to tell what it is the length of.
using NearestFirst = std::priority_queue<std::pair<Length, int>,
                                         std::vector<std::pair<Length, int>>, std::greater<>>;

ConflictExample exampleFrom(const Shortest& shortest, const Symbols& passed) {
  if (shortest.length(passed) > Length{limits::kExampleLength.most}) return {.hitLimit = true};
  return {shortest.yield(passed)};
}

// Dijkstra's algorithm from the start symbol, over each nonterminal with and without one terminal
// after it.
class ExpansionSearch {
 public:
  ExpansionSearch(const Grammar& grammar, const Sets& sets, const Shortest& shortest,
                  Symbol terminal)
      : grammar_(grammar), shortest_(shortest), arrivals_(2 * grammar.symbols().size()) {
    int start = placeOf(grammar.start(), terminal == grammar.endOfInput());
    arrivals_[start].cost = 0;
    NearestFirst queue;
    for (queue.emplace(0, start); !queue.empty();) {
      auto [cost, place] = queue.top();
      queue.pop();
      if (cost > arrivals_[place].cost) continue;
      for (int production : grammar.productionsOf(place / 2))
        leave(place, production, sets, terminal, queue);
    }
  }

  static int placeOf(Symbol nonterminal, bool isFollowed) {
    return 2 * nonterminal + (isFollowed ? 1 : 0);
  }
  Length cost(int place) const { return arrivals_[place].cost; }

  ConflictExample exampleFor(int place) const {
    if (cost(place) == kNever) return {};
    Symbols passed;
    for (; arrivals_[place].from != kNoPlace; place = arrivals_[place].from) {
      Item item = arrivals_[place].item;
      const Symbols& right = grammar_.right(item.production);
      passed.insert(passed.begin(), right.begin(), right.begin() + item.dot);
    }
    return exampleFrom(shortest_, passed);
  }

 private:
  static constexpr int kNoPlace = -1;
  struct Arrival {
    Length cost = kNever;
    int from = kNoPlace;
    Item item = {};
  };

  void leave(int place, int production, const Sets& sets, Symbol terminal, NearestFirst& queue) {
    Length spent = cost(place);
    for (Item item = {production, 0}; grammar_.next(item) != kNoSymbol; ++item.dot) {
      Item rest = item.advanced();
      int next = placeOf(grammar_.next(item), sets.first(rest).contains(terminal) ||
                                                  (place % 2 == 1 && sets.isNullable(rest)));
      if (grammar_.expectsNonterminal(item) && spent < cost(next)) {
        arrivals_[next] = {spent, place, item};
        queue.emplace(spent, next);
      }
      spent = sumOf(spent, shortest_.length(grammar_.next(item)));
    }
  }

  const Grammar& grammar_;
  const Shortest& shortest_;
  std::vector<Arrival> arrivals_;
};

// Goes backwards from a reduction, out through the items that it completes, until the terminal is
// sure to come next. From there on any way to state 0 will do, so the shortest one guides the
// search.
class ReductionSearch {
 public:
  ReductionSearch(const Grammar& grammar, const Sets& sets, const LrTable& table)
      : grammar_(grammar),
        sets_(sets),
        table_(table),
        shortest_(grammar),
        paths_(table, shortest_, LrPaths::Shifts::LeftByPrecedence) {
    if (table.method() == Method::Slr) lalr_ = buildAutomaton(grammar, sets, Method::Lalr);
  }

  ConflictExample exampleFor(LrConflict conflict) {
    if (paths_.distance(conflict.state) == kNever) return {};
    // Every way into an LR(0) or LR(1) state is as telling as any other.
    if (table_.method() == Method::Lr0 || table_.method() == Method::Lr1)
      return exampleFrom(shortest_, paths_.shortestStack(conflict.state));
    std::optional<Symbols> stack = stackThatMayGoOn(conflict);
    if (!stack) stack = stackThatIsReduced(conflict);
    return stack ? exampleFrom(shortest_, *stack) : ConflictExample{};
  }

 private:
  static constexpr int kNoVisit = -1;
  struct Visit {
    int state;
    Item item;
    Length cost;  // of the symbols between here and the conflict
    int previous;
  };

  // SLR(1) has the same states as LALR(1), whose lookaheads say where not to search.
  const LrAutomaton& automaton() const { return lalr_ ? *lalr_ : table_.automaton(); }

  void reach(int state, Item item, Length cost, int previous) {
    budget_.spend();
    // Before their first symbol, all productions of a nonterminal lead on in the same way.
    int index = grammar_.indexOf(
        item.dot > 0 ? item
                     : Item{grammar_.productionsOf(grammar_.left(item.production)).front(), 0});
    if (settled_.contains(keyOf(state, index))) return;
    // Among equals the latest goes first, since it has come furthest.
    queue_.emplace(sumOf(cost, paths_.distance(state)), -static_cast<int>(visits_.size()));
    visits_.push_back({state, item, cost, previous});
    keys_.push_back(keyOf(state, index));
  }

  static uint64_t keyOf(int state, int index) { return uint64_t(state) << 32 | uint64_t(index); }

  std::optional<Symbols> stackThatMayGoOn(LrConflict conflict) {
    visits_.clear();
    keys_.clear();
    settled_ = {};
    queue_ = {};
    for (auto [item, slot] : automaton().states[conflict.state].items) {
      if (grammar_.next(item) == kNoSymbol &&
          automaton().lookaheads[slot].contains(conflict.terminal))
        reach(conflict.state, item, 0, kNoVisit);
    }
    while (!queue_.empty()) {
      int visit = -queue_.top().second;
      queue_.pop();
      if (settled_.insert(keys_[visit]).second && leave(visit, conflict.terminal))
        return stackAt(visit);
    }
    return std::nullopt;
  }

  // True if the terminal can follow here.
  bool leave(int visit, Symbol terminal) {
    auto [state, item, cost, previous] = visits_[visit];
    if (item.dot > 0) {
      Length further = sumOf(cost, shortest_.length(paths_.symbolInto(state)));
      for (int before : paths_.predecessors(state))
        reach(before, {item.production, item.dot - 1}, further, visit);
      return false;
    }
    if (item.production == kAugmentedProduction) return terminal == grammar_.endOfInput();
    const LrState& after =
        automaton().states[automaton().states[state].successor(grammar_.left(item.production))];
    for (auto [parent, slot] : std::span(after.items).first(after.kernelSize)) {
      if (sets_.first(parent).contains(terminal)) return true;
      if (sets_.isNullable(parent) && automaton().lookaheads[slot].contains(terminal))
        reach(state, {parent.production, parent.dot - 1}, cost, visit);
    }
    return false;
  }

  Symbols stackAt(int visit) const {
    Symbols stack = paths_.shortestStack(visits_[visit].state);
    for (visit = visits_[visit].previous; visit != kNoVisit; visit = visits_[visit].previous) {
      if (visits_[visit].item.dot > 0) stack.push_back(paths_.symbolInto(visits_[visit].state));
    }
    return stack;
  }

  // The parser gets there if it reduces to the last symbols with the terminal ahead, even though
  // that will turn out wrong. SLR(1) has conflicts that no input reaches, for this reason.
  std::optional<Symbols> stackThatIsReduced(LrConflict conflict) {
    int best = kNoState;
    std::unordered_set<int> seen = {conflict.state};
    for (std::vector<int> pending = {conflict.state}; !pending.empty();) {
      int state = pending.back();
      pending.pop_back();
      Symbol last = paths_.symbolInto(state);
      if (!grammar_.isTerminal(last) && !sets_.follow(last).contains(conflict.terminal)) continue;
      if (last == kNoSymbol || shortest_.length(last) > 0) {
        if (best == kNoState || paths_.distance(state) < paths_.distance(best)) best = state;
        continue;
      }
      budget_.spend(paths_.predecessors(state).size());
      std::ranges::copy_if(paths_.predecessors(state), std::back_inserter(pending),
                           [&](int before) { return seen.insert(before).second; });
    }
    return best == kNoState ? std::nullopt : std::optional(paths_.shortestStack(best));
  }

  const Grammar& grammar_;
  const Sets& sets_;
  const LrTable& table_;
  Shortest shortest_;
  LrPaths paths_;
  std::optional<LrAutomaton> lalr_;
  std::vector<Visit> visits_;
  std::vector<uint64_t> keys_;
  std::unordered_set<uint64_t> settled_;
  NearestFirst queue_;
  Budget budget_{limits::kExampleSearch};
};

}  // namespace

// One search for each terminal serves all the conflicts on it.
std::vector<ConflictExample> findExamples(const Grammar& grammar, const Sets& sets,
                                          const Ll1Table& table) {
  std::vector<ConflictExample> examples(
      std::min(table.conflicts().size(), limits::kListedConflicts.most));
  std::map<Symbol, std::vector<size_t>> byTerminal;
  for (size_t i = 0; i < examples.size(); ++i)
    byTerminal[table.conflicts()[i].terminal].push_back(i);
  Shortest shortest(grammar);
  for (const auto& [terminal, indices] : byTerminal) {
    ExpansionSearch search(grammar, sets, shortest, terminal);
    for (size_t i : indices) {
      Symbol nonterminal = table.conflicts()[i].nonterminal;
      int followed = ExpansionSearch::placeOf(nonterminal, true);
      int other = ExpansionSearch::placeOf(nonterminal, false);
      bool otherIsBetter =
          table.kindOf(table.conflicts()[i]) == "FIRST/FIRST"
              ? search.cost(other) < search.cost(followed)
              : search.cost(followed) == kNever && sets.first(nonterminal).contains(terminal);
      examples[i] = search.exampleFor(otherIsBetter ? other : followed);
    }
  }
  return examples;
}

std::vector<ConflictExample> findExamples(const Grammar& grammar, const Sets& sets,
                                          const LrTable& table,
                                          const std::vector<LrConflict>& conflicts) {
  std::vector<ConflictExample> examples(conflicts.size(), {.hitLimit = true});
  if (conflicts.empty()) return examples;
  try {
    ReductionSearch search(grammar, sets, table);
    for (size_t i = 0; i < conflicts.size(); ++i) examples[i] = search.exampleFor(conflicts[i]);
  } catch (const LimitExceeded&) {
    return examples;  // The table is still of use, and the remaining examples say why they lack.
  }
  return examples;
}

}  // namespace spl::grammar
