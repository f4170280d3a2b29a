#include "lexer/scanner.h"

#include "lexer/characters.h"

namespace spl {

Token Scanner::next() {
  skipWhile(isWhiteSpace);
  uint32_t begin = offset_;
  TokenKind kind = scanToken();
  return {kind, {begin, offset_}};
}

// The first character decides which token this can be.
TokenKind Scanner::scanToken() {
  if (isLetter(peek())) return scanWord();
  if (isDigit(peek())) return scanNumber();
  switch (peek()) {
    case '(': return take(1, TokenKind::LParen);
    case ')': return take(1, TokenKind::RParen);
    case ';': return take(1, TokenKind::Semicolon);
    case ',': return take(1, TokenKind::Comma);
    case '+': return take(1, TokenKind::Plus);
    case '-': return take(1, TokenKind::Minus);
    case '*': return take(1, TokenKind::Times);
    case '/': return take(1, TokenKind::Div);
    case ':': return scanAssign();
    default: return scanOther();
  }
}

// [A-Za-z_][A-Za-z0-9_]*
// The whole word is taken before it is compared with the keywords, so `reader` is one ID.
TokenKind Scanner::scanWord() {
  uint32_t begin = offset_;
  skipWhile(isLetterOrDigit);
  std::string_view word(text_ + begin, offset_ - begin);
  if (word == tokenSpelling(TokenKind::Read)) return TokenKind::Read;
  if (word == tokenSpelling(TokenKind::Write)) return TokenKind::Write;
  return TokenKind::Id;
}

// [0-9]+
// The digits are not converted here, so `007` keeps its zeros and no number is too long.
TokenKind Scanner::scanNumber() {
  skipWhile(isDigit);
  return TokenKind::Number;
}

// :=
// A lone colon is the error. The character after it is left for the next token.
TokenKind Scanner::scanAssign() {
  return peek(1) == '=' ? take(2, TokenKind::Assign) : take(1, TokenKind::Invalid);
}

// The end of the file, or a character that starts no token and may be several bytes long.
TokenKind Scanner::scanOther() {
  if (offset_ == source_->text().size()) return TokenKind::ScanEof;
  return take(source_->characterAt(offset_).length, TokenKind::Invalid);
}

void Scanner::skipWhile(bool (*belongs)(char)) {
  while (belongs(peek())) ++offset_;
}

TokenKind Scanner::take(uint32_t length, TokenKind kind) {
  offset_ += length;
  return kind;
}

std::string lexicalErrorMessage(const SourceFile& source, Token token) {
  return "Lexical Error. Unexpected character: " +
         printable(source.characterAt(token.range.begin)) + ".";
}

}  // namespace spl
