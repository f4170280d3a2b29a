// Two parsers take the two actions of a conflict and then read the same symbols, until both have
// reduced them to the same nonterminal. What came before the conflict is chosen only when a
// reduction needs it. The idea is that of Bison's unifying counterexamples.
#include "grammar/parsing/rival_parses.h"

#include <algorithm>
#include <array>
#include <map>
#include <string>
#include <unordered_set>

#include "grammar/parsing/parse.h"
#include "grammar/tables/lr_paths.h"

namespace spl::grammar {
namespace {

constexpr int kNoReduction = -1;

struct Rivals {
  std::array<std::vector<int>, 2> stacks;  // of states, from the same one at the bottom
  std::array<int, 2> dueReductions = {kNoReduction, kNoReduction};
  size_t turn = 0;    // Between shifts, the first parser makes all its reductions first.
  TerminalSet ahead;  // the next tokens that those reductions allow
  Symbols read;       // since the state at the bottom
  Length detours = 0;

  std::string identity() const {
    std::string bytes;
    auto add = [&](const auto& values) {
      bytes.append(reinterpret_cast<const char*>(values.data()), std::span(values).size_bytes());
    };
    add(std::array{dueReductions[0], dueReductions[1],
                   static_cast<int>(2 * stacks[0].size() + turn)});
    add(stacks[0]);
    add(stacks[1]);
    add(ahead.words());
    return bytes;
  }
};

class RivalSearch {
 public:
  RivalSearch(const Grammar& grammar, const Sets& sets, const LrTable& table)
      : grammar_(grammar),
        sets_(sets),
        automaton_(table.automaton()),
        shortest_(grammar),
        paths_(table, shortest_, LrPaths::Shifts::All),
        anything_(grammar.emptySet()) {
    for (Symbol terminal : grammar.terminals()) anything_.insert(terminal);
    for (const LrState& state : automaton_.states) outlooks_.push_back(outlookOf(state));
  }

  // Each conflict gets a little time, then more, so that a hopeless one cannot hide an easy one.
  std::optional<Symbols> run() {
    constexpr size_t kFirstAllowance = 1'500;
    constexpr size_t kGrowth = 8;
    try {
      std::vector<Rivals> open = conflicts();
      for (size_t allowance = kFirstAllowance; !open.empty() && !best_; allowance *= kGrowth)
        std::erase_if(open, [&](const Rivals& start) { return pursue(start, allowance); });
    } catch (const LimitExceeded&) {
      return best_;
    }
    return best_;
  }

 private:
  struct Outlook {
    std::vector<LrItem> completed;
    TerminalSet firstTokens;    // of what its items still expect
    Length leastToGo = kNever;  // tokens, before one of its kernel items is complete
  };

  std::span<const LrItem> kernelOf(int state) const {
    return std::span(automaton_.states[state].items).first(automaton_.states[state].kernelSize);
  }

  Outlook outlookOf(const LrState& state) const {
    Outlook outlook = {{}, grammar_.emptySet()};
    std::ranges::copy_if(state.items, std::back_inserter(outlook.completed), [&](LrItem entry) {
      return grammar_.next(entry.item) == kNoSymbol &&
             entry.item.production != kAugmentedProduction;
    });
    for (auto [item, slot] : std::span(state.items).first(state.kernelSize)) {
      outlook.firstTokens.merge(sets_.first(item));
      if (item.production == kAugmentedProduction)
        outlook.firstTokens.insert(grammar_.endOfInput());
      outlook.leastToGo = std::min(outlook.leastToGo, shortest_.length(grammar_.afterDot(item)));
    }
    return outlook;
  }

  std::vector<Rivals> conflicts() {
    std::vector<Rivals> starts;
    for (int state = 0; state < std::ssize(outlooks_); ++state) {
      if (paths_.distance(state) == kNever) continue;
      auto add = [&](int first, int second, TerminalSet ahead) {
        if (ahead.empty()) return;
        budget_.spend();
        starts.push_back({{{{state}, {state}}},
                          {first, second},
                          first == kNoReduction ? 1U : 0U,
                          std::move(ahead)});
      };
      const std::vector<LrItem>& completed = outlooks_[state].completed;
      for (auto one = completed.begin(); one != completed.end(); ++one) {
        const TerminalSet& on = automaton_.lookaheads[one->slot];
        add(kNoReduction, one->item.production, on.sharedWith(shiftsOf(state)));
        for (auto other = completed.begin(); other != one; ++other)
          add(other->item.production, one->item.production,
              on.sharedWith(automaton_.lookaheads[other->slot]));
      }
    }
    return starts;
  }

  // To accept is to shift the end of input.
  TerminalSet shiftsOf(int state) const {
    TerminalSet shifts = grammar_.emptySet();
    for (auto [symbol, target] : automaton_.states[state].transitions) {
      if (grammar_.isTerminal(symbol)) shifts.insert(symbol);
    }
    if (state == automaton_.states[0].successor(grammar_.start()))
      shifts.insert(grammar_.endOfInput());
    return shifts;
  }

  // True if more time would bring nothing.
  bool pursue(const Rivals& start, size_t allowance) {
    queue_.clear();
    seen_.clear();
    for (offer(start); !queue_.empty();) {
      if (seen_.size() > allowance) return false;
      Rivals rivals = std::move(queue_.extract(queue_.begin()).mapped());
      if (haveMet(rivals) && recordSentence(rivals)) return true;
      advance(rivals);
    }
    return true;
  }

  void offer(Rivals rivals) {
    constexpr Length kPerToken = 4;
    budget_.spend();
    Length tokens =
        sumOf(sumOf(shortest_.length(rivals.read), paths_.distance(rivals.stacks[0].front())),
              std::max(outlooks_[rivals.stacks[0].back()].leastToGo,
                       outlooks_[rivals.stacks[1].back()].leastToGo));
    size_t height = rivals.stacks[0].size() + rivals.stacks[1].size();
    if (tokens >= (best_ ? std::ssize(*best_) : Length{limits::kExampleLength.most})) return;
    if (height > limits::kExampleLength.most || !seen_.insert(rivals.identity()).second) return;
    Length rank = kPerToken * (tokens + rivals.detours) + static_cast<Length>(height);
    queue_.emplace(rank, std::move(rivals));
  }

  bool haveMet(const Rivals& rivals) const {
    return rivals.stacks[0].size() == 2 && rivals.stacks[0] == rivals.stacks[1] &&
           std::ranges::count(rivals.dueReductions, kNoReduction) == 2 &&
           !grammar_.isTerminal(paths_.symbolInto(rivals.stacks[0].back()));
  }

  // Earley's parser has the last word: where symbols derive ε, the two trees may become one.
  bool recordSentence(const Rivals& rivals) {
    Symbol nonterminal = paths_.symbolInto(rivals.stacks[0].back());
    Length length = sumOf(shortest_.contextLength(nonterminal), shortest_.length(rivals.read));
    if (length > Length{limits::kExampleLength.most}) return false;
    Symbols sentence = shortest_.sentenceAround(nonterminal, rivals.read);
    constexpr size_t kStepsPerToken = 20;
    budget_.spend(kStepsPerToken * sentence.size());
    if (!parseEarley(grammar_, sentence).secondTree) return false;
    if (!best_ || sentence.size() < best_->size()) best_ = std::move(sentence);
    return true;
  }

  void advance(const Rivals& rivals) {
    for (size_t side : {0, 1}) {
      if (rivals.dueReductions[side] != kNoReduction) return reduce(rivals, side);
    }
    const Outlook& outlook = outlooks_[rivals.stacks[rivals.turn].back()];
    for (auto [item, slot] : outlook.completed) {
      Rivals next = rivals;
      next.dueReductions[rivals.turn] = item.production;
      next.ahead = rivals.ahead.sharedWith(automaton_.lookaheads[slot]);
      if (!next.ahead.empty()) offer(std::move(next));
    }
    if (rivals.turn == 1) return shift(rivals);
    Rivals next = rivals;
    next.turn = 1;
    if (rivals.stacks[0].size() > 2) next.ahead = rivals.ahead.sharedWith(outlook.firstTokens);
    if (!next.ahead.empty()) offer(std::move(next));
  }

  // If the stack is too short for that, both stacks get one more state at the bottom.
  void reduce(const Rivals& rivals, size_t side) {
    int production = rivals.dueReductions[side];
    size_t length = grammar_.right(production).size();
    if (length < rivals.stacks[side].size()) {
      Rivals next = rivals;
      std::vector<int>& stack = next.stacks[side];
      stack.resize(stack.size() - length);
      stack.push_back(automaton_.states[stack.back()].successor(grammar_.left(production)));
      next.dueReductions[side] = kNoReduction;
      return offer(std::move(next));
    }
    int bottom = rivals.stacks[side].front();
    for (int before : paths_.predecessors(bottom)) {
      if (length == rivals.stacks[side].size() &&
          !mayGoOn(automaton_.states[before].successor(grammar_.left(production)), rivals.ahead))
        continue;
      Rivals next = rivals;
      for (std::vector<int>& stack : next.stacks) stack.insert(stack.begin(), before);
      next.read.insert(next.read.begin(), paths_.symbolInto(bottom));
      offer(std::move(next));
    }
  }

  bool mayGoOn(int state, const TerminalSet& ahead) const {
    const Outlook& outlook = outlooks_[state];
    return outlook.firstTokens.meets(ahead) ||
           std::ranges::any_of(outlook.completed, [&](LrItem entry) {
             return automaton_.lookaheads[entry.slot].meets(ahead);
           });
  }

  // A symbol that neither kernel expects only opens up one that they do, which seldom helps.
  void shift(const Rivals& rivals) {
    constexpr Length kDetour = 2;
    std::array tops = {rivals.stacks[0].back(), rivals.stacks[1].back()};
    for (auto [symbol, target] : automaton_.states[tops[0]].transitions) {
      int otherTarget = automaton_.states[tops[1]].successor(symbol);
      if (otherTarget == kNoState || !sets_.first(symbol).meets(rivals.ahead)) continue;
      bool isExpected = std::ranges::any_of(tops, [&, wanted = symbol](int top) {
        return std::ranges::any_of(
            kernelOf(top), [&](LrItem entry) { return grammar_.next(entry.item) == wanted; });
      });
      if (!isExpected && tops[0] == tops[1] && rivals.stacks[0] == rivals.stacks[1]) continue;
      Rivals next = rivals;
      next.stacks[0].push_back(target);
      next.stacks[1].push_back(otherTarget);
      next.read.push_back(symbol);
      next.turn = 0;
      next.ahead = anything_;
      next.detours += isExpected ? 0 : kDetour;
      offer(std::move(next));
    }
  }

  const Grammar& grammar_;
  const Sets& sets_;
  const LrAutomaton& automaton_;
  Shortest shortest_;
  LrPaths paths_;
  TerminalSet anything_;
  std::vector<Outlook> outlooks_;
  std::multimap<Length, Rivals> queue_;
  std::unordered_set<std::string> seen_;
  std::optional<Symbols> best_;
  Budget budget_{limits::kConflictSearch};
};

}  // namespace

std::optional<Symbols> findSentenceFromConflicts(const Grammar& grammar, const Sets& sets,
                                                 const LrTable& table) {
  return RivalSearch(grammar, sets, table).run();
}

}  // namespace spl::grammar
