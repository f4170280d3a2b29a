// The tokens of Simple_PL1.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "support/source_file.h"

namespace spl {

// In the course's order.
enum class TokenKind : uint8_t {
  Read,
  Write,
  Id,
  Number,
  LParen,
  RParen,
  Semicolon,
  Comma,
  Assign,
  Plus,
  Minus,
  Times,
  Div,
  ScanEof,
  Invalid,  // one character that starts no token
};

// The lexeme is not copied: it is the source's text in `range`.
struct Token {
  TokenKind kind = TokenKind::ScanEof;
  SourceRange range;
};

struct TokenInfo {
  std::string_view name;
  std::string_view spelling;  // empty unless it is always the same
};

inline constexpr std::array<TokenInfo, 15> kTokenTable = {{
    {"READ", "read"},
    {"WRITE", "write"},
    {"ID", ""},
    {"NUMBER", ""},
    {"LPAREN", "("},
    {"RPAREN", ")"},
    {"SEMICOLON", ";"},
    {"COMMA", ","},
    {"ASSIGN", ":="},
    {"PLUS", "+"},
    {"MINUS", "-"},
    {"TIMES", "*"},
    {"DIV", "/"},
    {"SCAN_EOF", ""},
    {"INVALID", ""},
}};

constexpr std::string_view tokenName(TokenKind kind) {
  return kTokenTable[static_cast<size_t>(kind)].name;
}

constexpr std::string_view tokenSpelling(TokenKind kind) {
  return kTokenTable[static_cast<size_t>(kind)].spelling;
}

// For each of ( ) ; , + - * / its token, and for every other character Invalid.
inline constexpr std::array<TokenKind, 256> kOneCharacterTokens = [] {
  std::array<TokenKind, 256> tokens{};
  tokens.fill(TokenKind::Invalid);
  for (size_t kind = 0; kind < kTokenTable.size(); ++kind) {
    std::string_view spelling = kTokenTable[kind].spelling;
    if (spelling.size() == 1) tokens[spelling.front()] = static_cast<TokenKind>(kind);
  }
  return tokens;
}();

constexpr TokenKind oneCharacterToken(char c) {
  return kOneCharacterTokens[static_cast<unsigned char>(c)];
}

// What the parser reads from. After the last token, next() keeps returning ScanEof.
class TokenSource {
 public:
  virtual Token next() = 0;

 protected:
  ~TokenSource() = default;
};

}  // namespace spl
