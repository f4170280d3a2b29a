// Parsing one input by any method, with the working kept.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "grammar/core/method.h"
#include "grammar/parsing/trace.h"
#include "grammar/parsing/tree.h"

namespace spl::grammar {

struct EarleyItem {
  enum class Source { Start, Predict, Scan, Complete };

  Item item;
  int origin;
  Source source;
};

struct EarleyChart {
  std::vector<std::vector<EarleyItem>> sets;
};

struct CykChart {
  Grammar normalForm;  // the chart and the tree use this grammar; its terminals are the user's
  bool wasConverted;
  std::vector<std::vector<Symbols>> cells;  // [length - 1][first token]
};

struct Rejection {
  size_t position;  // of the first token that cannot continue the input; its length for the end
  TerminalSet expected;
};

struct Parse {
  std::variant<Trace, EarleyChart, CykChart> working;
  std::optional<ParseTree> tree;        // if the input is a sentence
  std::optional<Rejection> rejection;   // if it is not
  std::optional<ParseTree> secondTree;  // only Earley's method looks for one
  std::vector<std::string> settled;  // the conflicts that the parser met, with its choice in each
  bool usedPreference = false;       // in one of them, and not only precedence
  bool missesASentence = false;      // It rejected a sentence, because of those choices.

  const Grammar& treeGrammar(const Grammar& parsedWith) const {
    const auto* chart = std::get_if<CykChart>(&working);
    return chart != nullptr ? chart->normalForm : parsedWith;
  }
};

// The grammar is outside the class that a method can handle.
class UnfitMethod : public Failure {
 public:
  UnfitMethod(std::string_view reason, std::string_view help)
      : Failure(ExitStatus::BadEnvironment,
                fmt::format("{}\nhelp: {}; --method=earley fits every grammar", reason, help)) {}
};

// `tokens` has no `$`, and kNoSymbol for what is not a terminal. Throws UnfitMethod and
// LimitExceeded, and always ends.
Parse parse(const Grammar& grammar, SymbolSpan tokens, Method method, Preference preference = {});

Parse parseLl1(const Grammar& grammar, SymbolSpan tokens, Preference preference);
Parse parseByBacktracking(const Grammar& grammar, SymbolSpan tokens);
Parse parseLr(const Grammar& grammar, SymbolSpan tokens, Method method, Preference preference);
Parse parseEarley(const Grammar& grammar, SymbolSpan tokens);
Parse parseCyk(const Grammar& grammar, SymbolSpan tokens);

// What to try on a table with conflicts that `preference` leaves open.
std::string conflictHelp(Method method, Preference preference);

inline Symbol tokenAt(const Grammar& grammar, SymbolSpan tokens, size_t position) {
  return position < tokens.size() ? tokens[position] : grammar.endOfInput();
}

}  // namespace spl::grammar
