// The scanner: from characters to tokens, one token a call. This is the course's project 1.
#pragma once

#include <string>

#include "lexer/characters.h"
#include "lexer/token.h"
#include "support/source_file.h"

namespace spl {

class Scanner final : public TokenSource {
 public:
  explicit Scanner(const SourceFile& source, uint32_t offset = 0)
      : source_(&source), text_(source.text().data()), offset_(offset) {}

  Token next() override;

 private:
  Token scanWord(uint32_t begin);
  Token scanNumber(uint32_t begin);
  Token scanAssign(uint32_t begin);
  Token scanOther(uint32_t begin);

  uint32_t skip(const CharacterSet& set, uint32_t offset) const;
  Token take(TokenKind kind, uint32_t begin, uint32_t end);

  const SourceFile* source_;
  const char* text_;
  uint32_t offset_;  // just after the last token
};

// The course's line for an Invalid token.
std::string lexicalErrorMessage(const SourceFile& source, Token token);

}  // namespace spl
