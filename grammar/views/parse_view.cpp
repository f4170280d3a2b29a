#include "grammar/views/parse_view.h"

#include <fmt/format.h>

#include "support/spelling.h"
#include "support/text.h"

namespace spl::grammar {
namespace {

std::string expectation(const Grammar& grammar, const TerminalSet& expected, bool inBackticks) {
  std::vector<std::string> names;
  for (Symbol terminal : expected.elements()) {
    const std::string& label = grammar.label(terminal);
    names.push_back(terminal == grammar.endOfInput() ? "the end of input"
                    : inBackticks                    ? backticked(label)
                                                     : label);
  }
  return names.empty() ? "no sentence goes on from here" : "expected " + listed(names, "or");
}

std::string verdictOn(const ParsedInput& input) {
  const Parse& result = input.result;
  if (result.secondTree)
    return "Accepted. The input has more than one tree, and this is one of them.";
  if (result.tree) return "Accepted.";
  auto [position, expected] = *result.rejection;
  std::string place = position == input.sentence.tokens.size()
                          ? "the end of input"
                          : fmt::format("token {}, {}", position + 1, input.word(position));
  return fmt::format("Rejected at {}: {}.", place, expectation(input.grammar, expected, false));
}

std::string spellingHelp(const Grammar& grammar, std::string_view word) {
  std::vector<std::string_view> names;
  for (Symbol terminal : grammar.terminals()) names.emplace_back(grammar.symbols().name(terminal));
  names.pop_back();
  auto closest = closestSpelling(word, names);
  return closest ? fmt::format("did you mean {}?", backticked(*closest))
                 : "the input is written in the grammar's terminals, with spaces between words";
}

}  // namespace

ParsedInput::ParsedInput(const Grammar& language, const SourceFile& text, Method by,
                         Preference preference)
    : grammar(isLr(by) ? language.forLr() : language),
      source(text),
      method(by),
      sentence(readSentence(language, text.text())),
      result(parse(grammar, sentence.tokens, by, preference)) {}

std::string ParsedInput::word(size_t position) const {
  Symbol token = tokenAt(grammar, sentence.tokens, position);
  return token == kNoSymbol ? printable(source.text(sentence.ranges[position]))
                            : grammar.label(token);
}

void showParse(const ParsedInput& input, ParseParts parts, Document& document,
               const TreeShower& showTree) {
  const Grammar& grammar = input.result.treeGrammar(input.grammar);
  const std::optional<ParseTree>& tree = input.result.tree;
  if (parts.trace) showWorking(input, document);
  if (tree && parts.derivations) {
    document.heading("Derivations");
    showDerivation(grammar, *tree, Side::Leftmost, document);
    showDerivation(grammar, *tree, Side::Rightmost, document);
  }
  if (tree && parts.tree) {
    document.heading("Parse tree");
    showTree(grammar, *tree, document);
  }
  if (!input.result.settled.empty()) document.table({"Settled on the way"});
  for (const std::string& conflict : input.result.settled) document.row({conflict});
  document.paragraph(verdictOn(input));
  if (input.result.missesASentence) {
    document.paragraph(
        "Yet the rules derive the input: the way that conflicts are settled rules it out.");
  }
  if (input.grammar.hasPrecedence() && !isLr(input.method) && tree &&
      (input.result.secondTree || input.method != Method::Earley))
    document.paragraph("This method ignores precedence. The LR methods, such as lalr, use it.");
}

Diagnostic rejectionDiagnostic(const ParsedInput& input) {
  auto [position, expected] = *input.result.rejection;
  Diagnostic diagnostic = {.code = "not-a-sentence", .range = input.sentence.ranges[position]};
  Symbol token = tokenAt(input.grammar, input.sentence.tokens, position);
  std::string found = backticked(input.word(position));
  if (token == kNoSymbol) {
    found += " is not a terminal of the grammar";
    diagnostic.help = spellingHelp(input.grammar, input.word(position));
  } else {
    found = token == input.grammar.endOfInput() ? "the input ends too soon" : "unexpected " + found;
  }
  diagnostic.message = found + "; " + expectation(input.grammar, expected, true);
  return diagnostic;
}

std::string_view nameOf(Trace::Move move) {
  constexpr std::string_view kNames[] = {"expand", "try",    "match",  "backtrack",
                                         "shift",  "reduce", "accept", "error"};
  return kNames[static_cast<int>(move)];
}

std::string_view nameOf(EarleyItem::Source source) {
  constexpr std::string_view kNames[] = {"start", "predict", "scan", "complete"};
  return kNames[static_cast<int>(source)];
}

}  // namespace spl::grammar
