// Judges a parser's output: does it accept or reject, and does it say so once and rightly?
#include <fmt/format.h>

#include "assignment/judge/handout.h"
#include "assignment/judge/judge.h"
#include "assignment/judge/syntax_message.h"
#include "assignment/judge/wording.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

struct ParserOutput {
  std::vector<std::string> completions;  // lines that say "Parsing complete"
  bool claimsSuccess = false;
  bool hasOwnSuccessLine = false;
  std::vector<std::string> messages;     // errors that say what is wrong
  std::vector<std::string> vagueErrors;  // such as "Parsing failed."
  std::string allErrors;
  bool hasExtraLines = false;

  bool hasErrors() const { return !messages.empty() || !vagueErrors.empty(); }
  const std::string& firstError() const { return messages.empty() ? vagueErrors[0] : messages[0]; }
};

// The first half of a message that goes on in the next line.
bool isHeading(std::string_view line) {
  std::string letters = lettersOf(line);
  return (letters == "lexicalerror" && namedCharacter(line, "$") == Naming::Nothing) ||
         (line.ends_with(':') && letters.starts_with("errorin") && !contains(letters, "expect"));
}

void addError(std::string_view line, const Expectation& expectation, ParserOutput& output) {
  bool isLexical = expectation.error && expectation.error->found.kind == TokenKind::Invalid;
  std::string_view found = isLexical ? std::string_view(expectation.error->found.text) : "";
  output.allErrors += line;
  if (!isSyntaxMessage(line) && !reportsLexicalError(line, found)) {
    output.vagueErrors.emplace_back(line);
  } else if (!output.messages.empty() && isHeading(output.messages.back()) &&
             !containsAny(lettersOf(line), {"error", "symbol"})) {
    output.messages.back().append(" ").append(line);
  } else {
    output.messages.emplace_back(line);
  }
}

ParserOutput readParserOutput(const Expectation& expectation, const Lines& lines,
                              const Habits& habits) {
  ParserOutput output;
  for (const std::string& line : lines) {
    std::string letters = lettersOf(line);
    // Looked for inside errors too, since an error without a line end runs into what follows.
    output.claimsSuccess |= contains(letters, lettersOf(kSuccessLine));
    if (isErrorLine(line, expectation)) {
      addError(line, expectation, output);
      continue;
    }
    output.claimsSuccess |=
        contains(letters, "pars") && containsAny(letters, {"success", "noerror"});
    if (saysParsingComplete(line)) {
      output.completions.push_back(line);
    } else if (habits.isSuccessLine(line)) {
      output.claimsSuccess = output.hasOwnSuccessLine = true;
    } else {
      output.hasExtraLines = true;
    }
  }
  return output;
}

void judgeAcceptance(const ParserOutput& output, Judgement& judgement) {
  if (output.hasErrors()) {
    bool isLexical = reportsLexicalError(output.firstError(), "");
    return judgement.note(isLexical ? Symptom::CharacterRejected : Symptom::Rejected);
  }
  if (output.completions.empty()) {
    return judgement.note(output.hasOwnSuccessLine ? Symptom::OwnSuccessLine
                                                   : Symptom::NoSuccessLine);
  }
  std::string_view line = output.completions[0];
  std::string_view exact = trimEnd(kSuccessLine, ".");
  if (!line.starts_with(exact) || !wordsOf(line.substr(exact.size())).empty()) {
    judgement.note(Symptom::SuccessWording);
  }
  if (output.completions.size() > 1) judgement.note(Symptom::ExtraLine);
}

Symptom judgeMessage(std::string_view line, const ExpectedError& error) {
  if (error.found.kind != TokenKind::Invalid) return judgeSyntaxMessage(line, error);
  if (!reportsLexicalError(line, error.found.text)) return Symptom::NotCalledLexical;
  bool namesAnother = namedCharacter(line, error.found.text) == Naming::Wrong;
  return namesAnother ? Symptom::WrongCharacter : Symptom::None;
}

// Messages without line ends make one line.
bool holdsSeveralMessages(std::string_view line) {
  size_t count = 0;
  for (std::string_view opening :
       {"Expected symbol", "Unexpected symbol", "Lexical Error", "Error in "}) {
    for (size_t at = line.find(opening); at != line.npos; at = line.find(opening, at + 1)) {
      count += at == 0 || line[at - 1] != ' ' || at != line.find(opening);
    }
  }
  return count > 1;
}

void judgeRejection(const ParserOutput& output, const ExpectedError& error, Judgement& judgement) {
  if (!output.hasErrors()) {
    bool accepts = output.claimsSuccess || !output.completions.empty();
    return judgement.note(accepts ? Symptom::Accepted : Symptom::Silent);
  }
  if (output.claimsSuccess) judgement.note(Symptom::SuccessAfterError);
  if (output.messages.size() > 1 || !output.completions.empty() ||
      (!output.messages.empty() && holdsSeveralMessages(output.messages[0]))) {
    judgement.note(Symptom::GoesOn);
  }
  judgement.note(judgeMessage(output.firstError(), error));
  judgement.expectsWhatItFound = expectedToken(output.firstError()) == error.found.kind;
  if (output.vagueErrors.size() > (output.messages.empty() ? 1U : 0U) ||
      (judgement.verdict == Verdict::Pass && !output.vagueErrors.empty())) {
    judgement.note(Symptom::ExtraLine);
  }
}

}  // namespace

Judgement judgeParser(const Expectation& expectation, const Lines& lines, const Habits& habits) {
  ParserOutput output = readParserOutput(expectation, lines, habits);
  Judgement judgement;
  if (expectation.error) {
    judgeRejection(output, *expectation.error, judgement);
  } else {
    judgeAcceptance(output, judgement);
  }
  if (output.hasExtraLines) judgement.note(Symptom::ExtraLine);
  judgement.answer = fmt::format("{} {} {}", output.completions.size(), output.hasOwnSuccessLine,
                                 output.allErrors);
  return judgement;
}

}  // namespace spl::assignment
