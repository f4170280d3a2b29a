#include <gtest/gtest.h>

#include "runtime/writer.h"
#include "test/unit/runtime/fake_system.h"

namespace spl::runtime {
namespace {

using namespace std::string_view_literals;

void expectRead(std::string_view input, std::string_view listing) {
  for (size_t bytesPerCall : {1, 2, 3, 7, 1 << 20}) {
    EXPECT_EQ(readAll(input, bytesPerCall), listing) << bytesPerCall << " bytes a call";
  }
}

TEST(Reader, TakesSignsZerosAndExtremes) {
  expectRead(" +089\t-0\r\n9223372036854775807\v-9223372036854775808\f",
             "89 0 9223372036854775807 -9223372036854775808 end");
  expectRead("1 " + std::string(100000, '0') + "5", "1 5 end");
}

TEST(Reader, TakesEveryLengthAndStopsAtEveryOtherByte) {
  for (size_t length = 1; length <= 19; ++length) {
    std::string digits = std::string("9081726354908172635").substr(0, length);
    expectRead("1 " + digits + " -" + digits + "\n", "1 " + digits + " -" + digits + " end");
    for (int byte = '!'; byte < 256; ++byte) {
      if (byte >= '0' && byte <= '9') continue;
      std::string listing = readAll("1 " + digits + static_cast<char>(byte) + " ", 100);
      ASSERT_TRUE(listing.starts_with("1 not an integer: ")) << listing;
    }
  }
}

TEST(Reader, RefusesWhatIsNotAnInteger) {
  for (std::string word : {"3.5", "1,000", "12abc", "-", "+", "--1", "1-", "−5"}) {
    expectRead("1 " + word + " 2", "1 not an integer: " + word);
  }
  expectRead("1 2\0 3"sv, "1 not an integer: 2\\x00");
  expectRead("\x1B\xFF\xC2\x9B\xED\xA0\x80", R"(not an integer: \x1B\xFF\xC2\x9B\xED\xA0\x80)");
  expectRead(std::string(99, 'x'), "not an integer: " + std::string(40, 'x') + "...");
}

TEST(Reader, RefusesWhatIsOutOfRange) {
  for (std::string word : {"9223372036854775808", "-9223372036854775809", "18446744073709551617"}) {
    expectRead("1 " + word + "\n", "1 out of range: " + word);
  }
}

TEST(Reader, TakesInputHoweverItWasSaved) {
  for (std::string_view input : {"\xEF\xBB\xBF"
                                 "1 -2"sv,
                                 "1\r-2\r"sv, "1 -2\x1A"sv, "1 -2\r\n\x1A"sv,
                                 "\xFF\xFE"
                                 "1\0 \0-\0"
                                 "2\0\x1A\0"sv,
                                 "\xFE\xFF\0"
                                 "1\0\n\0-\0"
                                 "2"sv}) {
    expectRead(input, "1 -2 end");
  }
  expectRead("1 \x1A 2", "1 not an integer: \\x1A");
  expectRead("\xFF\xFE\x12\x22"sv, "not an integer: −");
}

TEST(Digits, AreRightForEveryGroupOfFourInEveryPlace) {
  for (uint64_t group = 0; group < 10000; ++group) {
    for (uint64_t number : {group, group * 10000 + 9999, group * 100010001, UINT64_MAX - group}) {
      char text[kRoomForDigits];
      ASSERT_EQ(std::string(text, writeDigits(number, text)), std::to_string(number));
    }
  }
}

TEST(Writer, PrintsEveryLengthOfNumberThroughShortWrites) {
  fakeSystem = {"", 3};
  MessageWriter writer;
  std::string expected;
  for (int64_t power = 1; power <= INT64_MAX / 10; power *= 10) {
    for (int64_t value : {power - 1, power, -power, 10 * power, INT64_MIN + power - 1}) {
      writer << value << " ";
      expected += std::to_string(value) + " ";
    }
  }
  writer.flush();
  EXPECT_EQ(fakeSystem.written, expected);
}

}  // namespace
}  // namespace spl::runtime
