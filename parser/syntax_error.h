// Why the parser stopped, and the course's line for it.
#pragma once

#include <string>

#include "lexer/token.h"

namespace spl {

inline constexpr int kMaxNesting = 1000;

// The course's line for a program without a syntax error.
inline constexpr const char* kParsedMessage = "Parsing complete. No errors.";

struct SyntaxError {
  enum class Kind {
    NotAStatement,  // `found` cannot start a statement
    NotAFactor,     // `found` cannot start a factor
    Mismatch,       // `found` is not the `expected` token
    TooDeep,        // `found` opens one parenthesis more than kMaxNesting
  };

  Kind kind;
  Token found;
  TokenKind expected = TokenKind::Invalid;
  uint32_t statementOffset = 0;  // where the statement that holds the error starts
};

std::string courseMessage(const SourceFile& source, const SyntaxError& error);

}  // namespace spl
