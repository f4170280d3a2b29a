#include "grammar/tables/lr_table.h"

#include <fmt/format.h>

namespace spl::grammar {

std::string LrAction::text() const {
  if (kind == Kind::Accept) return "acc";
  return (kind == Kind::Shift ? 's' : 'r') + std::to_string(number);
}

LrTable::LrTable(const Grammar& grammar, const Sets& sets, Method method)
    : grammar_(grammar), method_(method), automaton_(buildAutomaton(grammar, sets, method)) {
  rows_.reserve(automaton_.states.size());
  for (const LrState& each : automaton_.states) {
    rows_.push_back(makeRow(each, sets));
    for (uint64_t word : rows_.back().crowded.words()) conflictCount_ += std::popcount(word);
  }
}

LrTable::Row LrTable::makeRow(const LrState& state, const Sets& sets) const {
  TerminalSet shifts = grammar_.emptySet();
  for (Transition transition : state.transitions) {
    if (grammar_.isTerminal(transition.symbol)) shifts.insert(transition.symbol);
  }
  Row row = {{}, shifts, grammar_.emptySet()};
  for (LrItem entry : state.items) {
    if (grammar_.next(entry.item) != kNoSymbol) continue;
    TerminalSet on = reductionLookaheads(entry, shifts, sets);
    row.crowded.merge(row.filled.sharedWith(on));
    row.filled.merge(on);
    row.reductions.push_back({entry.item.production, std::move(on)});
  }
  std::ranges::sort(row.reductions, {}, &Reduction::production);
  return row;
}

TerminalSet LrTable::reductionLookaheads(LrItem completed, const TerminalSet& shifts,
                                         const Sets& sets) const {
  if (automaton_.hasLookaheads()) return automaton_.lookaheads[completed.slot];
  TerminalSet on = grammar_.emptySet();
  if (completed.item.production == kAugmentedProduction) {
    // Without a lookahead, LR(0) cannot choose between accepting and any shift.
    if (method_ == Method::Lr0) on = shifts;
    on.insert(grammar_.endOfInput());
  } else if (method_ == Method::Slr) {
    on = sets.follow(grammar_.left(completed.item.production));
  } else {
    for (Symbol terminal : grammar_.terminals()) on.insert(terminal);
  }
  return on;
}

std::vector<LrAction> LrTable::actions(int state, Symbol terminal) const {
  std::vector<LrAction> cell;
  int target = automaton_.states[state].successor(terminal);
  if (target != kNoState) cell.push_back({LrAction::Kind::Shift, target});
  for (const Reduction& reduction : rows_[state].reductions) {
    if (!reduction.on.contains(terminal)) continue;
    bool accepts = reduction.production == kAugmentedProduction;
    cell.push_back(
        {accepts ? LrAction::Kind::Accept : LrAction::Kind::Reduce, reduction.production});
  }
  return cell;
}

std::vector<LrConflict> LrTable::conflicts(size_t most) const {
  std::vector<LrConflict> found;
  for (int number = 0; number < stateCount(); ++number) {
    for (Symbol terminal : rows_[number].crowded.elements()) {
      if (found.size() == most) return found;
      found.push_back({number, terminal});
    }
  }
  return found;
}

std::vector<std::pair<LrAction, Item>> LrTable::causesOf(LrConflict conflict) const {
  std::vector<std::pair<LrAction, Item>> causes;
  for (LrAction action : actions(conflict.state, conflict.terminal)) {
    if (action.kind != LrAction::Kind::Shift) {
      int length = static_cast<int>(grammar_.right(action.number).size());
      causes.emplace_back(action, Item{action.number, length});
      continue;
    }
    for (LrItem entry : state(conflict.state).items) {
      if (grammar_.next(entry.item) == conflict.terminal) causes.emplace_back(action, entry.item);
    }
  }
  return causes;
}

std::string LrTable::kindOf(LrConflict conflict) const {
  constexpr std::string_view kWords[] = {"shift", "reduce", "accept"};
  std::vector<LrAction> cell = actions(conflict.state, conflict.terminal);
  return fmt::format("{}/{}", kWords[static_cast<int>(cell[0].kind)],
                     kWords[static_cast<int>(cell[1].kind)]);
}

std::string LrTable::describe(LrConflict conflict) const {
  return fmt::format("{} conflict in state {} on {}", kindOf(conflict), conflict.state,
                     grammar_.label(conflict.terminal));
}

}  // namespace spl::grammar
