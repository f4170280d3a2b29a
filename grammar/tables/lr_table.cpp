#include "grammar/tables/lr_table.h"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/core/limits.h"

namespace spl::grammar {

std::string LrAction::text() const {
  if (kind == Kind::Accept) return "acc";
  return (kind == Kind::Shift ? 's' : 'r') + std::to_string(number);
}

std::string_view Settlement::outcomeName() const {
  constexpr std::string_view kNames[] = {"shift", "reduce", "error"};
  return kNames[static_cast<int>(outcome)];
}

LrTable::LrTable(const Grammar& grammar, const Sets& sets, Method method, Preference preference)
    : grammar_(grammar),
      method_(method),
      preference_(preference),
      automaton_(buildAutomaton(grammar, sets, method)) {
  rows_.reserve(automaton_.states.size());
  for (int number = 0; number < stateCount(); ++number) rows_.push_back(makeRow(number, sets));
  if (!settlements_.empty()) forgetUnreachableStates();
  for (const Row& row : rows_) conflictCount_ += row.crowded.size();
}

LrTable::Row LrTable::makeRow(int number, const Sets& sets) {
  TerminalSet none = grammar_.emptySet();
  Row row = {none, {}, none, none, none};
  for (Transition transition : state(number).transitions) {
    if (grammar_.isTerminal(transition.symbol)) row.shifts.insert(transition.symbol);
  }
  for (LrItem entry : state(number).items) {
    if (grammar_.next(entry.item) != kNoSymbol) continue;
    row.reductions.push_back({entry.item.production, reductionLookaheads(entry, row.shifts, sets)});
  }
  std::ranges::sort(row.reductions, {}, &Reduction::production);
  for (Reduction& reduction : row.reductions) applyPrecedence(number, reduction, row);
  row.filled = row.shifts;
  for (const Reduction& reduction : row.reductions) {
    row.crowded.merge(row.filled.sharedWith(reduction.on));
    row.filled.merge(reduction.on);
  }
  // An error beats a reduction that took no part in the dispute.
  for (Symbol terminal : row.errors.elements()) {
    if (row.crowded.contains(terminal)) continue;
    row.filled.erase(terminal);
    for (Reduction& reduction : row.reductions) reduction.on.erase(terminal);
  }
  return row;
}

void LrTable::applyPrecedence(int number, Reduction& reduction, Row& row) {
  using enum Settlement::Outcome;
  int level = grammar_.precedenceOf(reduction.production);
  if (level == 0) return;
  for (Symbol terminal : reduction.on.sharedWith(row.shifts).elements()) {
    auto [rival, associativity] = grammar_.symbols().info(terminal).precedence;
    if (rival == 0 || (rival == level && associativity == Associativity::Unknown)) continue;
    Settlement::Outcome outcome = rival > level ? Shift : Reduce;
    if (rival == level && associativity != Associativity::Left)
      outcome = associativity == Associativity::Right ? Shift : Error;
    if (outcome != Shift) row.shifts.erase(terminal);
    if (outcome != Reduce) reduction.on.erase(terminal);
    if (outcome == Error) row.errors.insert(terminal);
    settlements_.push_back({{number, terminal}, reduction.production, outcome});
    enforce(limits::kLrItems, settlements_.size());
  }
}

// A state that only removed shifts led to keeps its number and its row, but its conflicts do not
// count. Bison drops such states.
void LrTable::forgetUnreachableStates() {
  std::vector<bool> reached(rows_.size());
  reached[0] = true;
  for (std::vector<int> pending = {0}; !pending.empty();) {
    int number = pending.back();
    pending.pop_back();
    for (Transition transition : state(number).transitions) {
      if (reached[transition.target] || !follows(number, transition)) continue;
      reached[transition.target] = true;
      pending.push_back(transition.target);
    }
  }
  for (size_t number = 0; number < rows_.size(); ++number) {
    if (!reached[number]) rows_[number].crowded = grammar_.emptySet();
  }
  std::erase_if(settlements_, [&](const Settlement& each) { return !reached[each.cell.state]; });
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
  if (rows_[state].shifts.contains(terminal))
    cell.push_back({LrAction::Kind::Shift, automaton_.states[state].successor(terminal)});
  for (const Reduction& reduction : rows_[state].reductions) {
    if (!reduction.on.contains(terminal)) continue;
    bool accepts = reduction.production == kAugmentedProduction;
    cell.push_back(
        {accepts ? LrAction::Kind::Accept : LrAction::Kind::Reduce, reduction.production});
  }
  return cell;
}

std::vector<LrAction> LrTable::preferredActions(int state, Symbol terminal) const {
  std::vector<LrAction> cell = actions(state, terminal);
  if (cell.size() < 2 || !preference_.any()) return cell;
  if (rows_[state].errors.contains(terminal)) return {};
  // To accept is to shift the end of input. LR(0) would do it on other terminals too.
  if (terminal != grammar_.endOfInput()) std::erase(cell, LrAction{LrAction::Kind::Accept, 0});
  bool shifts = cell.front().kind != LrAction::Kind::Reduce;
  if (shifts && preference_.shift) return {cell.front()};
  if (shifts && preference_.reduce && cell.size() > 1) {
    cell.erase(cell.begin());
    shifts = false;
  }
  if (preference_.earlier) cell.resize(std::min<size_t>(cell.size(), shifts ? 2 : 1));
  return cell;
}

ConflictKinds LrTable::conflictKinds() const {
  ConflictKinds kinds;
  for (auto [number, terminal] : conflicts(conflictCount_)) {
    std::vector<LrAction> cell = actions(number, terminal);
    size_t shifts = cell.front().kind == LrAction::Kind::Reduce ? 0 : 1;
    kinds.shiftReduce += shifts;
    kinds.reduceReduce += cell.size() - shifts - 1;
  }
  return kinds;
}

std::pair<LrConflict, size_t> LrTable::openConflicts() const {
  std::vector<LrConflict> open = conflicts(preference_.any() ? conflictCount_ : 1);
  std::erase_if(open,
                [&](auto cell) { return preferredActions(cell.state, cell.terminal).size() < 2; });
  return {open.empty() ? LrConflict() : open.front(),
          preference_.any() ? open.size() : conflictCount_};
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
