// Judges a parser's output: does it accept or reject, and does it say so once and rightly?
#include <fmt/format.h>

#include "assignment/judge/handout.h"
#include "assignment/judge/judge.h"
#include "assignment/judge/syntax_message.h"
#include "assignment/judge/token_lines.h"
#include "assignment/judge/wording.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

struct ParserOutput {
  std::vector<std::string> completions;  // lines that say "Parsing complete"
  bool claimsSuccess = false;
  std::vector<std::string> messages;     // errors that say what is wrong
  std::vector<std::string> vagueErrors;  // such as "Parsing failed."
  std::string allErrors;
  bool hasExtraLines = false;
};

std::string lettersOf(std::string_view line) {
  std::string letters;
  std::ranges::copy_if(lowerCase(line), std::back_inserter(letters), isAlphabetic);
  return letters;
}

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

ParserOutput readParserOutput(const Expectation& expectation, const Lines& lines) {
  ParserOutput output;
  for (const std::string& line : lines) {
    std::string letters = lettersOf(line);
    // Looked for inside errors too, since an error without a line end runs into what follows.
    output.claimsSuccess |= contains(letters, lettersOf(kSuccessLine));
    if (reportsError(line) && !readTokenLine(line) && !echoesInput(line, expectation)) {
      addError(line, expectation, output);
      continue;
    }
    output.claimsSuccess |=
        contains(letters, "pars") && containsAny(letters, {"success", "noerror"});
    if (containsAny(letters, {"parsingcomplete", "parsecomplete"})) {
      output.completions.push_back(line);
    } else {
      output.hasExtraLines = true;
    }
  }
  return output;
}

Judgement judgeAcceptance(const ParserOutput& output) {
  if (!output.messages.empty() || !output.vagueErrors.empty()) {
    const auto& errors = output.messages.empty() ? output.vagueErrors : output.messages;
    return {Verdict::Wrong, "A valid program is rejected.", lettersOf(errors[0])};
  }
  if (output.completions.empty()) return {Verdict::Misreported, "The success line is missing."};
  std::string_view line = output.completions[0];
  std::string_view exact = trimEnd(kSuccessLine, ".");
  if (!line.starts_with(exact) || !wordsOf(line.substr(exact.size())).empty()) {
    return {Verdict::Cosmetic, "The success line is not quite the handout's."};
  }
  if (output.hasExtraLines || output.completions.size() > 1) {
    return {Verdict::Cosmetic, "There is a line that the handout does not show."};
  }
  return {};
}

Judgement judgeMessage(std::string_view line, const ExpectedError& error) {
  if (error.found.kind != TokenKind::Invalid) return judgeSyntaxMessage(line, error);
  if (!reportsLexicalError(line, error.found.text)) {
    return {Verdict::Misreported, "The error does not say that a character was not recognised."};
  }
  if (namedCharacter(line, error.found.text) == Naming::Wrong) {
    return {Verdict::Misreported, "The lexical error names the wrong character."};
  }
  return {};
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

Judgement judgeRejection(const ParserOutput& output, const ExpectedError& error) {
  if (output.messages.empty() && output.vagueErrors.empty()) {
    bool isLexical = error.found.kind == TokenKind::Invalid;
    std::string detail =
        isLexical ? "lexical" : error.courseLine.substr(0, error.courseLine.find(':'));
    if (error.courseLine.starts_with("Expected")) detail = error.courseLine;
    bool accepts = output.claimsSuccess || !output.completions.empty();
    return {Verdict::Wrong,
            accepts ? "An invalid program is accepted."
                    : "No error is reported for an invalid program.",
            detail};
  }
  if (output.claimsSuccess) return {Verdict::Wrong, "Success is printed after an error."};
  if (output.messages.size() > 1 || !output.completions.empty() ||
      (!output.messages.empty() && holdsSeveralMessages(output.messages[0]))) {
    return {Verdict::Misreported, "The parser goes on after the first error."};
  }
  Judgement judgement =
      judgeMessage(output.messages.empty() ? output.vagueErrors[0] : output.messages[0], error);
  if (judgement.verdict == Verdict::Pass && (output.hasExtraLines || !output.vagueErrors.empty())) {
    return {Verdict::Cosmetic, "There is a line that the handout does not show."};
  }
  return judgement;
}

}  // namespace

Judgement judgeParser(const Expectation& expectation, const Lines& lines) {
  ParserOutput output = readParserOutput(expectation, lines);
  Judgement judgement =
      expectation.error ? judgeRejection(output, *expectation.error) : judgeAcceptance(output);
  judgement.answer = fmt::format("{} {}", output.completions.size(), output.allErrors);
  return judgement;
}

}  // namespace spl::assignment
