#include <gmock/gmock.h>

#include <string>

#include "codegen/direct/compile.h"
#include "parser/analyze.h"

namespace spl::direct {
namespace {

TEST(Direct, RefusesAnExecutableThatIsTooLargeInCodeOrInTables) {
  constexpr size_t kLimit = 1 << 20;
  std::string terms;
  for (int i = 0; i < 100'000; ++i) terms += "+a";
  for (const std::string& text :
       {"read(a); write(a" + terms + ");", "read(" + std::string(kLimit, 'a') + ");"}) {
    SourceFile source("test", text);
    Analysis analysis = analyze(source, Warnings::Skip);
    EXPECT_GT(compile(analysis.tree, Target::Linux, 2 * kLimit).size(), kLimit);
    EXPECT_THAT([&] { compile(analysis.tree, Target::Linux, kLimit); },
                testing::ThrowsMessage<Failure>(testing::HasSubstr("the limit of 1 MiB")));
  }
}

}  // namespace
}  // namespace spl::direct
