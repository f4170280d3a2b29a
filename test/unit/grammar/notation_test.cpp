#include <fmt/ranges.h>

#include "grammar/reading/reader.h"
#include "support/position.h"
#include "test/unit/grammar/fixtures.h"

namespace spl::grammar {
namespace {

const Dialect kEbnfDialect = {.ebnf = true};
const Dialect kLettersDialect = {.letters = true};

std::string readAs(std::string_view text, const Dialect& dialect = {}) {
  Grammar grammar = grammarOf(text, dialect);
  std::vector<std::string> productions;
  for (int production : grammar.productionNumbers())
    productions.push_back(grammar.productionText(production));
  return fmt::to_string(fmt::join(productions, "; "));
}

// "CODE LINE:COLUMN" of the error or, if there is none, of each warning.
std::string complaints(std::string_view text, const Dialect& dialect = {}) {
  SourceFile source("test.bnf", text);
  std::vector<Diagnostic> found;
  try {
    Syntax syntax = readSyntax(source, dialect);
    found = syntax.warnings;
    define(syntax);
  } catch (const NotationError& error) {
    found = {error.diagnostic};
  }
  std::vector<std::string> texts;
  for (const Diagnostic& diagnostic : found) {
    Position position = source.positionOf(diagnostic.range.begin);
    texts.push_back(fmt::format("{} {}:{}", diagnostic.code, position.line, position.column));
  }
  return fmt::to_string(fmt::join(texts, ", "));
}

TEST(Notation, ManyWaysToWriteOneGrammar) {
  for (const char* text : {
           "A -> x y | ε",
           "A → x y | ϵ",
           "A ::= x y | ǫ",
           "A : x y | λ",
           "A: x y | epsilon",
           "A->x y|",
           "A --> x y | ''",
           "A –> x\u00A0y ∣ 𝜀\u200B",
           "A \uF0E0 x y | \uF065",
           "# a comment\n\n  A -> x y\n  # another\n  | ε\n",
           "A -> x y\r\nA ->\r\n",
           "A -> x y\rA ->\x1A",
           "\uFEFFA\t->\tx y\n\t-> ε",
           "A -> x y |\n     ε",
           "A\n  : x y\n  |\n  ;\n",
           "1. A -> x y\n2.    | ε",
           "1.A -> x y\n2)A -> ε",
           "(1) A -> x y\n(2) A -> ε",
           "• A -> x y\n• A -> ε",
           "A -> \"x\" 'y' $ | $",
           "A -> “x” ‘y’ $$ | ε",
       }) {
    EXPECT_EQ(readAs(text), "A -> x y; A -> ε") << text;
    EXPECT_EQ(complaints(text), "") << text;
  }
}

TEST(Notation, Names) {
  EXPECT_EQ(readAs("E -> E′ E’ E ′ E″\nE' -> x"), "E -> E' E' E' E''; E' -> x");
  EXPECT_EQ(readAs("<a  b> ::= <c>+⟨a b⟩\n<c> ::= c"), "<a b> -> <c> + <a b>; <c> -> c");
  EXPECT_EQ(readAs("E -> E < E | E > E | E <= E <> E"), "E -> E < E; E -> E > E; E -> E <= E <> E");
  EXPECT_EQ(readAs("S -> id := ( S ) * : #"), "S -> id := ( S ) * : #");
  EXPECT_EQ(readAs("0 -> a 1\n1 -> b"), "0 -> a 1; 1 -> b");
}

TEST(Notation, QuotesMakeAnyTextATerminal) {
  std::string text = R"(S -> "S" "|" "ε" "$" "->" "a b" '"' "'" "<x" y> S)";
  Grammar grammar = grammarOf(text);
  EXPECT_EQ(grammar.endOfInput(), 10);
  EXPECT_EQ(grammarText(grammar), text + "\n");
}

TEST(Notation, Letters) {
  EXPECT_EQ(readAs("S->aS'b|epsilon\nS'→(S)||ε", kLettersDialect),
            "S -> a S' b; S -> ε; S' -> ( S ); S' -> ε; S' -> ε");
}

TEST(Notation, EbnfOperators) {
  EXPECT_EQ(readAs("S -> {a|b}", kEbnfDialect),
            "S -> S_loop; S_loop -> a S_loop; S_loop -> b S_loop; S_loop -> ε");
  EXPECT_EQ(readAs("S -> (a b)*", kEbnfDialect), readAs("S -> { a b }", kEbnfDialect));
  EXPECT_EQ(readAs("S -> a?", kEbnfDialect), readAs("S -> [ a ]", kEbnfDialect));
  EXPECT_EQ(readAs("S -> a (b\n c)\n  '*'", kEbnfDialect), "S -> a b c *");
  EXPECT_THAT(sentencesOf(grammarOf("S -> (a | b c)+ [d] S_loop", kEbnfDialect), 3),
              testing::ElementsAre("a S_loop", "a a S_loop", "a d S_loop", "b c S_loop"));
}

TEST(Notation, ErrorsHavePositions) {
  EXPECT_EQ(complaints("# nothing\n"), "no-rules 1:1");
  EXPECT_EQ(complaints("S -> a\nb c"), "missing-arrow 2:1");
  EXPECT_EQ(complaints("S -> a\nb\n"), "missing-arrow 2:1");
  EXPECT_EQ(complaints("S -> T\nT = a : b"), "wrong-arrow 2:3");
  EXPECT_EQ(complaints("S > a"), "wrong-arrow 1:3");
  EXPECT_EQ(complaints("| a"), "no-left-side 1:1");
  EXPECT_EQ(complaints("S -> a\n\"b\" -> c"), "bad-left-side 2:1");
  EXPECT_EQ(complaints("<S ::= a"), "bad-left-side 1:1");
  EXPECT_EQ(complaints("ε -> a"), "bad-left-side 1:1");
  EXPECT_EQ(complaints("S → \"a"), "unclosed-quote 1:5");
  EXPECT_EQ(complaints("S -> $ a"), "misplaced-end 1:6");
  EXPECT_EQ(complaints("S -> A\nA -> a $"), "misplaced-end 2:8");
  EXPECT_EQ(complaints("S -> a\x1B[0m"), "control-character 1:7");
  EXPECT_EQ(complaints("S -> caf\xE9"), "invalid-byte 1:9");
  EXPECT_EQ(complaints("S -> a\xA0"
                       "b"),
            "invalid-byte 1:7");
  EXPECT_EQ(complaints("S -> " + std::string(201, 'q')), "long-symbol 1:6");
  EXPECT_EQ(complaints("S -> a\na S -> b"), "not-context-free 2:1");
}

TEST(Notation, EbnfErrorsHavePositions) {
  EXPECT_EQ(complaints("S -> ( a\nT -> b", kEbnfDialect), "unclosed-bracket 1:6");
  EXPECT_EQ(complaints("S -> { a ]", kEbnfDialect), "unclosed-bracket 1:6");
  EXPECT_EQ(complaints("S -> a )", kEbnfDialect), "unmatched-bracket 1:8");
  EXPECT_EQ(complaints("S -> id ( )", kEbnfDialect), "empty-brackets 1:9");
  EXPECT_EQ(complaints("S -> a | * b", kEbnfDialect), "missing-operand 1:10");
  EXPECT_EQ(complaints("S -> " + std::string(5000, '('), kEbnfDialect), "deep-nesting 1:56");
  EXPECT_EQ(complaints("S -> a" + std::string(5000, '+'), kEbnfDialect), "deep-nesting 1:57");
}

TEST(Notation, LikelySlipsGetWarnings) {
  EXPECT_EQ(complaints("E -> λ x . E"), "epsilon-in-sequence 1:6");
  EXPECT_EQ(complaints("S -> a  # the only rule"), "trailing-comment 1:9");
  EXPECT_EQ(complaints("S -> \" chars \""), "spaces-in-quotes 1:6");
  EXPECT_EQ(complaints("S -> a  (1)"), "trailing-number 1:9");
  EXPECT_EQ(complaints("S -> [0-9]+", kEbnfDialect), "character-range 1:7");
  EXPECT_EQ(complaints("E -> E || E"), "double-bar 1:8");
  EXPECT_EQ(complaints("S -> a t -> b"), "second-arrow 1:10");
  EXPECT_EQ(complaints("E -> E + T | T\nT -> id", kEbnfDialect), "spaced-operator 1:8");
}

TEST(Notation, ChomskyTypes) {
  auto typeOf = [](std::string_view text) {
    Syntax syntax = readSyntax(SourceFile("test.bnf", text), {});
    return (findContextRule(syntax) ? chomskyTypeWithContext(syntax)
                                    : chomskyType(define(syntax).grammar))
        .number;
  };
  EXPECT_EQ(typeOf("S -> a b S | ε"), 3);
  EXPECT_EQ(typeOf("S -> S a | b"), 3);
  EXPECT_EQ(typeOf("S -> a T | ε\nT -> S b"), 2);
  EXPECT_EQ(typeOf("S -> a S B c | a b c\nc B -> B c\nb B -> b b"), 1);
  EXPECT_EQ(typeOf("S -> a T | ε\na T -> a b"), 1);
  EXPECT_EQ(typeOf("S -> a S | ε\na S -> a b"), 0);
  EXPECT_EQ(typeOf("S -> a T\na T -> b"), 0);
}

TEST(Notation, Sentences) {
  Grammar grammar = grammarOf("S -> id | if | < | <= | − | \"a b\" | \"$\"");
  auto read = [&](std::string_view text) {
    std::string labels;
    for (Symbol token : tokensOf(grammar, text))
      labels += (token == kNoSymbol ? "?" : grammar.label(token)) + ",";
    return labels;
  };
  EXPECT_EQ(read("id<=id<if"), "id,<=,id,<,if,");
  EXPECT_EQ(read("idif ifx"), "?,?,");
  EXPECT_EQ(read(" - a b 'id'\n$"), "−,\"a b\",id,\"$\",");
  EXPECT_EQ(read("ε"), "");
  EXPECT_TRUE(accepts(grammarOf("S -> a S b | ε"), "aabb $"));
  EXPECT_FALSE(accepts(grammarOf("S -> a S b | ε"), "ab $ ab"));
}

}  // namespace
}  // namespace spl::grammar
