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
  std::vector<Symptom> blemishes;
};

class ScannerOutputReader {
 public:
  explicit ScannerOutputReader(const Expectation& expectation) : expectation_(expectation) {}

  ScannerOutput read(const Lines& lines) {
    for (const std::string& line : lines) readLine(line);
    if (!output_.tokens.empty() && output_.tokens.back() == tokenName(TokenKind::ScanEof)) {
      output_.tokens.pop_back();
      output_.blemishes.push_back(Symptom::ScanEofPrinted);
    }
    return output_;
  }

 private:
  void readLine(std::string_view line) {
    if (auto tokens = readTokenLine(line)) return add(*tokens);
    if (reportsError(line) && !echoesInput(line, expectation_)) return readError(line);
    if (!output_.tokens.empty() && looksLikeAToken(line)) strays_.emplace_back(line);
    output_.blemishes.push_back(Symptom::ExtraLine);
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
    if (!line.isExact) output_.blemishes.push_back(Symptom::TokenLayout);
  }

  // A message without a line end runs into the next token, or into the next message.
  void readError(std::string_view line) {
    for (size_t i = 1; i < line.size(); ++i) {
      if (isAlphabetic(line[i - 1]) || line[i] < 'A' || line[i] > 'Z') continue;
      auto tokens = readTokenLine(line.substr(i));
      if (!tokens || !tokens->isExact || !reportsError(line.substr(0, i))) continue;
      if (tokens->tokens[0].kind == TokenKind::ScanEof && line[i - 1] == ' ') break;  // "at EOF"
      add(*tokens);
      output_.blemishes.push_back(Symptom::UnfinishedLine);
      line = line.substr(0, i);
    }
    std::string_view opening = line.substr(0, 8);
    for (size_t next = 0; next != std::string_view::npos;
         line.remove_prefix(std::min(next, line.size()))) {
      next = opening.size() < 8 || wordsOf(opening).empty() ? line.npos : line.find(opening, 8);
      output_.errors.emplace_back(line.substr(0, next));
    }
  }

  const Expectation& expectation_;
  ScannerOutput output_;
  std::vector<std::string> strays_;
};

std::string_view kindIn(std::string_view tokenLine) {
  return tokenLine.substr(0, tokenLine.find(','));
}

Symptom tokenMismatch(std::string_view wanted, std::string_view printed) {
  return kindIn(wanted) == kindIn(printed) ? Symptom::WrongText : Symptom::WrongToken;
}

// Walks the input beside the printed tokens. `passed` gets the invalid characters that the scanner
// must have met: it may stop at any one of them.
Symptom compareTokens(const Expectation& expectation, std::span<const std::string> printed,
                      std::vector<Lexeme>& passed) {
  for (const Lexeme& lexeme : expectation.lexemes) {
    if (lexeme.kind == TokenKind::Invalid) {
      passed.push_back(lexeme);
      if (printed.empty()) return Symptom::None;
      continue;
    }
    std::string wanted = tokenLine(lexeme);
    if (printed.empty()) return Symptom::TokensMissing;
    if (printed[0] != wanted) return tokenMismatch(wanted, printed[0]);
    printed = printed.subspan(1);
  }
  return printed.empty() ? Symptom::None : Symptom::TokensAdded;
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

Symptom judgeLexicalErrors(const Expectation& expectation, const std::vector<Lexeme>& passed,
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
    if (isLexical && !namesFairly) return Symptom::WrongCharacter;
    reported += isLexical;
  }
  if (reported == 0) return Symptom::NotCalledLexical;
  if (namedCharacter(output.errors[0], passed[0].text) == Naming::Wrong)
    return Symptom::WrongCharacter;
  if (reported < messagesDue(passed)) return Symptom::ErrorsLeftOut;
  if (reported < output.errors.size()) return Symptom::ExtraLine;
  return Symptom::None;
}

Symptom judgeScannerOutput(const Expectation& expectation, const ScannerOutput& output) {
  if (expectation.isValid && !output.errors.empty()) return Symptom::CharacterRejected;
  if (!expectation.isValid && output.errors.empty()) return Symptom::Silent;
  std::vector<Lexeme> passed;
  Symptom mismatch = compareTokens(expectation, output.tokens, passed);
  if (mismatch != Symptom::None || passed.empty()) return mismatch;
  return judgeLexicalErrors(expectation, passed, output);
}

}  // namespace

Judgement judgeScanner(const Expectation& expectation, const Lines& lines) {
  ScannerOutput output = ScannerOutputReader(expectation).read(lines);
  Judgement judgement;
  judgement.note(judgeScannerOutput(expectation, output));
  for (Symptom blemish : output.blemishes) judgement.note(blemish);
  judgement.answer = fmt::format("{} {}", fmt::join(output.tokens, " "), output.errors.size());
  return judgement;
}

}  // namespace spl::assignment
