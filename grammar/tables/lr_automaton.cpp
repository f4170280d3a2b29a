#include "grammar/tables/lr_automaton.h"

#include <numeric>
#include <unordered_map>

#include "grammar/core/limits.h"

namespace spl::grammar {
namespace {

constexpr int kNoSlot = -1;

// Every lookahead in one slot belongs in the other too.
struct Flow {
  int from;
  int to;
};

class AutomatonBuilder {
 public:
  AutomatonBuilder(const Grammar& grammar, const Sets& sets, Method method)
      : grammar_(grammar),
        sets_(sets),
        isCanonical_(method == Method::Lr1),
        hasLookaheads_(isCanonical_ || method == Method::Lalr),
        closureSlots_(grammar.symbols().size(), kNoSlot),
        kernels_(closureSlots_.size()) {}

  // LALR(1) and LR(1) lookaheads obey the same flows. LR(1) settles them within each state, as they
  // tell its successors apart; LALR(1) lets them run across the whole LR(0) automaton at the end.
  LrAutomaton run() {
    int first = addSlot();
    if (hasLookaheads_) lookaheads()[first].insert(grammar_.endOfInput());
    automaton_.states.push_back({{{{kAugmentedProduction, 0}, first}}, 1});
    for (size_t state = 0; state < automaton_.states.size(); ++state) {
      close(automaton_.states[state].items);
      if (isCanonical_) settleFlows();
      addTransitions(state);
    }
    settleFlows();
    return std::move(automaton_);
  }

 private:
  std::vector<TerminalSet>& lookaheads() { return automaton_.lookaheads; }

  int addSlot() {
    if (!hasLookaheads_) return 0;
    lookaheads().push_back(grammar_.emptySet());
    items_.spend(lookaheads().back().words().size() / 8);  // Wide sets weigh as much as items do.
    return static_cast<int>(lookaheads().size()) - 1;
  }

  void close(std::vector<LrItem>& items) {
    Symbols opened;
    for (size_t i = 0; i < items.size(); ++i) {
      LrItem parent = items[i];
      if (!grammar_.expectsNonterminal(parent.item) || leavesNoLookahead(parent.item)) continue;
      Symbol nonterminal = grammar_.next(parent.item);
      int& slot = closureSlots_[nonterminal];
      if (slot == kNoSlot) {
        slot = addSlot();
        opened.push_back(nonterminal);
        for (int number : grammar_.productionsOf(nonterminal)) items.push_back({{number, 0}, slot});
      }
      if (hasLookaheads_) passLookaheads(parent, slot);
    }
    for (Symbol nonterminal : opened) closureSlots_[nonterminal] = kNoSlot;
    items_.spend(items.size());
  }

  // An LR(1) item needs a lookahead, and an unproductive symbol may have none to give.
  bool leavesNoLookahead(Item parent) const {
    Item rest = parent.advanced();
    return isCanonical_ && !sets_.isNullable(rest) && sets_.first(rest).empty();
  }

  void passLookaheads(LrItem parent, int slot) {
    Item rest = parent.item.advanced();
    lookaheads()[slot].merge(sets_.first(rest));
    if (sets_.isNullable(rest)) flows_.push_back({parent.slot, slot});
  }

  void addTransitions(size_t state) {
    Symbols symbols;
    for (LrItem entry : automaton_.states[state].items) {
      Symbol symbol = grammar_.next(entry.item);
      if (symbol == kNoSymbol) continue;
      if (kernels_[symbol].empty()) symbols.push_back(symbol);
      kernels_[symbol].push_back({entry.item.advanced(), entry.slot});
    }
    std::vector<Transition> transitions;
    transitions.reserve(symbols.size());
    for (Symbol symbol : symbols) {
      transitions.push_back({symbol, stateFor(kernels_[symbol])});
      kernels_[symbol].clear();
    }
    std::ranges::sort(transitions, {}, &Transition::symbol);
    automaton_.states[state].transitions = std::move(transitions);
  }

  // The items of `kernel` still have the slots of the state that they come from.
  int stateFor(const std::vector<LrItem>& kernel) {
    auto [entry, isNew] = known_.try_emplace(identityOf(kernel), automaton_.states.size());
    if (isNew) addState(kernel);
    if (hasLookaheads_ && !isCanonical_) {
      const LrState& target = automaton_.states[entry->second];
      for (size_t i = 0; i < target.kernelSize; ++i) {
        auto source = std::ranges::lower_bound(sorted_, indexOf(target.items[i]), {},
                                               [&](LrItem item) { return indexOf(item); });
        flows_.push_back({source->slot, target.items[i].slot});
      }
    }
    return entry->second;
  }

  void addState(std::vector<LrItem> kernel) {
    enforce(limits::kStates, automaton_.states.size() + 1);
    for (LrItem& entry : kernel) {
      int source = std::exchange(entry.slot, addSlot());
      if (hasLookaheads_) lookaheads()[entry.slot] = lookaheads()[source];
    }
    size_t size = kernel.size();
    automaton_.states.push_back({std::move(kernel), size});
  }

  int indexOf(LrItem entry) const { return grammar_.indexOf(entry.item); }

  // Bytes that are equal for equal kernels, whatever their order. Leaves the kernel in sorted_.
  const std::string& identityOf(const std::vector<LrItem>& kernel) {
    sorted_ = kernel;
    std::ranges::sort(sorted_, {}, [&](LrItem entry) { return indexOf(entry); });
    identity_.clear();
    for (LrItem entry : sorted_) {
      int index = indexOf(entry);
      identity_.append(reinterpret_cast<const char*>(&index), sizeof index);
      if (!isCanonical_) continue;
      std::span words = lookaheads()[entry.slot].words();
      identity_.append(reinterpret_cast<const char*>(words.data()), words.size_bytes());
    }
    return identity_;
  }

  void settleFlows() {
    for (bool changed = !flows_.empty(); changed;) {
      changed = false;
      flowSteps_.spend(flows_.size() * lookaheads().front().words().size());
      for (Flow flow : flows_) changed |= lookaheads()[flow.to].merge(lookaheads()[flow.from]);
    }
    flows_.clear();
  }

  const Grammar& grammar_;
  const Sets& sets_;
  bool isCanonical_;
  bool hasLookaheads_;
  LrAutomaton automaton_;
  std::unordered_map<std::string, int> known_;
  std::vector<Flow> flows_;
  Budget items_{limits::kLrItems};
  Budget flowSteps_{limits::kLookaheadFlow};

  // Scratch space, kept between states to spare allocations.
  std::vector<int> closureSlots_;
  std::vector<std::vector<LrItem>> kernels_;
  std::vector<LrItem> sorted_;
  std::string identity_;
};

}  // namespace

int LrState::successor(Symbol symbol) const {
  auto found = std::ranges::lower_bound(transitions, symbol, {}, &Transition::symbol);
  return found != transitions.end() && found->symbol == symbol ? found->target : kNoState;
}

size_t LrAutomaton::transitionCount() const {
  size_t count = 0;
  for (const LrState& state : states) count += state.transitions.size();
  return count;
}

LrAutomaton buildAutomaton(const Grammar& grammar, const Sets& sets, Method method) {
  return AutomatonBuilder(grammar, sets, method).run();
}

}  // namespace spl::grammar
