#include "lexer/scanner.h"

namespace spl {
namespace {

// For each of ( ) ; , + - * / its token, and for every other character Invalid.
constexpr std::array<TokenKind, 256> kOneCharacterTokens = [] {
  std::array<TokenKind, 256> tokens{};
  tokens.fill(TokenKind::Invalid);
  for (size_t kind = 0; kind < kTokenTable.size(); ++kind) {
    std::string_view spelling = kTokenTable[kind].spelling;
    if (spelling.size() == 1) tokens[spelling.front()] = static_cast<TokenKind>(kind);
  }
  return tokens;
}();

}  // namespace

// After any white space, the first character decides which token this can be.
Token Scanner::next() {
  uint32_t begin = skip(kWhiteSpace, offset_);
  char first = text_[begin];
  TokenKind single = kOneCharacterTokens[static_cast<unsigned char>(first)];
  if (single != TokenKind::Invalid) return take(single, begin, begin + 1);
  if (kLetters.contains(first)) return scanWord(begin);
  if (kDigits.contains(first)) return scanNumber(begin);
  if (first == ':') return scanAssign(begin);
  return scanOther(begin);
}

// [A-Za-z_][A-Za-z0-9_]*
// The whole word is taken before it is compared with the keywords, so `reader` is one ID.
Token Scanner::scanWord(uint32_t begin) {
  uint32_t end = skip(kLettersAndDigits, begin + 1);
  std::string_view word(text_ + begin, end - begin);
  if (word == "read") return take(TokenKind::Read, begin, end);
  if (word == "write") return take(TokenKind::Write, begin, end);
  return take(TokenKind::Id, begin, end);
}

// [0-9]+
// The digits are not converted here, so `007` keeps its zeros and no number is too long.
Token Scanner::scanNumber(uint32_t begin) {
  return take(TokenKind::Number, begin, skip(kDigits, begin + 1));
}

// :=
// A lone colon is the error. The character after it is left for the next token.
Token Scanner::scanAssign(uint32_t begin) {
  if (text_[begin + 1] == '=') return take(TokenKind::Assign, begin, begin + 2);
  return take(TokenKind::Invalid, begin, begin + 1);
}

// The end of the file, or a character that starts no token and may be several bytes long.
// Both are rare, and keeping them out of next() makes it faster.
[[gnu::noinline]] Token Scanner::scanOther(uint32_t begin) {
  if (begin == source_->text().size()) return take(TokenKind::ScanEof, begin, begin);
  return take(TokenKind::Invalid, begin, begin + source_->characterAt(begin).length);
}

// The text ends with a zero byte, which is in no set, so this needs no bounds check.
uint32_t Scanner::skip(const CharacterSet& set, uint32_t offset) const {
  while (set.contains(text_[offset])) ++offset;
  return offset;
}

Token Scanner::take(TokenKind kind, uint32_t begin, uint32_t end) {
  offset_ = end;
  return {kind, {begin, end}};
}

std::string lexicalErrorMessage(const SourceFile& source, Token token) {
  return "Lexical Error. Unexpected character: " +
         printable(source.characterAt(token.range.begin)) + ".";
}

}  // namespace spl
