// Whole programs, played by functions: what is learnt from all their answers together.
#include "assignment/mark.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "assignment/faults/fault.h"
#include "assignment/feedback/feedback.h"
#include "assignment/judge/handout.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

using Printer = std::function<std::string(const Expectation&)>;

const Suite& parserSuite() {
  static const Suite suite = makeSuite({Project::Parser});
  return suite;
}

Marks marksOf(const Printer& print, const Suite& suite = parserSuite()) {
  return markProgram(suite, [&](std::string_view input, const Limits&) {
    return assignment::Run{{}, print(expect(suite.options.project, std::string(input))), ""};
  });
}

std::string answerWith(const Expectation& input, std::string_view success = kSuccessLine) {
  return (input.error ? input.error->courseLine : std::string(success)) + "\n";
}

bool hasBadCharacter(const Expectation& input) {
  return input.error && input.error->found.kind == TokenKind::Invalid;
}

std::vector<std::string> idsOf(const Marks& marks) {
  std::vector<std::string> ids;
  for (const Finding& finding : marks.findings) {
    EXPECT_TRUE(isOneOf(finding.fault, faultIds())) << finding.fault;
    ids.push_back(finding.fault);
  }
  return ids;
}

TEST(Banner, ReportsNothingWhateverItsWords) {
  for (std::string banner :
       {"Simple_PL1 parser with error checking", "Expected input: one file", "Syntax error finder",
        "Lexical Error Checker\nLexical Error Checker", "Parsing complete programs since 2024",
        "Error in program text is reported below", "Parsing successful"}) {
    Marks marks =
        marksOf([&](const Expectation& input) { return banner + "\n" + answerWith(input); });
    EXPECT_EQ(marks.score, 90) << banner;
    EXPECT_THAT(idsOf(marks), ElementsAre("extra-line")) << banner;
  }
}

TEST(Banner, IsNeverOneOfTheHandoutsMessages) {
  Marks marks = marksOf([](const Expectation& input) {
    return answerWith(input, "") + std::string(kSuccessLine) + "\n";
  });
  EXPECT_THAT(idsOf(marks),
              ElementsAre("success-after-syntax-error", "success-after-lexical-error"));
  marks = marksOf([](const Expectation& input) { return "Error in stmt\n" + answerWith(input); });
  EXPECT_EQ(marks.groupPoints[1], 0);
}

TEST(Banner, IsNotMistakenInASuiteOfOneCase) {
  Suite suite = parserSuite();
  suite.groups = {{"instructor", 100, 1, true}};
  suite.cases = {{"instructor/one", 0, expect(Project::Parser, "x := $;")}};
  auto ownWords = [](const Expectation& input) {
    return hasBadCharacter(input) ? "Illegal character\n" : answerWith(input);
  };
  EXPECT_EQ(marksOf(ownWords, suite).score, 100);
}

TEST(OwnSuccessLine, IsOneFault) {
  for (std::string word : {"OK", "The program is valid.", "Parsed 3 statements", "Ja"}) {
    Marks marks = marksOf([&](const Expectation& input) {
      std::string count = std::to_string(input.lexemes.size());
      return answerWith(input, replaceAll(word, "3", count));
    });
    EXPECT_THAT(idsOf(marks), ElementsAre("wrong-success-line")) << word;
    EXPECT_THAT(marks.attention, IsEmpty()) << word;
    EXPECT_EQ(marks.score, 86.5) << word;
  }
}

TEST(OwnSuccessLine, CountsAfterAnErrorAsTheHandoutsDoes) {
  Marks marks = marksOf([](const Expectation& input) {
    return answerWith(input, "Fine") + (hasBadCharacter(input) ? "Fine\n" : "");
  });
  EXPECT_THAT(idsOf(marks), ElementsAre("wrong-success-line", "success-after-lexical-error"));
  EXPECT_EQ(marks.groupPoints.back(), 0);
}

TEST(OwnSuccessLine, IsNotATrace) {
  Marks marks = marksOf([](const Expectation& input) {
    bool reachesEnd = !input.error || input.error->found.kind == TokenKind::ScanEof;
    return (reachesEnd ? "Next token is EOF\n" : "") + answerWith(input, "");
  });
  EXPECT_THAT(idsOf(marks), UnorderedElementsAre("no-success-line", "extra-line"));
}

TEST(Attention, GoesToAParserThatGuesses) {
  auto guessing = [](bool (*accepts)(const std::string&)) {
    return marksOf([=](const Expectation& input) {
      return std::string(accepts(input.input) ? kSuccessLine : "Error in statement");
    });
  };
  for (const Marks& marks :
       {guessing([](const std::string& text) { return text.size() % 2 == 0; }),
        guessing([](const std::string& text) { return contains(text, ";"); })}) {
    EXPECT_THAT(marks.attention, ElementsAre(HasSubstr("no relation to what is valid")));
  }
  Marks mute =
      marksOf([](const Expectation& input) { return input.error ? "" : answerWith(input); });
  EXPECT_THAT(mute.attention, IsEmpty());
}

TEST(Feedback, ShowsThePlaceAndTheConsolesOrder) {
  Marks marks = markProgram(parserSuite(), [](std::string_view text, const Limits& limits) {
    assignment::Run run = {{}, answerWith(expect(Project::Parser, std::string(text))), ""};
    if (!contains(text, "\t")) return run;
    run = {{.ending = Ending::TimedOut}, "first\nthird\n", "second\n"};
    if (limits.mayInvestigate) {
      run.console = "first\nsecond\nthird\n";
      run.place = {"scan.c", 12, "skip", "while (c == '\\t') ;"};
    }
    return run;
  });
  std::string text = marksText(parserSuite(), marks);
  EXPECT_THAT(text, HasSubstr("1. The program does not finish on a tab. (cost 1.61 points)\n"
                              "   It is stuck at scan.c:12, in skip:\n"
                              "       while (c == '\\t') ;\n"));
  EXPECT_THAT(text, HasSubstr("first\n       second\n       third\n"));
  Marks stored = marksFromJson(parserSuite(), marksJson(parserSuite(), marks));
  EXPECT_EQ(marksText(parserSuite(), stored), text);
}

}  // namespace
}  // namespace spl::assignment
