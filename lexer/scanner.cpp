#include "lexer/scanner.h"

namespace spl {

std::string lexicalErrorMessage(const SourceFile& source, Token token) {
  return "Lexical Error. Unexpected character: " +
         printable(source.characterAt(token.range.begin)) + ".";
}

std::string courseLine(const SourceFile& source, Token token) {
  if (token.kind == TokenKind::Invalid) return lexicalErrorMessage(source, token);
  std::string line(tokenName(token.kind));
  if (token.kind == TokenKind::Id || token.kind == TokenKind::Number) {
    line.append(", ").append(source.text(token.range));
  }
  return line;
}

}  // namespace spl
