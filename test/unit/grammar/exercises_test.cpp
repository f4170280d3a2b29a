// Comparing grammars, listing their sentences, and checking a student's answers.
#include "grammar/analysis/sentences.h"
#include "grammar/reading/reader.h"
#include "grammar/views/comparison_view.h"
#include "grammar/views/marking_view.h"
#include "support/mapped.h"
#include "support/text.h"
#include "test/unit/grammar/fixtures.h"

namespace spl::grammar {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

size_t tokenCount(const std::string& sentence) { return split(sentence, " ").size(); }

TEST(Compare, FindsAShortestDifferenceOfRandomGrammars) {
  constexpr int kLength = 4;
  for (unsigned seed = 0; seed < 400 && !HasFailure(); ++seed) {
    std::string text = randomGrammarText(seed);
    std::string wider = text + (seed % 2 == 0 ? "S -> S c S" : "S -> b a S");
    SCOPED_TRACE(wider);
    std::array grammars = {grammarOf(seed % 3 == 0 ? wider : text),
                           grammarOf(seed % 3 == 0 ? text : wider)};
    std::vector<std::string> differences;
    std::ranges::set_symmetric_difference(sentencesOf(grammars[0], kLength),
                                          sentencesOf(grammars[1], kLength),
                                          std::back_inserter(differences));
    Comparison result = compare(grammars[0], grammars[1], kLength);
    ASSERT_EQ(result.difference.has_value(), !differences.empty());
    if (differences.empty()) continue;
    const auto& [owner, tokens] = *result.difference;
    EXPECT_EQ(owner, seed % 3 == 0 ? 0 : 1);
    EXPECT_THAT(differences, testing::Contains(grammars[owner].symbols().labels(tokens)));
    EXPECT_EQ(tokens.size(), tokenCount(std::ranges::min(differences, {}, tokenCount)));
  }
}

TEST(Compare, ClaimsEqualityOnlyForFiniteLanguages) {
  Grammar etf = textbook("etf.bnf");
  Grammar rewritten = textbook("etf-ll1.bnf");
  Comparison open = compare(etf, rewritten);
  EXPECT_TRUE(!open.difference && !open.areEqual);
  EXPECT_EQ(open.clearedLength, kUsualComparisonLength);
  Grammar finite = grammarOf("S -> A A\nA -> A | a | −");
  Grammar listed = grammarOf("S -> a a | a - | - a | - -");
  EXPECT_TRUE(compare(finite, listed).areEqual);
  EXPECT_FALSE(compare(finite, listed, 1).areEqual);
}

TEST(Compare, SamplesReachBeyondTheSearch) {
  Grammar plain = grammarOf("S -> a S | b");
  Grammar wider = grammarOf("S -> a S | b | " + repeated("c ", 40));
  Comparison result = compare(plain, wider);
  ASSERT_TRUE(result.difference);
  EXPECT_EQ(result.difference->tokens.size(), 40);
  EXPECT_FALSE(result.isShortest());
  EXPECT_FALSE(compare(plain, wider, 39).difference);
}

TEST(Compare, JudgesTheSecondGrammar) {
  Grammar etf = textbook("etf.bnf");
  Grammar dangling = textbook("dangling-else.bnf");
  Grammar factored = textbook("dangling-else-factored.bnf");
  EXPECT_EQ(compare(etf, etf, 1).ofSecond.leftRecursion, "E -> E + T");
  EXPECT_THAT(*compare(factored, dangling, 1).ofSecond.commonPrefix,
              HasSubstr("both begin with if"));
  TopDownFaults faults = compare(dangling, factored, 1).ofSecond;
  EXPECT_TRUE(!faults.leftRecursion && !faults.commonPrefix && faults.notLl1);
}

TEST(Sentences, TheShortestAreAllThereAre) {
  for (unsigned seed = 0; seed < 400 && !HasFailure(); ++seed) {
    SCOPED_TRACE(randomGrammarText(seed));
    Grammar grammar = grammarOf(randomGrammarText(seed));
    SentenceList list = shortestSentences(grammar, 1'000, 4);
    std::vector<std::string> texts = mapped(list.sentences, [&](const Symbols& sentence) {
      return grammar.symbols().labels(sentence);
    });
    EXPECT_TRUE(std::ranges::is_sorted(texts, {}, tokenCount));
    EXPECT_THAT(texts, testing::UnorderedElementsAreArray(sentencesOf(grammar, 4)));
    EXPECT_TRUE(!list.isWholeLanguage || sentencesOf(grammar, 6).size() == texts.size());
  }
}

TEST(Sentences, RandomOnesAreSentencesAndDependOnTheSeed) {
  Grammar grammar = textbook("simple-pl1.ebnf");
  std::vector<Symbols> sentences = randomSentences(grammar, 50, 20, 7).sentences;
  ASSERT_EQ(sentences.size(), 50);
  for (const Symbols& sentence : sentences)
    EXPECT_TRUE(sentence.size() <= 20 && parseEarley(grammar, sentence).tree);
  EXPECT_EQ(sentences, randomSentences(grammar, 50, 20, 7).sentences);
  EXPECT_NE(sentences, randomSentences(grammar, 50, 20, 8).sentences);
  EXPECT_EQ(randomSentences(grammarOf("S -> S S | S | ε"), 2, 5, 1).sentences.size(), 1);
}

// "RIGHT/ALL", then each fault.
std::string marksFor(std::string_view answers, const Grammar& grammar = textbook("etf-ll1.bnf")) {
  Marking marking = checkAnswers(grammar, SourceFile("answers.txt", answers));
  std::string text =
      fmt::format("{}/{}", marking.rightCount(), marking.answers.size() + marking.unreadable);
  for (const MarkedAnswer& answer : marking.answers) {
    for (const Fault& fault : answer.missing)
      text += fmt::format("; -{}: {}", fault.element, fault.reason.text);
    for (const Fault& fault : answer.extra) text += "; +" + fault.element;
  }
  return text;
}

TEST(Check, ManyWaysToWriteARightAnswer) {
  for (const char* text : {"FOLLOW(T) = { +, ), $ }",
                           "follow (T)={+,),$}.",
                           "3. Follow[T]: + ) eof",
                           "FOLLOW(T) = {“+”, ')', $$}",
                           "FOLLOW sets:\nT = { +, ), # }",
                           "FOLLOW(T) = FIRST(E') - {ε} ∪ FOLLOW(E) = {+, ), $}",
                           "FIRST(E’) = {+,\u00A0epsilon}",
                           "FIRST(E') = { + }",
                           "FIRST(T'E') = {*, +, λ}",
                           "FIRST(( E )) = { ( }",
                           "FIRST(ε) = {ε}",
                           "nullable = {E', T'}",
                           "Nullable nonterminals: T′ E′",
                           "NULLABLE(E) = false",
                           "E' is nullable",
                           "FIRST+(E' -> ε) = { ), $ }",
                           "FIRST⁺(E' → eps) = {ε, ), eof}",
                           "PREDICT(3) = {), $}",
                           "FIRST+(+ T E') = {+}",
                           "FIRST+(F -> ( E )) = {(}",
                           "FIRST+(E') = {+, ), $}",
                           "M[E, id] = E -> T E'",
                           "M[F,(] = F→(E)",
                           "M(E', )) = ε",
                           "T[E', $] = 3",
                           "M[E][id] = TE'",
                           "M[E, +] = error",
                           "M[E, +] =",
                           "M[E, id] = 1: E -> T E'"}) {
    EXPECT_EQ(marksFor(text), "1/1") << text;
  }
  EXPECT_EQ(marksFor("FIRST(E) = FIRST(T) = {(, id}, FOLLOW(E) = {), $}\r\n"), "3/3");
}

TEST(Check, Grids) {
  EXPECT_EQ(marksFor("| | FIRST | FOLLOW |\n|--|--|--|\n| E | (, id | ), $ |\n| E' | +, ε | ) |"),
            "3/4; -$: E -> T E', as E' is last and $ is in FOLLOW(E)");
  EXPECT_EQ(marksFor("\tid\t+\t$\nE'\t\tE' -> + T E'\t"),
            "2/3; -E' -> ε: E' -> ε, as $ is in FOLLOW(E') by E -> T E'");
  EXPECT_EQ(marksFor("    | id | +\nE   | 1  |\nE'  |    | 2"), "4/4");
  EXPECT_EQ(marksFor("M   id  +  )\nE'      2  3"), "3/3");
}

TEST(Check, CommasAndBracesAsTerminals) {
  Grammar grammar = grammarOf("S -> A , | A ; | { A }\nA -> a");
  for (const char* set :
       {"{ ,, ;, } }", "{ ;, ',', '}' }", "{ ; } , }", "{;,},,}", "{ ; , , , } }"})
    EXPECT_EQ(marksFor(std::string("FOLLOW(A) = ") + set, grammar), "1/1") << set;
  EXPECT_EQ(marksFor("FOLLOW(A) = { ;, } }", grammar), "0/1; -,: S -> A ,, as , comes next");
}

TEST(Check, EachMistakeHasItsReason) {
  EXPECT_EQ(marksFor("FOLLOW(T) = { ), $, id, E, ε, x }"),
            "0/1; -+: E -> T E', as + is in FIRST(E'); +id; +E; +ε; +x");
  EXPECT_EQ(marksFor("FOLLOW(E) = ∅"),
            "0/1; -): F -> ( E ), as ) comes next; -$: the end of input follows the start symbol");
  EXPECT_EQ(marksFor("FIRST(E') = {+}\nFIRST(T') = {*, ε}"), "1/2; -ε: E' -> ε");
  EXPECT_EQ(marksFor("FIRST(E) = {(}", textbook("etf.bnf")),
            "0/1; -id: E -> T, as id is in FIRST(T)");
  EXPECT_EQ(marksFor("nullable = {}", grammarOf("P -> P P | Q\nQ -> ε")),
            "0/1; -P: P -> Q, as Q can be empty; -Q: Q -> ε");
  Grammar dangling = textbook("dangling-else-factored.bnf");
  EXPECT_EQ(marksFor("M[P', else] = 3/4", dangling), "1/1");
  EXPECT_EQ(marksFor("M[P', else] = P' -> ε, P' -> else P", dangling), "1/1");
  EXPECT_THAT(marksFor("M[P', else] = else P", dangling), HasSubstr("0/1; -P' -> ε"));
}

TEST(Check, EveryElementOfRandomGrammarsCanBeExplained) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Grammar grammar = grammarOf(randomGrammarText(seed));
    Sets sets(grammar);
    for (Symbol symbol : grammar.nonterminals()) {
      std::string sheet = fmt::format("FIRST({0}) = {{}}\nFOLLOW({0}) = {{}}\nFIRST+({0}) = {{}}",
                                      grammar.label(symbol));
      std::vector<MarkedAnswer> marked = checkAnswers(grammar, {"", sheet}).answers;
      ASSERT_EQ(marked.at(0).missing.size(), sets.first(symbol).size());
      ASSERT_EQ(marked.at(1).missing.size(), sets.follow(symbol).size());
      for (const Fault& fault : marked[0].missing)
        EXPECT_EQ(grammar.left(*fault.reason.production), symbol);
    }
  }
}

TEST(Check, WhatIsLeftOutOrUnreadableIsNeverRight) {
  Grammar grammar = grammarOf("S -> a T\nT -> b | ε");
  EXPECT_THAT(checkAnswers(grammar, {"", "FIRST(S) = {a}\nM[T, b] = b"}).unanswered,
              ElementsAre("FIRST(T)", "row S of the table", "part of row T of the table"));
  EXPECT_THAT(marksFor("M[S, a] = 1\nM[T, b] = 2", grammar), HasSubstr("2/3; -T -> ε"));
  for (const char* line : {"FOLOW(S) = {$}", "FOLLOW(X) = {$}", "FOLLOW(S) = {$", "M[S, z] = 1",
                           "FOLLOW(T) = FOLLOW(S)"})
    EXPECT_EQ(marksFor(std::string("FIRST(S) = {a}\n") + line, grammar), "1/2") << line;
  EXPECT_THROW(checkAnswers(grammar, {"", "My homework\n"}), NotationError);
}

TEST(Check, HintsGiveNothingAway) {
  Grammar grammar = grammarOf("S -> T secret\nT -> b | ε");
  Marking marking = checkAnswers(grammar, {"", "FOLLOW(T) = {}\nM[S, b] = 1\nM[T, b] = 2"});
  Document document;
  showMarking(marking, /*hints=*/true, document);
  EXPECT_THAT(asText(document), testing::AllOf(HasSubstr("FOLLOW(T)"), Not(HasSubstr("secret"))));
  EXPECT_THAT(markingJson(marking, /*hints=*/true), Not(HasSubstr("secret")));
}

}  // namespace
}  // namespace spl::grammar
