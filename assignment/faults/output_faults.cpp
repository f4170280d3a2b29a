#include "assignment/faults/output_faults.h"

#include <algorithm>

#include "assignment/faults/mistakes.h"

namespace spl::assignment {
namespace {

using After = OutputFault::After;

constexpr std::string_view kStopAtError = "Call `exit` as soon as the error has been printed.";
constexpr std::string_view kPrintSuccess =
    "Print `Parsing complete. No errors.` once the whole file has been parsed.";

// The first that fits is taken.
constexpr OutputFault kOutputFaults[] = {
    {"extra-line", Symptom::ExtraLine, After::Anything, "",
     "Print only what the handout shows: no banner, trace or copy of the input."},
    {"success-line-wording", Symptom::SuccessWording, After::Anything, "", kPrintSuccess},
    {"error-wording", Symptom::ErrorWording},
    {"prints-scan-eof", Symptom::ScanEofPrinted},
    {"token-layout", Symptom::TokenLayout, After::Anything, "",
     "Print one token a line: `ID, x` and `NUMBER, 7`, and the others by name alone."},
    {"unfinished-error-line", Symptom::UnfinishedLine, After::Anything, "",
     "End the message with `\\n`."},
    {"no-success-line", Symptom::NoSuccessLine, After::Anything, "", kPrintSuccess},
    {"wrong-success-line", Symptom::OwnSuccessLine, After::Anything,
     "The success line is your own, and not the handout's.", kPrintSuccess},
    {"goes-on-after-lexical-error", Symptom::GoesOn, After::LexicalError,
     "The parser goes on after a lexical error.", kStopAtError, "success-after-lexical-error"},
    {"goes-on-after-syntax-error", Symptom::GoesOn, After::Anything,
     "The parser goes on after a syntax error.", kStopAtError, "success-after-syntax-error"},
    {"success-after-lexical-error", Symptom::SuccessAfterError, After::LexicalError,
     "The parser goes on after a lexical error, and can then report success.", kStopAtError},
    {"success-after-syntax-error", Symptom::SuccessAfterError, After::Anything,
     "The parser goes on after a syntax error, and can then report success.", kStopAtError},
    {"handout-message", Symptom::NotTheHandoutsMessage, After::Anything,
     "An example in the handout gets another message than the one shown there."},
    {"wrong-expected-token", Symptom::ExpectsWrongToken, After::Anything,
     "Errors ask for a token that cannot stand there.",
     "Check what is passed to the message, and that the names are in the order of the tokens."},
    {"expects-token-found", Symptom::ExpectsWrongToken, After::Anything,
     "`Expected symbol` names the token that was found, and not the one that was expected.",
     "Print the name of the token that the grammar asks for."},
    {"wrong-construct", Symptom::WrongConstruct},
    {"wrong-unexpected-token", Symptom::WrongTokenFound},
    {"vague-error", Symptom::VagueError},
    {"wrong-character-after-colon", Symptom::WrongCharacter, After::LoneColon,
     "For a `:` without `=`, the error names another character.",
     "It is the colon that starts no token, and not what follows it.", "wrong-character"},
    {"wrong-character", Symptom::WrongCharacter},
    {"lexical-errors-left-out", Symptom::ErrorsLeftOut},
    {"wrong-tokens-around-colon", Symptom::WrongToken, After::LoneColon,
     "Tokens are lost or added around a `:` without `=`.",
     "Report the colon, and leave the character after it to be scanned.",
     "wrong-tokens-around-error"},
    {"wrong-tokens-around-error", Symptom::WrongToken, After::Anything,
     "Tokens are lost or added around a lexical error.",
     "Print the tokens before it. Then stop, or skip that one character and go on."},
};

bool comesAfter(After after, const Lexeme* error) {
  bool isLexical = error != nullptr && error->kind == TokenKind::Invalid;
  if (after == After::LoneColon) return isLexical && error->text == ":";
  return after == After::Anything || isLexical;
}

}  // namespace

Fault OutputFault::fault() const {
  return {std::string(id), std::string(heading.empty() ? describe(symptom) : heading),
          std::string(advice)};
}

std::span<const OutputFault> outputFaults() { return kOutputFaults; }

const OutputFault* outputFaultFor(Symptom symptom, const Expectation& expectation) {
  const Lexeme* error = firstError(expectation);
  if (symptom >= Symptom::WrongToken && symptom <= Symptom::TokensAdded) {
    symptom = Symptom::WrongToken;
  }
  for (const OutputFault& fault : kOutputFaults) {
    if (fault.symptom == symptom && comesAfter(fault.after, error)) return &fault;
  }
  return nullptr;
}

const OutputFault& expectsTokenFound() {
  return *std::ranges::find(kOutputFaults, "expects-token-found", &OutputFault::id);
}

}  // namespace spl::assignment
