// The scanner: from characters to tokens, one token a call. This is the course's project 1.
//
// It is all in this header so that the compiler can inline it into the parser.
#pragma once

#include <cstring>
#include <string>

#include "lexer/characters.h"
#include "lexer/token.h"
#include "support/source_file.h"

namespace spl {

class Scanner final : public TokenSource {
 public:
  explicit Scanner(const SourceFile& source, uint32_t offset = 0)
      : source_(&source), text_(source.text().data()), offset_(offset) {}

  // After any white space, the first character decides which token this can be.
  Token next() override {
    uint32_t begin = skip(kWhiteSpace, offset_);
    char first = text_[begin];
    TokenKind single = oneCharacterToken(first);
    if (single != TokenKind::Invalid) return take(single, begin, begin + 1);
    if (kLetters.contains(first)) return scanWord(begin);
    if (kDigits.contains(first)) return scanNumber(begin);
    if (first == ':') return scanAssign(begin);
    return scanOther(begin);
  }

 private:
  // [A-Za-z_][A-Za-z0-9_]*
  // The whole word is taken before it is compared with the keywords, so `reader` is one ID.
  Token scanWord(uint32_t begin) {
    uint32_t end = skip(kLettersAndDigits, begin + 1);
    std::string_view word(text_ + begin, end - begin);
    if (isSame(word, "read")) return take(TokenKind::Read, begin, end);
    if (isSame(word, "write")) return take(TokenKind::Write, begin, end);
    return take(TokenKind::Id, begin, end);
  }

  // [0-9]+
  // The digits are not converted here, so `007` keeps its zeros and no number is too long.
  Token scanNumber(uint32_t begin) {
    return take(TokenKind::Number, begin, skip(kDigits, begin + 1));
  }

  // :=
  // A lone colon is the error. The character after it is left for the next token.
  Token scanAssign(uint32_t begin) {
    if (text_[begin + 1] == '=') return take(TokenKind::Assign, begin, begin + 2);
    return take(TokenKind::Invalid, begin, begin + 1);
  }

  // The end of the file, or a character that starts no token and may be several bytes long.
  // Both are rare, and keeping them out of next() makes it faster.
  [[gnu::noinline]] Token scanOther(uint32_t begin) {
    if (begin == source_->text().size()) return take(TokenKind::ScanEof, begin, begin);
    return take(TokenKind::Invalid, begin, begin + source_->characterAt(begin).length);
  }

  // The text ends with a zero byte, which is in no set, so this needs no bounds check.
  uint32_t skip(const CharacterSet& set, uint32_t offset) const {
    while (set.contains(text_[offset])) ++offset;
    return offset;
  }

  // As ==, but this way the compiler knows the length, and compares without a call.
  static bool isSame(std::string_view word, std::string_view keyword) {
    return word.size() == keyword.size() &&
           std::memcmp(word.data(), keyword.data(), keyword.size()) == 0;
  }

  Token take(TokenKind kind, uint32_t begin, uint32_t end) {
    offset_ = end;
    return {kind, {begin, end}};
  }

  const SourceFile* source_;
  const char* text_;
  uint32_t offset_;  // just after the last token
};

// The course's line for an Invalid token.
std::string lexicalErrorMessage(const SourceFile& source, Token token);

// The course's line for a token, such as `ID, x` or `PLUS`.
std::string courseLine(const SourceFile& source, Token token);

}  // namespace spl
