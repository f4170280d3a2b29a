#include "grader/isolate/account.h"

#include <gtest/gtest.h>
#include <pwd.h>

namespace spl::grader {
namespace {

TEST(UnusedAccount, IsNobodysAndIsHeld) {
  UnusedAccount first;
  UnusedAccount second;
  EXPECT_NE(first.id(), second.id());
  EXPECT_EQ(::getpwuid(first.id()), nullptr);
}

}  // namespace
}  // namespace spl::grader
