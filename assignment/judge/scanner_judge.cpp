// Judges a scanner's output: its tokens, and apart from them its lexical errors.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <span>

#include "assignment/judge/judge.h"
#include "assignment/judge/token_lines.h"
#include "assignment/judge/wording.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

struct ScannerOutput {
  std::vector<std::string> tokens;  // each as the handout would print it
  std::vector<std::string> errors;
  std::string blemish;  // the first cosmetic difference
};

class ScannerOutputReader {
 public:
  explicit ScannerOutputReader(const Expectation& expectation) : expectation_(expectation) {}

  ScannerOutput read(const Lines& lines) {
    for (const std::string& line : lines) readLine(line);
    if (!output_.tokens.empty() && output_.tokens.back() == tokenName(TokenKind::ScanEof)) {
      output_.tokens.pop_back();
      blemish("SCAN_EOF is printed; the handout does not print it.");
    }
    return output_;
  }

 private:
  void readLine(std::string_view line) {
    if (auto tokens = readTokenLine(line)) return add(*tokens);
    if (reportsError(line) && !echoesInput(line, expectation_)) return readError(line);
    if (!output_.tokens.empty() && looksLikeAToken(line)) strays_.emplace_back(line);
    blemish("There is a line that the handout does not show.");
  }

  // A name of the student's own, such as NEWLINE, is a wrong token if real ones surround it.
  bool looksLikeAToken(std::string_view line) const {
    return line == "(null)" || (wordsOf(line).size() == 1 && !echoesInput(line, expectation_) &&
                                line.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_") == line.npos);
  }

  void add(const TokenLine& line) {
    output_.tokens.insert(output_.tokens.end(), strays_.begin(), strays_.end());
    strays_.clear();
    for (const Lexeme& token : line.tokens) output_.tokens.push_back(tokenLine(token));
    if (!line.isExact) blemish("The tokens are right, but not laid out as in the handout.");
  }

  // A message without a line end runs into the next token, or into the next message.
  void readError(std::string_view line) {
    for (size_t i = 1; i < line.size(); ++i) {
      if (isAlphabetic(line[i - 1]) || line[i] < 'A' || line[i] > 'Z') continue;
      auto tokens = readTokenLine(line.substr(i));
      if (!tokens || !tokens->isExact || !reportsError(line.substr(0, i))) continue;
      if (tokens->tokens[0].kind == TokenKind::ScanEof && line[i - 1] == ' ') break;  // "at EOF"
      add(*tokens);
      blemish("An error message does not end its line.");
      line = line.substr(0, i);
    }
    std::string_view opening = line.substr(0, 8);
    for (size_t next = 0; next != std::string_view::npos;
         line.remove_prefix(std::min(next, line.size()))) {
      next = opening.size() < 8 || wordsOf(opening).empty() ? line.npos : line.find(opening, 8);
      output_.errors.emplace_back(line.substr(0, next));
    }
  }

  void blemish(const char* reason) {
    if (output_.blemish.empty()) output_.blemish = reason;
  }

  const Expectation& expectation_;
  ScannerOutput output_;
  std::vector<std::string> strays_;
};

std::string_view kindIn(std::string_view tokenLine) {
  return tokenLine.substr(0, tokenLine.find(','));
}

Judgement tokenMismatch(std::string_view wanted, std::string_view printed) {
  std::string reason =
      fmt::format("{} is printed where {} is due.", kindIn(printed), kindIn(wanted));
  if (printed.empty())
    return {Verdict::Wrong, "The tokens stop too early.", std::string(kindIn(wanted))};
  if (wanted.empty()) reason = "There are tokens after the last one.";
  if (kindIn(wanted) == kindIn(printed)) {
    reason =
        fmt::format("The text of {} {} is wrong.", wanted[0] == 'I' ? "an" : "a", kindIn(wanted));
  }
  return {Verdict::Wrong, reason};
}

// Walks the input beside the printed tokens. `passed` gets the invalid characters that the scanner
// must have met: it may stop at any one of them.
std::optional<Judgement> compareTokens(const Expectation& expectation,
                                       std::span<const std::string> printed,
                                       std::vector<Lexeme>& passed) {
  for (const Lexeme& lexeme : expectation.lexemes) {
    if (lexeme.kind == TokenKind::Invalid) {
      passed.push_back(lexeme);
      if (printed.empty()) return std::nullopt;
      continue;
    }
    std::string wanted = tokenLine(lexeme);
    if (printed.empty() || printed[0] != wanted) {
      return tokenMismatch(wanted, printed.empty() ? "" : std::string_view(printed[0]));
    }
    printed = printed.subspan(1);
  }
  return printed.empty() ? std::nullopt : std::optional(tokenMismatch("", printed[0]));
}

// Invalid characters side by side may share a message.
size_t messagesDue(const std::vector<Lexeme>& passed) {
  size_t due = 0;
  size_t end = SIZE_MAX;
  for (const Lexeme& lexeme : passed) {
    due += lexeme.offset != end;
    end = lexeme.offset + lexeme.text.size();
  }
  return due;
}

Judgement judgeLexicalErrors(const Expectation& expectation, const std::vector<Lexeme>& passed,
                             const ScannerOutput& output) {
  size_t reported = 0;
  for (const std::string& line : output.errors) {
    bool isLexical = false;
    bool namesFairly = false;
    for (const Lexeme& lexeme : expectation.lexemes) {
      if (lexeme.kind != TokenKind::Invalid || !reportsLexicalError(line, lexeme.text)) continue;
      isLexical = true;
      namesFairly |= namedCharacter(line, lexeme.text) != Naming::Wrong;
      if (namesFairly) break;
    }
    if (isLexical && !namesFairly) {
      return {Verdict::Misreported, "The lexical error names the wrong character."};
    }
    reported += isLexical;
  }
  if (reported == 0) {
    return {Verdict::Misreported, "The error does not say that a character was not recognised."};
  }
  if (namedCharacter(output.errors[0], passed[0].text) == Naming::Wrong) {
    return {Verdict::Misreported, "The lexical error names the wrong character."};
  }
  if (reported < messagesDue(passed)) {
    return {Verdict::Misreported, "The scanner goes on, but does not report every error."};
  }
  if (reported < output.errors.size()) {
    return {Verdict::Cosmetic, "There is a line that the handout does not show."};
  }
  return {};
}

Judgement judgeScannerOutput(const Expectation& expectation, const ScannerOutput& output) {
  if (expectation.isValid && !output.errors.empty()) {
    return {Verdict::Wrong, "An error is reported in valid input."};
  }
  if (!expectation.isValid && output.errors.empty()) {
    return {Verdict::Wrong, "A character that starts no token is not reported."};
  }
  std::vector<Lexeme> passed;
  if (auto mismatch = compareTokens(expectation, output.tokens, passed)) return *mismatch;
  Judgement judgement =
      passed.empty() ? Judgement{} : judgeLexicalErrors(expectation, passed, output);
  bool blemished = judgement.verdict == Verdict::Pass && !output.blemish.empty();
  return blemished ? Judgement{Verdict::Cosmetic, output.blemish} : judgement;
}

}  // namespace

Judgement judgeScanner(const Expectation& expectation, const Lines& lines) {
  ScannerOutput output = ScannerOutputReader(expectation).read(lines);
  Judgement judgement = judgeScannerOutput(expectation, output);
  judgement.answer = fmt::format("{} {}", fmt::join(output.tokens, " "), output.errors.size());
  return judgement;
}

}  // namespace spl::assignment
