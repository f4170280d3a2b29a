#include "parser/syntax_error.h"

#include <fmt/format.h>

#include "lexer/scanner.h"

namespace spl {

std::string courseMessage(const SourceFile& source, const SyntaxError& error) {
  // No production takes an Invalid token, so the parser stops at the first error of either sort.
  if (error.found.kind == TokenKind::Invalid) return lexicalErrorMessage(source, error.found);
  switch (error.kind) {
    case SyntaxError::Kind::NotAStatement:
      return fmt::format("Unexpected symbol: {}", tokenName(error.found.kind));
    case SyntaxError::Kind::NotAFactor: return "Error in expression: Expected ID, NUMBER, or '('.";
    case SyntaxError::Kind::Mismatch:
      return fmt::format("Expected symbol: {}", tokenName(error.expected));
    case SyntaxError::Kind::TooDeep: break;
  }
  return fmt::format("Parentheses are nested deeper than the limit of {}.", kMaxNesting);
}

}  // namespace spl
