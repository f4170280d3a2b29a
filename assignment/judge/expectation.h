// What a right answer to one input may be, worked out by spl's own scanner and parser.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assignment/project.h"
#include "lexer/token.h"

namespace spl::assignment {

struct Lexeme {
  TokenKind kind;
  std::string text;
  uint32_t offset = 0;
};

// Invalid tokens included, ScanEof not.
std::vector<Lexeme> lexemesOf(std::string_view input);

// The line that a scanner prints for it.
std::string tokenLine(const Lexeme& lexeme);

enum class Construct { Program, Statement, Assignment, Read, Write, IdList, ExprList, Expression };

struct ExpectedError {
  Lexeme found;                    // the first token that cannot continue a valid program
  std::vector<TokenKind> allowed;  // the tokens that could have stood there
  std::vector<Construct> constructs;
  std::string courseLine;
  std::optional<TokenKind> fixed;  // the token that the handout's own example asks for
};

struct Expectation {
  Project project;
  std::string input;
  std::vector<Lexeme> lexemes;
  std::optional<ExpectedError> error;  // for a parser only
  bool isValid;
};

// Throws Failure if the input is past a limit of the front end.
Expectation expect(Project project, std::string input);

// The answers that pass, in words for a student.
std::string describeAccepted(const Expectation& expectation);

}  // namespace spl::assignment
