// The scanner: from characters to tokens, one token a call. This is the course's project 1.
#pragma once

#include <string>

#include "lexer/token.h"
#include "support/source_file.h"

namespace spl {

class Scanner final : public TokenSource {
 public:
  explicit Scanner(const SourceFile& source, uint32_t offset = 0)
      : source_(&source), text_(source.text().data()), offset_(offset) {}

  Token next() override;

 private:
  TokenKind scanToken();
  TokenKind scanWord();
  TokenKind scanNumber();
  TokenKind scanAssign();
  TokenKind scanOther();

  // The text ends with a zero byte, which belongs to no token, so no loop needs a bounds check.
  char peek(uint32_t ahead = 0) const { return text_[offset_ + ahead]; }
  void skipWhile(bool (*belongs)(char));
  TokenKind take(uint32_t length, TokenKind kind);

  const SourceFile* source_;
  const char* text_;
  uint32_t offset_;
};

// The course's line for an Invalid token.
std::string lexicalErrorMessage(const SourceFile& source, Token token);

}  // namespace spl
