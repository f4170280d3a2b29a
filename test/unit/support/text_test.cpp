#include <gtest/gtest.h>

#include <array>

#include "support/escape.h"
#include "support/spelling.h"

namespace spl {
namespace {

TEST(Escape, KeepsTextAsText) {
  EXPECT_EQ(escapeHtml("<a href='x'>&\"\x1B\xFF\n"),
            "&lt;a href=&#39;x&#39;&gt;&amp;&quot;\\x1B\\xFF\n");
  EXPECT_EQ(dotString(R"(a"\N&lt;)"), R"("a\"\\N&amp;lt;")");
}

TEST(Spelling, SuggestsOnlyWhatIsClose) {
  constexpr std::array<std::string_view, 4> kNames = {"totals", "total", "x", "counter"};
  EXPECT_EQ(closestSpelling("TOTAL", kNames), "total");
  EXPECT_EQ(closestSpelling("toatl", kNames), "total");
  EXPECT_EQ(closestSpelling("contre", kNames), "counter");
  EXPECT_EQ(closestSpelling("X", kNames), "x");
  EXPECT_EQ(closestSpelling("y", kNames), std::nullopt);
  EXPECT_EQ(closestSpelling("table", kNames), std::nullopt);
}

}  // namespace
}  // namespace spl
