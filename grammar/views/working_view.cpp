// The working of a parse: a trace of stack, input and action, or a chart.
#include "grammar/reading/reader.h"
#include "grammar/views/parse_view.h"

namespace spl::grammar {
namespace {

std::string stackText(const Grammar& grammar, const Trace& trace, Trace::Stack stack) {
  std::string text;
  for (Trace::Entry entry : trace.bottomToTop(stack)) {
    if (entry.symbol != kNoSymbol) text.append(grammar.label(entry.symbol)).append(" ");
    if (entry.state != kNoState) text.append(std::to_string(entry.state)).append(" ");
  }
  text.pop_back();
  return text;
}

std::string remainingInput(const ParsedInput& input, size_t position) {
  std::string text;
  for (; position < input.sentence.tokens.size(); ++position) text += input.word(position) + " ";
  return text + "$";
}

std::string actionText(const ParsedInput& input, const Trace::Step& step) {
  using Move = Trace::Move;
  std::string name(nameOf(step.move));
  switch (step.move) {
    case Move::Expand:
    case Move::Try: return name + " " + input.grammar.productionText(step.number);
    case Move::Match: return name + " " + input.word(step.position);
    case Move::Shift: return fmt::format("s{}: shift {}", step.number, input.word(step.position));
    case Move::Reduce:
      return fmt::format("r{}: reduce {}", step.number, input.grammar.productionText(step.number));
    default: return name;
  }
}

void showSteps(const ParsedInput& input, const Trace& trace, Document& document) {
  document.heading(fmt::format("{} trace", titleOf(input.method)));
  document.table({"Step", "Stack", "Input", "Action"});
  size_t number = 0;
  for (const Trace::Step& step : trace.steps()) {
    document.row({std::to_string(++number), stackText(input.grammar, trace, step.stack),
                  remainingInput(input, step.position),
                  actionText(input, step) + (step.settlesConflict ? " (a settled conflict)" : "")});
  }
}

void showSteps(const ParsedInput& input, const EarleyChart& chart, Document& document) {
  document.heading("Earley chart");
  document.table({"Set", "After", "Item", "Origin", "By"});
  for (size_t set = 0; set < chart.sets.size(); ++set) {
    std::string title = std::to_string(set);
    std::string token = set == 0 ? "" : input.word(set - 1);
    for (const EarleyItem& entry : chart.sets[set]) {
      document.row({std::exchange(title, ""), std::exchange(token, ""),
                    input.grammar.itemText(entry.item), std::to_string(entry.origin),
                    std::string(nameOf(entry.source))});
    }
  }
}

void showSteps(const ParsedInput& input, const CykChart& chart, Document& document) {
  const Grammar& grammar = chart.normalForm;
  if (chart.wasConverted) {
    document.heading("Chomsky normal form");
    bool isEmpty = grammar.productionCount() == 0;
    document.paragraph(isEmpty ? "No production is left, as the start symbol derives nothing."
                               : "CYK needs this form, so the chart and the tree use it.");
    if (!isEmpty) document.listing(grammarText(grammar));
  }
  document.heading("CYK chart");
  document.paragraph("A cell has the nonterminals that derive so many tokens from its column on.");
  Row header = {"Length"};
  for (size_t i = 0; i < chart.cells.size(); ++i) header.emplace_back(input.word(i));
  document.table(header);
  for (size_t length = 1; length <= chart.cells.size(); ++length) {
    Row row = {std::to_string(length)};
    for (const Symbols& cell : chart.cells[length - 1]) {
      row.emplace_back(cell.empty() ? "∅" : grammar.symbols().labels(cell));
    }

    document.row(std::move(row));
  }
}

}  // namespace

void showWorking(const ParsedInput& input, Document& document) {
  std::visit([&](const auto& working) { showSteps(input, working, document); },
             input.result.working);
}

}  // namespace spl::grammar
