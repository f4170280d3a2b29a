#include "parser/parser.h"

#include <gtest/gtest.h>

#include "lexer/scanner.h"

namespace spl {
namespace {

// The tokens that the nodes came from, in the tree's order.
std::string postOrderOf(std::string_view text) {
  SourceFile source("test", text);
  Scanner scanner(source);
  Tree tree(source);
  EXPECT_FALSE(parse(scanner, &tree));
  std::string order;
  for (const Node& node : tree.nodes()) {
    order += node.kind == NodeKind::WriteItem
                 ? "item"
                 : source.text(Scanner(source, node.offset).next().range);
    order += " ";
  }
  return order;
}

std::string verdictOn(const std::string& text) {
  SourceFile source("test", text);
  std::optional<SyntaxError> error = findSyntaxError(source);
  return error ? courseMessage(source, *error) : "valid";
}

TEST(Parser, GroupsToTheLeftAndByPrecedence) {
  EXPECT_EQ(postOrderOf("x := 1 - 2 - 3;"), "1 2 - 3 - x ");
  EXPECT_EQ(postOrderOf("x := 8 / 4 * 2;"), "8 4 / 2 * x ");
  EXPECT_EQ(postOrderOf("x := 1 + 2 * (3 - 4);"), "1 2 3 4 - * + x ");
}

TEST(Parser, PutsListItemsBeforeTheirStatement) {
  EXPECT_EQ(postOrderOf("read(a, b); write(a + b, 1);"), "a b read a b + item 1 item write ");
}

TEST(Parser, NestsExactlyToTheLimit) {
  auto nested = [](size_t depth) {
    return "write(" + std::string(depth, '(') + "1" + std::string(depth, ')') + ");";
  };
  EXPECT_EQ(verdictOn(nested(1000) + nested(1000)), "valid");
  EXPECT_EQ(verdictOn(nested(1001)), "Parentheses are nested deeper than the limit of 1000.");
}

TEST(Parser, SaysWhereTheBrokenStatementStarts) {
  SourceFile source("test", "a := 1;  b := ;");
  std::optional<SyntaxError> error = findSyntaxError(source);
  ASSERT_TRUE(error);
  EXPECT_EQ(error->statementOffset, 9U);
  EXPECT_EQ(error->found.range, (SourceRange{14, 15}));
}

}  // namespace
}  // namespace spl
