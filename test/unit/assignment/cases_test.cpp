#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>

#include "assignment/cases/suite.h"
#include "assignment/faults/shrink.h"
#include "assignment/marking/marks.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

TEST(Cases, KeepWithinWhatEveryCorrectProgramHandles) {
  for (Project project : {Project::Scanner, Project::Parser}) {
    std::set<std::string> names;
    for (const Case& one : makeSuite({project, 1}).cases) {
      SCOPED_TRACE(one.name);
      EXPECT_TRUE(names.insert(one.name).second);
      for (char c : one.expectation.input)
        EXPECT_TRUE((c >= ' ' && c <= '~') || c == '\n' || c == '\t');
      for (const Lexeme& lexeme : one.expectation.lexemes) EXPECT_LT(lexeme.text.size(), 255U);
    }
  }
}

TEST(Cases, AreInTheGroupThatTheFrontEndPutsThem) {
  for (const Case& one : makeSuite({Project::Parser}).cases) {
    if (one.name.starts_with("handout/")) continue;
    const Expectation& expectation = one.expectation;
    bool hasBadCharacter =
        std::ranges::count(expectation.lexemes, TokenKind::Invalid, &Lexeme::kind) > 0;
    EXPECT_EQ(expectation.isValid, one.name.starts_with("valid/")) << one.name;
    EXPECT_EQ(hasBadCharacter, one.name.starts_with("lexical/")) << one.name;
    if (hasBadCharacter) EXPECT_EQ(expectation.error->found.kind, TokenKind::Invalid) << one.name;
  }
  for (const Case& one : makeSuite({Project::Scanner}).cases) {
    EXPECT_NE(one.expectation.isValid, one.name.starts_with("lexical/")) << one.name;
  }
}

// A place is told by the tokens that may stand there and the constructs that are open.
TEST(Cases, HaveAnErrorAtEveryPlaceInTheGrammar) {
  using Place = std::tuple<std::vector<TokenKind>, std::vector<Construct>, bool>;
  auto placeOf = [](const ExpectedError& error) {
    return Place{error.allowed, error.constructs, error.found.kind == TokenKind::ScanEof};
  };
  std::set<Place> covered;
  for (const Case& one : makeSuite({Project::Parser}).cases) {
    if (one.expectation.error) covered.insert(placeOf(*one.expectation.error));
  }
  std::vector<std::string> prefixes = {""};
  for (size_t i = 0; i < prefixes.size(); ++i) {
    for (std::string_view token : split("read write a ( ) ; , := + *", " ")) {
      std::string text = prefixes[i] + " " + std::string(token);
      auto error = expect(Project::Parser, text).error;
      if (error) EXPECT_TRUE(covered.contains(placeOf(*error))) << text;
      bool goesOn = !error || error->found.kind == TokenKind::ScanEof;
      if (goesOn && split(text, " ").size() < 6) prefixes.push_back(text);
    }
  }
}

TEST(Cases, ASeedAlwaysGivesTheSameUnseenOnes) {
  auto lastInput = [](uint64_t seed) {
    return makeSuite({Project::Parser, seed}).cases.back().expectation.input;
  };
  EXPECT_EQ(lastInput(7), lastInput(7));
  EXPECT_NE(lastInput(7), lastInput(8));
}

TEST(Shrink, FindsASmallestInput) {
  auto validWith = [](std::string_view part) {
    return [part](const std::string& text) {
      return contains(text, part) && expect(Project::Parser, text).isValid;
    };
  };
  EXPECT_EQ(
      shrink("read(a);\ntotal := ((first + 10) / (2 * b)) - 4;\nwrite(total);\n", validWith("*")),
      "t:=f*b;\n");
  EXPECT_EQ(shrink(repeated("x := 1;\n", 500), validWith("")), "");
  EXPECT_EQ(shrink("a b c", [](const std::string& text) { return text.ends_with('c'); }), "c");
  EXPECT_EQ(shrink("a–b", [](const std::string& text) { return contains(text, "\xE2"); }), "–\n");
}

TEST(Points, NeverRoundUpToFullMarks) {
  EXPECT_EQ(roundPoints(99.999, 100), 99.99);
  EXPECT_EQ(roundPoints(99.99999999999, 100), 100);
  EXPECT_EQ(roundPoints(87.456, 100), 87.46);
  EXPECT_EQ(formatPoints(100), "100");
  EXPECT_EQ(formatPoints(0), "0");
  EXPECT_EQ(formatPoints(97.5), "97.5");
}

}  // namespace
}  // namespace spl::assignment
