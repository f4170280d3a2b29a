#include "grammar/views/analysis_view.h"

#include <map>

#include "grammar/analysis/recursion.h"
#include "grammar/analysis/useless.h"
#include "grammar/notation/context.h"
#include "grammar/notation/writer.h"
#include "grammar/tables/classes.h"

namespace spl::grammar {
namespace {

std::string setOrNone(const Grammar& grammar, const TerminalSet& set) {
  return set.empty() ? "∅" : grammar.setText(set);
}

std::string firstText(const Grammar& grammar, const TerminalSet& first, bool isNullable) {
  if (!isNullable) return setOrNone(grammar, first);
  return fmt::format("{}{}{}", grammar.setText(first), first.empty() ? "" : " ", kEpsilon);
}

void showHelpers(const Definition& definition, Document& document) {
  if (definition.helpers.empty()) return;
  document.table({"Helper", "Stands for"});
  for (const Helper& helper : definition.helpers) {
    document.row({definition.grammar.label(helper.symbol), helper.standsFor});
  }
}

// A cell shows a set in the rounds in which it grew.
void showHistory(const Grammar& grammar, const Rounds::History& history, size_t firstRound,
                 Document& document) {
  Row header = {"Nonterminal"};
  for (size_t i = 0; i < history.size(); ++i)
    header.emplace_back(fmt::format("Round {}", firstRound + i));
  document.table(header);
  for (Symbol nonterminal : grammar.nonterminals()) {
    Row row = {grammar.label(nonterminal)};
    for (const std::vector<Rounds::Change>& round : history) {
      auto change = std::ranges::find(round, nonterminal, &Rounds::Change::nonterminal);
      row.emplace_back(change == round.end() ? "" : grammar.setText(change->set));
    }
    document.row(std::move(row));
  }
}

std::string namesOrNone(const Grammar& grammar, const Symbols& symbols, std::string_view remark) {
  return symbols.empty() ? "none" : grammar.symbols().labels(symbols) + std::string(remark);
}

void addLoopRows(const Grammar& grammar, const char* title, const std::vector<Loop>& loops,
                 Document& document) {
  if (loops.empty()) document.row({title, "none"});
  for (const Loop& loop : loops) {
    document.row(
        {std::exchange(title, ""), fmt::format("{}: {}", kindOf(loop), loopText(grammar, loop))});
  }
}

std::string typeText(const ChomskyType& type) {
  return fmt::format("{} ({}): {}", type.number, type.name(), type.reason);
}

void showRules(const std::vector<Rule>& rules, Document& document) {
  document.heading("Grammar");
  document.listing(layOutRules(ruleTexts(rules)));
}

// As a Yacc file would declare it, loosest first.
std::string precedenceText(const Grammar& grammar) {
  constexpr std::string_view kDirectives[] = {"%precedence", "%left", "%right", "%nonassoc"};
  std::map<int, std::string> lines;
  for (Symbol terminal : grammar.terminals()) {
    auto [level, associativity] = grammar.symbols().info(terminal).precedence;
    if (level == 0) continue;
    lines.try_emplace(level, kDirectives[static_cast<int>(associativity)]);
    lines[level] += " " + grammar.label(terminal);
  }
  std::string text;
  for (const auto& [level, line] : lines) text += line + "\n";
  return text;
}

}  // namespace

void showGrammar(const Definition& definition, Document& document) {
  const Grammar& grammar = definition.grammar;
  showRules(definition.rules, document);
  document.paragraph("Terminals: " + namesOrNone(grammar, grammar.inputTerminals(), ""));
  if (!grammar.hasPrecedence()) return;
  document.paragraph("Precedence, which LR tables use and the classes do not:");
  document.listing(precedenceText(grammar));
}

void showFirst(const Grammar& grammar, const Symbols& symbols, Document& document) {
  Sets sets(grammar);
  document.table({"String", "Nullable", "FIRST"});
  document.row({grammar.symbols().labelsOrEpsilon(symbols), sets.isNullable(symbols) ? "yes" : "no",
                firstText(grammar, sets.first(symbols), sets.isNullable(symbols))});
}

void showSets(const Definition& definition, Document& document) {
  const Grammar& grammar = definition.grammar;
  Sets sets(grammar);
  document.heading("Sets");
  showHelpers(definition, document);
  document.table({"Nonterminal", "Nullable", "FIRST", "FOLLOW"});
  for (Symbol symbol : grammar.nonterminals()) {
    bool isNullable = sets.isNullable(symbol);
    document.row({grammar.label(symbol), isNullable ? "yes" : "no",
                  firstText(grammar, sets.first(symbol), isNullable),
                  setOrNone(grammar, sets.follow(symbol))});
  }
  document.table({"No.", "Production", "Predict (FIRST+)"});
  for (int production : grammar.productionNumbers()) {
    document.row({std::to_string(production), grammar.productionText(production),
                  setOrNone(grammar, sets.predict(production))});
  }
}

void showRounds(const Grammar& grammar, Document& document) {
  Rounds rounds;
  Sets sets(grammar, &rounds);
  document.heading("Rounds for nullable");
  document.paragraph("A round takes the productions in order, and the last round changes nothing.");
  document.table({"Round", "Found nullable"});
  for (size_t i = 0; i < rounds.nullable.size(); ++i) {
    document.row({std::to_string(i + 1), grammar.symbols().labels(rounds.nullable[i])});
  }
  document.heading("Rounds for FIRST");
  document.paragraph("A set is shown in the rounds in which it grows, and without ε.");
  showHistory(grammar, rounds.first, 1, document);
  document.heading("Rounds for FOLLOW");
  showHistory(grammar, rounds.follow, 0, document);
}

void showProperties(const Grammar& grammar, Document& document) {
  Symbols unproductive = findUnproductive(grammar);
  document.heading("Properties");
  document.table({"Property", "Value"});
  document.row({"Start symbol", grammar.label(grammar.start())});
  document.row({"Chomsky type", typeText(chomskyType(grammar))});
  document.row({"Unreachable", namesOrNone(grammar, findUnreachable(grammar), "")});
  document.row({"Unproductive", namesOrNone(grammar, unproductive,
                                            unproductive.size() == 1 ? " (derives nothing)"
                                                                     : " (each derives nothing)")});
  addLoopRows(grammar, "Cycles", findCycles(grammar), document);
  addLoopRows(grammar, "Left recursion", findLeftRecursion(grammar), document);
}

void showClasses(const Grammar& grammar, Document& document) {
  Classes classes = classify(grammar, Sets(grammar));
  document.heading("Classes");
  document.table({"Class", "Member", "States", "Reason"});
  for (const Membership& entry : classes.memberships) {
    const char* answer = !entry.isMember ? "unknown" : *entry.isMember ? "yes" : "no";
    document.row({std::string(titleOf(entry.method)), answer,
                  entry.states ? std::to_string(*entry.states) : "", entry.reason});
  }
  const StrongLl& strong = classes.strongLl;
  std::string answer = strong.isSettled ? "no" : "unknown";
  if (strong.leastK) answer = fmt::format("k = {}", *strong.leastK);
  document.row({"Strong LL(k)", answer, "", strong.reason});
}

void showTypeOnly(const Syntax& syntax, Document& document) {
  showRules(syntax.rules, document);
  document.paragraph("Chomsky type " + typeText(chomskyTypeWithContext(syntax)) + ".");
  document.paragraph(
      "The other analyses need one symbol on each left side. A name with spaces is written "
      "<long name>.");
}

}  // namespace spl::grammar
