// What grows exponentially is refused by name, and what is merely long or deep still works.
#include "grammar/analysis/recursion.h"
#include "grammar/parsing/ambiguity.h"
#include "grammar/tables/classes.h"
#include "grammar/tables/conflict_examples.h"
#include "grammar/transform/transform.h"
#include "grammar/views/parse_view.h"
#include "test/unit/grammar/fixtures.h"

namespace spl::grammar {
namespace {

auto exceeds(const Limit& limit) {
  return testing::ThrowsMessage<LimitExceeded>(testing::StrEq(LimitExceeded(limit).what()));
}

// `pattern` for each number below `count`, which is {0}; {1} is the next.
std::string repeated(int count, std::string_view pattern) {
  std::string text;
  for (int i = 0; i < count; ++i) text += fmt::format(fmt::runtime(pattern), i, i + 1);
  return text;
}

// The automaton has to remember which of the letters it has not seen.
Grammar exponentialAutomaton(int letters) {
  std::string text = repeated(letters, "S -> A{0}\nA{0} -> end{0}\n");
  for (int i = 0; i < letters; ++i) {
    for (int j = 0; j < letters; ++j)
      text += i == j ? "" : fmt::format("A{0} -> a{1} A{0}\n", i, j);
  }
  return grammarOf(text);
}

TEST(Limits, GrammarSize) {
  EXPECT_THAT([] { grammarOf("S ->" + repeated(30'000, " a")); }, exceeds(limits::kGrammarSize));
  EXPECT_THAT([] { grammarOf("S ->" + repeated(4'000, " a{0}")); },
              exceeds(limits::kDistinctSymbols));
}

TEST(Limits, AnExponentialAutomatonLeavesTheClassUnknown) {
  Grammar grammar = exponentialAutomaton(20);
  Membership result = membership(grammar, Sets(grammar), Method::Lalr);
  EXPECT_FALSE(result.isMember.has_value());
  EXPECT_EQ(result.reason, "the LR automaton exceeds the limit of 20,000 states");
}

TEST(Limits, ExponentialTransformations) {
  Grammar indirect = grammarOf("A0 -> A40 z | z\n" + repeated(40, "A{1} -> A{0} x | A{0} y\n"));
  EXPECT_THAT([&] { transform(indirect, {.removeLeftRecursion = true}); },
              exceeds(limits::kResultSize));
  Grammar optional =
      grammarOf("S ->" + repeated(40, " B{0}") + " S x | y\n" + repeated(40, "B{0} -> b{0} | ε\n"));
  EXPECT_THAT([&] { transform(optional, {.removeLeftRecursion = true}); },
              exceeds(limits::kResultSize));
  EXPECT_TRUE(isChomskyNormalForm(transform(optional, {.toCnf = true}).grammar));
}

TEST(Limits, ExponentialParses) {
  Grammar doubling = grammarOf(repeated(60, "A{0} -> A{1} A{1}\n") + "A60 -> ε");
  for (Method method : {Method::Ll1, Method::Lalr, Method::Backtrack, Method::Earley}) {
    EXPECT_THAT([&] { parse(doubling, {}, method); }, exceeds(limits::kParseSteps));
  }
  Grammar retrying = grammarOf("S -> a S b | a S c | d");
  EXPECT_THAT([&] { accepts(retrying, repeated(40, "a"), Method::Backtrack); },
              exceeds(limits::kParseSteps));
}

TEST(Limits, LongInputs) {
  Grammar grammar = grammarOf("S -> S S | a");
  EXPECT_THAT([&] { accepts(grammar, repeated(10'001, "a")); }, exceeds(limits::kSentenceLength));
  EXPECT_THAT([&] { accepts(grammar, repeated(1'000, "a")); }, exceeds(limits::kEarleyWork));
  EXPECT_THAT([&] { accepts(grammar, repeated(201, "a"), Method::Cyk); },
              exceeds(limits::kCykLength));
}

TEST(Limits, ADeepTreeIsParsedButNotPrinted) {
  Grammar grammar = textbook("etf.bnf");
  SourceFile source("deep", repeated(4'999, "(") + "id" + repeated(4'999, ")"));
  ParsedInput input(grammar, source, Method::Slr);
  ASSERT_TRUE(input.result.tree);
  Document document;
  EXPECT_THAT([&] { showTreeAsText(grammar, *input.result.tree, document); },
              exceeds(limits::kOutput));
}

TEST(Limits, ALongChainOfRules) {
  Grammar grammar = grammarOf(repeated(3'900, "A{0} -> A{1} x\n") + "A3900 -> A0 | y");
  EXPECT_EQ(findLeftRecursion(grammar).at(0).size(), 3'901);
  EXPECT_TRUE(accepts(grammar, "y" + repeated(3'900, " x")));
}

TEST(Limits, AnExponentialExampleIsLeftOut) {
  Grammar grammar =
      grammarOf("S -> A0 B\nB -> b | b\n" + repeated(80, "A{0} -> A{1} A{1}\n") + "A80 -> a");
  Sets sets(grammar);
  ConflictExample example = findExamples(grammar, sets, Ll1Table(grammar, sets)).at(0);
  EXPECT_TRUE(example.hitLimit && !example.prefix);
}

TEST(Limits, TheAmbiguitySearchSaysHowFarItCame) {
  Grammar palindromes = grammarOf("S -> ε" + repeated(30, " | a{0} S a{0}"));
  Ambiguity result = findAmbiguity(palindromes, kLongestAmbiguityLength);
  EXPECT_EQ(result.clearedLength, 9);
  EXPECT_EQ(result.limit, LimitExceeded(limits::kLanguageSearch).what());
}

TEST(Limits, StrongLlSaysHowFarItCame) {
  Grammar grammar = grammarOf("S -> T T T x | T T T y\nT -> t" + repeated(150, " | t{0}"));
  StrongLl result = classify(grammar, Sets(grammar)).strongLl;
  EXPECT_FALSE(result.isSettled);
  EXPECT_THAT(result.reason, testing::StartsWith("not for k below 3"));
}

}  // namespace
}  // namespace spl::grammar
