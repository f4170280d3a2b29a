#include "assignment/judge/expectation.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "assignment/judge/handout.h"
#include "lexer/scanner.h"
#include "parser/parser.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

bool canFollow(std::string_view validPrefix, TokenKind kind) {
  std::string_view sample = tokenSpelling(kind);
  if (kind == TokenKind::Id) sample = "a";
  if (kind == TokenKind::Number) sample = "1";
  auto error = findSyntaxError(SourceFile("", fmt::format("{} {}", validPrefix, sample)));
  return !error || error->found.range.begin > validPrefix.size() + 1;
}

// A list or an expression that could have gone on at the error still counts as open, because a
// parser that checks the follow set finds the error there.
std::vector<Construct> openConstructs(const std::vector<Lexeme>& statement) {
  if (statement.empty()) return {Construct::Statement, Construct::Program};
  auto count = [&](TokenKind kind) { return std::ranges::count(statement, kind, &Lexeme::kind); };
  bool inList = count(TokenKind::LParen) > count(TokenKind::RParen);
  std::vector<Construct> open = {Construct::Statement};
  if (statement[0].kind == TokenKind::Id) {
    open.push_back(Construct::Assignment);
    if (statement.size() > 1) open.push_back(Construct::Expression);
  } else if (statement[0].kind == TokenKind::Read) {
    open.push_back(Construct::Read);
    if (inList) open.push_back(Construct::IdList);
  } else {
    open.push_back(Construct::Write);
    if (inList) open.insert(open.end(), {Construct::ExprList, Construct::Expression});
  }
  return open;
}

bool handoutFixesMessage(const std::vector<Lexeme>& lexemes) {
  return std::ranges::any_of(kParserExamples, [&](const ParserExample& example) {
    return example.fixesTheMessage &&
           std::ranges::equal(lexemes, lexemesOf(example.text), {}, &Lexeme::text, &Lexeme::text);
  });
}

std::optional<ExpectedError> expectedError(const Expectation& expectation) {
  SourceFile source("", expectation.input);
  auto error = findSyntaxError(source);
  if (!error) return std::nullopt;
  if (error->kind == SyntaxError::Kind::TooDeep) {
    throw Failure(ExitStatus::BadInput, courseMessage(source, *error));
  }
  SourceRange found = error->found.range;
  std::string_view before = source.text().substr(0, found.begin);
  std::string_view statement = before.substr(before.rfind(';') + 1);
  ExpectedError expected = {
      .found = {error->found.kind, std::string(source.text(found)), found.begin},
      .constructs = openConstructs(lexemesOf(statement)),
      .courseLine = courseMessage(source, *error)};
  for (size_t i = 0; i <= static_cast<size_t>(TokenKind::ScanEof); ++i) {
    auto kind = static_cast<TokenKind>(i);
    if (canFollow(statement, kind)) expected.allowed.push_back(kind);
  }
  if (handoutFixesMessage(expectation.lexemes)) expected.fixed = error->expected;
  return expected;
}

std::string describeTokens(const Expectation& expectation) {
  std::string text;
  for (const Lexeme& lexeme : expectation.lexemes) text += tokenLine(lexeme) + "\n";
  if (text.empty()) return "(no output)\n";
  text = excerpt(text);
  return expectation.isValid ? text
                             : text + "(an error may have any wording, and may be the end)\n";
}

std::string describeError(const ExpectedError& error) {
  constexpr std::array kConstructs = {"program", "statement", "assignment", "read",
                                      "write",   "id_list",   "expr_list",  "expression"};
  if (error.found.kind == TokenKind::Invalid) return error.courseLine + "\n(in any wording)\n";
  if (error.fixed) return error.courseLine + "\n";
  std::vector<std::string_view> names;
  std::ranges::transform(error.allowed, std::back_inserter(names), tokenName);
  std::vector<std::string_view> constructs;
  constructs.reserve(error.constructs.size());
  for (Construct construct : error.constructs) {
    constructs.emplace_back(kConstructs[static_cast<size_t>(construct)]);
  }
  std::string text = error.courseLine + "\n";
  for (const std::string& other :
       {fmt::format("Expected symbol: {}", fmt::join(names, " | ")),
        fmt::format("Unexpected symbol: {}", tokenName(error.found.kind)),
        fmt::format("Error in {}", fmt::join(constructs, " | "))}) {
    if (other != error.courseLine) text += "or: " + other + "\n";
  }
  return text;
}

}  // namespace

std::vector<Lexeme> lexemesOf(std::string_view input) {
  SourceFile source("", input);
  Scanner scanner(source);
  std::vector<Lexeme> lexemes;
  for (Token token = scanner.next(); token.kind != TokenKind::ScanEof; token = scanner.next()) {
    lexemes.push_back({token.kind, std::string(source.text(token.range)), token.range.begin});
  }
  return lexemes;
}

std::string tokenLine(const Lexeme& lexeme) {
  if (lexeme.kind == TokenKind::Invalid) {
    auto length = static_cast<uint32_t>(lexeme.text.size());
    return lexicalErrorMessage(SourceFile("", " " + lexeme.text + " "),
                               {lexeme.kind, {1, 1 + length}});
  }
  bool showsText = lexeme.kind == TokenKind::Id || lexeme.kind == TokenKind::Number;
  return std::string(tokenName(lexeme.kind)) + (showsText ? ", " + lexeme.text : "");
}

Expectation expect(Project project, std::string input) {
  Expectation expectation = {project, std::move(input)};
  expectation.lexemes = lexemesOf(expectation.input);
  if (project == Project::Parser) expectation.error = expectedError(expectation);
  expectation.isValid =
      !expectation.error &&
      std::ranges::count(expectation.lexemes, TokenKind::Invalid, &Lexeme::kind) == 0;
  return expectation;
}

std::string describeAccepted(const Expectation& expectation) {
  if (expectation.project == Project::Scanner) return describeTokens(expectation);
  return expectation.error ? describeError(*expectation.error) : std::string(kSuccessLine) + "\n";
}

}  // namespace spl::assignment
