#include "support/source_file.h"

#include <gtest/gtest.h>

namespace spl {
namespace {

using namespace std::string_view_literals;

TEST(SourceFile, DecodesEveryWayOfSaving) {
  for (std::string_view bytes :
       {"x;"sv, "\xEF\xBB\xBFx;"sv, "x;\x1A"sv, "\xFF\xFEx\0;\0"sv, "\xFE\xFF\0x\0;"sv, "x\0;\0"sv,
        "\0x\0;"sv, "\xFF\xFEx\0;\0\x1A\0"sv, "\xFF\xFE\0\0x\0\0\0;\0\0\0"sv}) {
    SourceFile source("a", bytes);
    EXPECT_EQ(source.text(), "x;");
    EXPECT_EQ(source.text().data()[source.text().size()], '\0');
    EXPECT_EQ(encode(source.text(), source.format()), bytes);
  }
}

TEST(SourceFile, KeepsBytesThatItCannotDecode) {
  SourceFile loneSurrogate("a", "\xFF\xFE\x01\xD8x\0!"sv);
  EXPECT_EQ(printable(loneSurrogate.characterAt(3)), "\\xD8");
  EXPECT_EQ(encode(loneSurrogate.text(), loneSurrogate.format()), "\xFF\xFE\x01\xD8x\0!"sv);

  SourceFile latin1("a", "caf\xE9");
  EXPECT_EQ(printable(latin1.characterAt(3)), "\\xE9");
  EXPECT_EQ(encode(latin1.text(), latin1.format()), "caf\xE9");
}

TEST(SourceFile, JoinsSurrogatePairs) {
  EXPECT_EQ(SourceFile("a", "\xFF\xFE\x3D\xD8\x00\xDE"sv).text(), "😀");
}

TEST(SourceFile, CountsCharactersAndEveryLineEndAtAnyOffset) {
  for (uint32_t padding = 0; padding < 130; ++padding) {
    SourceFile source("a", std::string(padding, ' ') + "aé b\r\nc\rd\n\tef");
    EXPECT_EQ(source.positionOf(padding + 4), (Position{1, padding + 4}));
    EXPECT_EQ(source.positionOf(padding + 7), (Position{2, 1}));
    EXPECT_EQ(source.positionOf(padding + 9), (Position{3, 1}));
    EXPECT_EQ(source.positionOf(padding + 14), (Position{4, 4}));

    SourceFile plain("a", std::string(padding, '\n') + std::string(padding, 'x'));
    EXPECT_EQ(plain.positionOf(2 * padding), (Position{padding + 1, padding + 1}));
  }
}

}  // namespace
}  // namespace spl
