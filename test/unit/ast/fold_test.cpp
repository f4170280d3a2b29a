#include "ast/fold.h"

#include <gtest/gtest.h>

#include <array>
#include <string>

#include "parser/analyze.h"

namespace spl {
namespace {

// The folded program in postfix.
std::string folded(std::string_view text) {
  SourceFile source("test", text);
  Analysis analysis = analyze(source, Warnings::Skip);
  EXPECT_FALSE(analysis.hasErrors) << text;
  Tree& tree = analysis.tree;
  fold(tree);
  constexpr std::array kSigns = {"", "", "+", "-", "*", "/", "?", "!", "=", ";", ";"};
  std::string postfix;
  for (const Node& node : tree.nodes()) {
    if (!postfix.empty()) postfix += ' ';
    postfix += kSigns[static_cast<size_t>(node.kind)];
    if (node.kind == NodeKind::Number) postfix += std::to_string(tree.valueOf(node));
    if (isNamed(node.kind)) postfix += tree.nameOf(node);
  }
  return postfix;
}

TEST(Fold, CarriesConstantsThroughVariablesUntilTheyAreRead) {
  EXPECT_EQ(folded("a := 2; b := a * 3; write(1 - b);"), "-5 ! ;");
  EXPECT_EQ(folded("a := 2; read(a); write(a + 2 * 4);"), "?a ; a 8 + ! ;");
  EXPECT_EQ(folded("a := 5000000000; read(b); write(a + a, b, a);"),
            "?b ; 10000000000 ! b ! 5000000000 ! ;");
}

TEST(Fold, KnowsWhatZeroAndOneDo) {
  EXPECT_EQ(folded("read(a); write((a + 0 - 0) * 1 / 1, a * 0, 0 * (a / 2));"),
            "?a ; a ! 0 ! 0 ! ;");
}

TEST(Fold, DropsAssignmentsThatOnlyDeadOnesUse) {
  EXPECT_EQ(folded("read(a); b := a / 2; c := 1 * b; d := 0 + c; b := a; write(b);"),
            "?a ; a =b b ! ;");
  EXPECT_EQ(folded("read(a); b := a; read(b); write(b);"), "?a ; ?b ; b ! ;");
}

TEST(Fold, KeepsWhatMayFailThoughNothingUsesIt) {
  EXPECT_EQ(folded("read(a); b := a; c := b + 1;"), "?a ; a =b b 1 + =c");
  EXPECT_EQ(folded("read(a); b := 0 - a;"), "?a ; 0 a - =b");
  EXPECT_EQ(folded("read(a); b := 0 / a;"), "?a ; 0 a / =b");
  EXPECT_EQ(folded("read(a); b := a / (0 - 1);"), "?a ; a -1 / =b");
  EXPECT_EQ(folded("read(a); b := a * a * 0; write(b + 1);"), "?a ; a a * 0 * =b 1 ! ;");
  EXPECT_EQ(folded("read(a); write(a + a * a * 0);"), "?a ; a a a * 0 * + ! ;");
}

TEST(Fold, EndsTheProgramWithTheStatementThatMustFail) {
  EXPECT_EQ(folded("write(1); a := 0 * (1 / 0); write(2);"), "1 ! ; 0 1 0 / * =a");
  EXPECT_EQ(folded("read(a); write(a, a / 0); read(b);"), "?a ; a ! a 0 / ! ;");
}

}  // namespace
}  // namespace spl
