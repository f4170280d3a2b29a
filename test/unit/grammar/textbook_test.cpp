// The course's grammars with their known results, and mistakes that other tools have shipped.
#include "grammar/analysis/recursion.h"
#include "grammar/analysis/useless.h"
#include "grammar/parsing/ambiguity.h"
#include "grammar/reading/reader.h"
#include "grammar/tables/classes.h"
#include "grammar/views/transform_view.h"
#include "test/unit/grammar/fixtures.h"

namespace spl::grammar {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

bool isIn(const Grammar& grammar, Method method) {
  return membership(grammar, Sets(grammar), method).isMember.value();
}

std::string firstOf(const Grammar& grammar, std::string_view name) {
  return grammar.setText(Sets(grammar).first(symbolNamed(grammar, name)));
}

std::string followOf(const Grammar& grammar, std::string_view name) {
  return grammar.setText(Sets(grammar).follow(symbolNamed(grammar, name)));
}

std::string rowOf(const Grammar& grammar, const LrTable& table, int state) {
  std::vector<std::string> cells;
  for (Symbol terminal : grammar.terminals()) {
    for (LrAction action : table.actions(state, terminal))
      cells.push_back(grammar.label(terminal) + " " + action.text());
  }
  for (auto [symbol, target] : table.state(state).transitions) {
    if (!grammar.isTerminal(symbol))
      cells.push_back(fmt::format("{} {}", grammar.label(symbol), target));
  }
  return fmt::to_string(fmt::join(cells, ", "));
}

std::string rewritten(const Grammar& grammar, TransformPlan plan) {
  return grammarText(transform(grammar, plan).grammar);
}

TEST(Textbook, EtfIsSlrWithTwelveStates) {
  Grammar grammar = textbook("etf.bnf");
  EXPECT_FALSE(isIn(grammar, Method::Ll1));
  EXPECT_FALSE(isIn(grammar, Method::Lr0));
  EXPECT_TRUE(isIn(grammar, Method::Slr));
  LrTable table(grammar, Sets(grammar), Method::Slr);
  EXPECT_EQ(table.stateCount(), 12);
  EXPECT_EQ(rowOf(grammar, table, 0), "( s4, id s5, E 1, T 2, F 3");
  EXPECT_EQ(rowOf(grammar, table, 9), "+ r1, * s7, ) r1, $ r1");
}

TEST(Textbook, EtfShiftReduceMoves) {
  Grammar grammar = textbook("etf.bnf");
  Parse result = parse(grammar, tokensOf(grammar, "id * ( id + id )"), Method::Slr);
  std::string moves;
  for (const Trace::Step& step : std::get<Trace>(result.working).steps()) {
    if (step.move == Trace::Move::Accept) moves += "accept";
    if (step.move == Trace::Move::Shift) moves += fmt::format("s{} ", step.number);
    if (step.move == Trace::Move::Reduce) moves += fmt::format("r{} ", step.number);
  }
  EXPECT_EQ(moves, "s5 r6 r4 s7 s4 s5 r6 r4 r2 s6 s5 r6 r4 r1 s11 r5 r3 r2 accept");
}

TEST(Textbook, EtfWithoutLeftRecursion) {
  EXPECT_EQ(rewritten(textbook("etf.bnf"), {.removeLeftRecursion = true}),
            grammarText(textbook("etf-ll1.bnf")));
}

TEST(Textbook, EtfLl1Sets) {
  Grammar grammar = textbook("etf-ll1.bnf");
  EXPECT_TRUE(isIn(grammar, Method::Ll1));
  EXPECT_EQ(firstOf(grammar, "E"), "( id");
  EXPECT_EQ(followOf(grammar, "E"), ") $");
  EXPECT_EQ(followOf(grammar, "T"), "+ ) $");
  EXPECT_EQ(followOf(grammar, "F"), "+ * ) $");
  Classes classes = classify(grammar, Sets(grammar));
  EXPECT_EQ(classes.of(Method::Lr0).states, 16);
  EXPECT_EQ(classes.of(Method::Lr1).states, 30);
}

TEST(Textbook, DanglingElse) {
  Grammar grammar = textbook("dangling-else.bnf");
  Ambiguity ambiguity = findAmbiguity(grammar, kDefaultAmbiguityLength);
  ASSERT_TRUE(ambiguity.found);
  EXPECT_EQ(grammar.symbols().labels(ambiguity.found->tokens), "if c then if c then p else p");
  EXPECT_EQ(rewritten(grammar, {.leftFactor = true}),
            grammarText(textbook("dangling-else-factored.bnf")));
}

TEST(Textbook, FactoredDanglingElseHasOneConflict) {
  Grammar grammar = textbook("dangling-else-factored.bnf");
  Sets sets(grammar);
  Ll1Table table(grammar, sets);
  ASSERT_EQ(table.conflicts().size(), 1);
  EXPECT_EQ(table.describe(table.conflicts().front()), "FIRST/FOLLOW conflict at P' on else");
}

TEST(Textbook, Ll1Grammars) {
  for (const char* name : {"endif.bnf", "simple-pl1.bnf", "simple-pl1.ebnf"}) {
    EXPECT_TRUE(isIn(textbook(name), Method::Ll1)) << name;
  }
}

TEST(Textbook, Backtracking) {
  Grammar grammar = textbook("backtracking.bnf");
  EXPECT_EQ(firstOf(grammar, "A"), "a c");
  EXPECT_EQ(followOf(grammar, "B"), "c b");
  EXPECT_FALSE(isIn(grammar, Method::Ll1));
  EXPECT_TRUE(accepts(grammar, "a a a c c", Method::Backtrack));
}

TEST(Textbook, NoLookaheadSuffices) {
  Grammar grammar = textbook("no-lookahead-suffices.bnf");
  EXPECT_TRUE(findAmbiguity(grammar, kDefaultAmbiguityLength).proof);
  EXPECT_FALSE(classify(grammar, Sets(grammar)).strongLl.leastK);
  Transformed result = transformDefinition({grammar}, {true, true, true});
  EXPECT_EQ(grammarText(result.grammar), grammarText(grammar));
  EXPECT_THAT(result.notes, Contains(HasSubstr("the result is not LL(1)")));
}

TEST(Textbook, ClassesAreNested) {
  auto weakest = [](std::string_view text) {
    Grammar grammar = grammarOf(text);
    for (const MethodInfo& info : kTableMethods.subspan(1)) {
      if (isIn(grammar, info.method)) return info.key;
    }
    return std::string_view("none");
  };
  EXPECT_EQ(weakest("S -> ( S ) | x"), "lr0");
  EXPECT_EQ(weakest("S -> S x | x"), "slr");  // S' -> S • stands beside a shift.
  EXPECT_EQ(weakest("S -> L = R | R\nL -> * R | id\nR -> L"), "lalr");
  EXPECT_EQ(weakest("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c"), "lr1");
  EXPECT_EQ(weakest("S -> a S a | ε"), "none");
}

TEST(Textbook, LeastStrongLookahead) {
  auto leastK = [](std::string_view text) {
    Grammar grammar = grammarOf(text);
    return classify(grammar, Sets(grammar)).strongLl.leastK.value_or(0);
  };
  EXPECT_EQ(leastK("S -> a | b"), 1);
  EXPECT_EQ(leastK("S -> a | a b"), 2);
  EXPECT_EQ(leastK("S -> a a b | a a c"), 3);
  EXPECT_EQ(leastK("S -> a a a b | a a a c"), 0);
  EXPECT_EQ(leastK("S -> a A a a | b A b a\nA -> b | ε"), 3);  // LL(2), but not strong LL(2)
  EXPECT_EQ(leastK("S -> S a | b"), 0);
}

TEST(Textbook, IndirectLeftRecursionWithAnEmptyAlternative) {
  Grammar grammar = grammarOf("S -> A a | b\nA -> A c | S d | ε");
  EXPECT_EQ(rewritten(grammar, {.removeLeftRecursion = true}),
            "S  -> A a | b\nA  -> b d A' | A'\nA' -> c A' | a d A' | ε\n");
}

TEST(Textbook, HiddenLeftRecursion) {
  Grammar grammar = grammarOf("S -> B S a | b\nB -> c | ε");
  EXPECT_EQ(kindOf(findLeftRecursion(grammar).at(0)), "hidden");
  EXPECT_EQ(rewritten(grammar, {.removeLeftRecursion = true}),
            "S  -> B S a S' | b S'\nS' -> a S' | ε\nB  -> c\n");
}

TEST(Mistakes, NullableStartPredictsOnTheEnd) {
  Grammar grammar = grammarOf("P -> Q\nQ -> x | ε");
  Sets sets(grammar);
  EXPECT_THAT(Ll1Table(grammar, sets).productions(grammar.start(), grammar.endOfInput()),
              ElementsAre(1));
}

TEST(Mistakes, FirstSeesPastNullableLeftRecursion) {
  EXPECT_EQ(firstOf(grammarOf("P -> L z\nL -> L y | ε"), "L"), "y");
}

TEST(Mistakes, OneNullableSymbolIsNotEnough) {
  Grammar grammar = grammarOf("P -> Q r s\nQ -> q | ε");
  EXPECT_FALSE(Sets(grammar).isNullable(grammar.start()));
}

TEST(Mistakes, WhatDerivesNothingIsNeverDroppedSilently) {
  Definition empty = definitionOf("P -> P x | P y");
  EXPECT_THAT(findUnproductive(empty.grammar), ElementsAre(empty.grammar.start()));
  Definition partly = definitionOf("S -> a | P\nP -> P x | P y");
  for (TransformPlan plan :
       {TransformPlan{.removeUseless = true}, {.removeLeftRecursion = true}, {.toCnf = true}}) {
    EXPECT_THAT([&] { transformDefinition(empty, plan); },
                ThrowsMessage<Failure>(HasSubstr("P derives nothing")));
    EXPECT_THAT(transformDefinition(partly, plan).notes, Contains(HasSubstr("derives nothing")));
  }
}

TEST(Mistakes, FactoringFindsAHiddenPrefix) {
  EXPECT_EQ(rewritten(grammarOf("P -> x | Q\nQ -> x y"), {.leftFactor = true}),
            "P  -> x P'\nP' -> ε | y\n");
  EXPECT_EQ(rewritten(grammarOf("P -> Q a | R b\nQ -> R c\nR -> x | y"), {.leftFactor = true}),
            "P  -> R P'\nP' -> c a | b\nR  -> x | y\n");
}

// A method ends by answering, or by saying why it does not fit.
void expectEveryMethodToEnd(const Grammar& grammar, std::string_view text, bool isSentence) {
  for (const MethodInfo& info : kMethods) {
    try {
      EXPECT_EQ(accepts(grammar, text, info.method), isSentence) << info.key;
    } catch (const UnfitMethod&) {
      EXPECT_TRUE(info.method != Method::Earley && info.method != Method::Cyk);
    }
  }
}

TEST(Mistakes, ACycleEndsEverywhere) {
  Grammar grammar = grammarOf("P -> Q\nQ -> Q");
  EXPECT_EQ(loopText(grammar, findCycles(grammar).at(0)), "Q -> Q");
  EXPECT_FALSE(isIn(grammar, Method::Lr0));
  EXPECT_FALSE(isIn(grammar, Method::Ll1));
  expectEveryMethodToEnd(grammar, "", false);
  EXPECT_FALSE(findAmbiguity(grammar, kLongestAmbiguityLength).found);
  EXPECT_EQ(transform(grammar, {true, true, true, true}).grammar.productionCount(), 0);
}

TEST(Mistakes, SlrReducesAnEmptyStartOnTheEnd) {
  Grammar grammar = grammarOf("P -> x | ε");
  EXPECT_EQ(rowOf(grammar, LrTable(grammar, Sets(grammar), Method::Slr), 0), "x s2, $ r2, P 1");
}

TEST(Mistakes, EndlesslyManyTreesDoNotHangAParser) {
  expectEveryMethodToEnd(grammarOf("P -> O | O P\nO -> x | ε"), "x", true);
}

TEST(Mistakes, ATableWithoutConflictsCannotReduceForever) {
  EXPECT_FALSE(accepts(grammarOf("S -> A S\nA -> ε"), "", Method::Lr0));
  EXPECT_FALSE(accepts(grammarOf("P -> Q U\nQ -> Q | x\nU -> U U"), "x", Method::Lr0));
}

}  // namespace
}  // namespace spl::grammar
