#include "ast/tree.h"

#include <gtest/gtest.h>

#include <deque>

#include "ast/arithmetic.h"

namespace spl {
namespace {

std::optional<int64_t> valueOfDigits(std::string_view digits) {
  SourceFile source("test", digits);
  Tree tree(source);
  tree.addNumber({0, static_cast<uint32_t>(digits.size())});
  const Node& node = tree.nodes().front();
  return Tree::isInRange(node) ? std::optional(tree.valueOf(node)) : std::nullopt;
}

TEST(Tree, KeepsNumbersOfEverySize) {
  EXPECT_EQ(valueOfDigits("010"), 10);
  EXPECT_EQ(valueOfDigits("134217727"), 134217727);
  EXPECT_EQ(valueOfDigits("134217728"), 134217728);
  EXPECT_EQ(valueOfDigits("268435455"), 268435455);
  EXPECT_EQ(valueOfDigits("999999999999999999"), 999999999999999999);
  EXPECT_EQ(valueOfDigits("2147483648"), 2147483648);
  EXPECT_EQ(valueOfDigits("4294967295"), 4294967295);
  EXPECT_EQ(valueOfDigits("0000009223372036854775807"), INT64_MAX);
  EXPECT_EQ(valueOfDigits("9223372036854775808"), std::nullopt);
  EXPECT_EQ(valueOfDigits("18446744073709551617"), std::nullopt);
}

TEST(NameTable, NumbersNamesInOrderAsItGrows) {
  std::deque<std::string> names;
  NameTable table;
  for (uint32_t i = 0; i < 5000; ++i) {
    names.push_back(std::string(i % 20, 'v') + std::to_string(i));
    ASSERT_EQ(indexOf(table.intern(names.back())), i);
  }
  for (uint32_t i = 0; i < 5000; ++i) {
    ASSERT_EQ(indexOf(table.intern(std::string(names[i]))), i);
    ASSERT_EQ(table[VariableId{i}], names[i]);
  }
}

TEST(Arithmetic, FindsEveryFault) {
  EXPECT_EQ(applyOperator(NodeKind::Add, INT64_MAX, 1).fault, Fault::Overflow);
  EXPECT_EQ(applyOperator(NodeKind::Subtract, 0, INT64_MIN).fault, Fault::Overflow);
  EXPECT_EQ(applyOperator(NodeKind::Multiply, -1, INT64_MIN).fault, Fault::Overflow);
  EXPECT_EQ(applyOperator(NodeKind::Divide, INT64_MIN, -1).fault, Fault::Overflow);
  EXPECT_EQ(applyOperator(NodeKind::Divide, 0, 0).fault, Fault::DivisionByZero);
  EXPECT_EQ(applyOperator(NodeKind::Subtract, -1, INT64_MIN).value, INT64_MAX);
  EXPECT_EQ(applyOperator(NodeKind::Divide, -7, 2).value, -3);
}

}  // namespace
}  // namespace spl
