#include "lexer/scanner.h"

#include <gtest/gtest.h>

namespace spl {
namespace {

std::string tokensOf(std::string_view text) {
  SourceFile source("test", text);
  Scanner scanner(source);
  std::string listing;
  for (Token token = scanner.next(); token.kind != TokenKind::ScanEof; token = scanner.next()) {
    listing += std::string(tokenName(token.kind)) + "<" + printable(source.text(token.range)) + ">";
  }
  return listing;
}

TEST(Scanner, ScansEverySpellingInTheTable) {
  for (const TokenInfo& info : kTokenTable) {
    if (info.spelling.empty()) continue;
    EXPECT_EQ(tokensOf(info.spelling),
              std::string(info.name) + "<" + std::string(info.spelling) + ">");
  }
}

TEST(Scanner, TakesTheLongestMatch) {
  EXPECT_EQ(tokensOf("10x reader read_ READ rea"),
            "NUMBER<10>ID<x>ID<reader>ID<read_>ID<READ>ID<rea>");
  EXPECT_EQ(tokensOf("1write::=:"), "NUMBER<1>WRITE<write>INVALID<:>ASSIGN<:=>INVALID<:>");
}

TEST(Scanner, ClassifiesEveryByte) {
  constexpr std::string_view kSpace = " \t\n\r\v\f";
  constexpr std::string_view kStarters =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_0123456789();,+-*/";
  for (int byte = 0; byte < 256; ++byte) {
    auto c = static_cast<char>(byte);
    SourceFile source("test", std::string("  ") + c + "  ");
    TokenKind kind = Scanner(source).next().kind;
    bool isSpace = kSpace.find(c) != std::string_view::npos;
    EXPECT_EQ(kind == TokenKind::ScanEof, isSpace) << byte;
    EXPECT_EQ(kind == TokenKind::Invalid, !isSpace && kStarters.find(c) == std::string_view::npos)
        << byte;
  }
}

TEST(Scanner, TakesAWideCharacterWholeAndABadByteAlone) {
  EXPECT_EQ(tokensOf("😀\xE2\x88;"), "INVALID<😀>INVALID<\\xE2>INVALID<\\x88>SEMICOLON<;>");
}

TEST(Scanner, StaysAtTheEnd) {
  SourceFile source("test", "x ");
  Scanner scanner(source, 1);
  EXPECT_EQ(scanner.next().range, (SourceRange{2, 2}));
  EXPECT_EQ(scanner.next().kind, TokenKind::ScanEof);
}

}  // namespace
}  // namespace spl
