// Grammars as people type them: what each is taken to mean, and what is said of it.
#include <fmt/ranges.h>

#include "grammar/reading/reader.h"
#include "support/mapped.h"
#include "test/unit/grammar/fixtures.h"

namespace spl::grammar {
namespace {

struct Typed {
  const char* text;
  const char* means;      // in the plain notation, or null for the text itself
  const char* says = "";  // the codes of the warnings
};

std::string productionsOf(const Grammar& grammar) {
  std::string text = "start " + grammar.label(grammar.start()) + "\n";
  for (int production : grammar.productionNumbers())
    text += grammar.productionText(production) + "\n";
  return text;
}

void expectReadings(std::initializer_list<Typed> cases, const Dialect& dialect = {},
                    bool meansEbnf = false) {
  for (const Typed& typed : cases) {
    SCOPED_TRACE(typed.text);
    try {
      Definition definition = definitionOf(typed.text, dialect);
      Grammar meant = grammarOf(typed.means != nullptr ? typed.means : typed.text,
                                {.ebnf = meansEbnf, .literal = true});
      EXPECT_EQ(productionsOf(definition.grammar), productionsOf(meant));
      std::vector<std::string_view> codes = mapped(definition.warnings, &Diagnostic::code);
      codes.erase(std::unique(codes.begin(), codes.end()), codes.end());
      EXPECT_EQ(fmt::to_string(fmt::join(codes, " ")), typed.says);
      EXPECT_EQ(sentencesOf(grammarOf(grammarText(meant)), 2), sentencesOf(meant, 2));
    } catch (const NotationError& error) {
      ADD_FAILURE() << error.diagnostic.message;
    }
  }
}

std::string refusalOf(std::string_view text, const char* name = "test.bnf") {
  try {
    readGrammar(SourceFile(name, text));
  } catch (const NotationError& error) {
    return std::string(error.diagnostic.code);
  }
  return "none";
}

constexpr const char* kEtf = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
constexpr const char* kNested = "S -> a S b | c";
constexpr const char* kBalanced = "S -> a S b | ε";

TEST(Reading, OrdinaryGrammarsStayQuiet) {
  expectReadings({
      {kEtf},
      {"block -> { stmts }\nstmts -> stmt stmts | ε\nstmt -> id [ expr ] = expr ; | block\nexpr -> "
       "id"},
      {"stmt -> read id ; | write id ;"},
      {"stmt -> id := id ;"},
      {"program -> block .\nblock -> begin end"},
      {"S -> if E then S else S | s\nE -> e"},
      {"L -> a | b | c | d | e"},
      {"S -> a A d | b A e\nA -> c"},
      {"value -> object | string | true | null\nobject -> { } | { string : value }"},
      {"B -> true | false | B and B | not B"},
      {"E -> E PLUS T | T\nT -> ID | NUM | LPAREN E RPAREN"},
      {"S -> TRUE | FALSE | Stop"},
      {"S -> cat | dog"},
      {"E -> E <= E | E < E | E = E | E == E | E ** E | E * E | n"},
      {"op -> * | ^"},
      {"S -> ( S ) | (* S *) | ( S *) | x"},
      {"S -> ( X | E sq) | F )\nX -> x\nE -> x\nF -> x"},
      {"if-stmt -> if expr-list end-if\nexpr-list -> expr | expr , expr-list\nexpr -> id"},
      {"stmt -> if-part | while-part\nif-part -> if\nwhile-part -> while"},
      {"expr : expr '+' term | term\nterm : NUM | '(' expr ')'"},
      {"S -> \"if\" ( E ) { S } | x\nE -> x"},
      {"R -> R + R | R R | R * | ( R ) | a"},
      {"S -> S { S } | ε"},
      {"S -> a # S | id # id"},
      {"<tag> ::= < id > <tag> | text"},
      {"start : a start | b"},
      {"grammar : rule | grammar rule"},
      {"N -> 10 | 20 | N + N"},
      {"T -> T / F\nT -> F\nF -> n"},
      {"comment -> /* text */\ntext -> char text | ε"},
      {"Expr -> Expr + Term | Term\nTerm -> Id | Number"},
      {"prog : stmt\nstmt -> a"},
  });
}

TEST(Reading, WithoutSpaces) {
  expectReadings({
      {"E->E+T|T\nT->T*F|F\nF->(E)|id", kEtf},
      {"E → E+T | T\nT → T*F | F\nF → (E) | id", kEtf},
      {"E->E-T|E<=T|T\nT->num|-T", "E -> E - T | E <= T | T\nT -> num | - T"},
      {"expr->expr-term|term\nterm->(expr)|id",
       "expr -> expr - term | term\nterm -> ( expr ) | id"},
      {"L->L,id|id", "L -> L , id | id"},
      {"<e>::=<e>-n|(n)", "<e> -> <e> - n | ( n )"},
      {"E->E×E|¬E|x", "E -> E × E | ¬ E | x"},
      {"E->TE'\nE'->+TE'|ε\nT->id", "E -> T E'\nE' -> + T E' | ε\nT -> id", "letters"},
      {"S -> aSb | c", kNested, "letters"},
      {"S -> aSb | ab", "S -> a S b | a b", "letters"},
      {"S -> 0S1 | 01", "S -> 0 S 1 | 0 1", "letters"},
      {"S -> (S) | SS | ()", "S -> ( S ) | S S | ( )", "letters"},
      {"S->ifEthenS|a\nE->b", "S -> if E then S | a\nE -> b", "letters"},
      {"S->S1S2\nS1->a\nS2->b", "S -> S1 S2\nS1 -> a\nS2 -> b", "letters"},
      {"S -> ID\nI -> i\nD -> d", "S -> I D\nI -> i\nD -> d", "letters"},
      {"S -> ab | ac", "S -> a b | a c", "letters"},
      {"S -> aSb | eps", kBalanced, "letters"},
      {"S -> E$\nE -> E+n | n", "S -> E\nE -> E + n | n"},
  });
  expectReadings({{"F->(F)|id", "F -> ( F ) | i d", "letters"}, {"S->aSb|eps", kBalanced}},
                 {.letters = true});
}

TEST(Reading, ASpaceLeftOut) {
  expectReadings({
      {"E -> E + T | T\nT -> T * F | F\nF -> (E) | id", kEtf, "glued-symbols"},
      {"stmt -> read( ids ) ;\nids -> id", "stmt -> read ( ids ) ;\nids -> id", "glued-symbols"},
      {"stmt -> read ( id ); | x", "stmt -> read ( id ) ; | x", "glued-symbols"},
      {"stmt -> print(id) | id = id", "stmt -> print ( id ) | id = id", "glued-symbols"},
      {"ids -> id, ids | id", "ids -> id , ids | id", "glued-symbols"},
      {"stmt -> id = expr;\nexpr -> id", "stmt -> id = expr ;\nexpr -> id", "glued-symbols"},
      {"S -> ( S ) S | ()", "S -> ( S ) S | ( )", "glued-symbols"},
      {"S -> a S b | ab", "S -> a S b | a b", "letters"},
      {"S -> a S | bS | c", "S -> a S | b S | c", "letters"},
      {"<s> ::= a <s> b | ab", nullptr, "letters"},
      {"S -> a S | cd", nullptr, "letters"},
  });
}

TEST(Reading, RuleTerminators) {
  expectReadings({
      {"S -> a S b | C.\nC -> c.", "S -> a S b | C\nC -> c"},
      {"S -> a S b | c.", kNested},
      {"S -> a S b | C .\nC -> .", "S -> a S b | C\nC -> ε"},
      {"list : item | list item;\nitem : word;", "list -> item | list item\nitem -> word"},
      {"list : item\n     | list item ;\nitem : id ';' ;",
       "list -> item | list item\nitem -> id ;"},
      {"S : a\n    S b\n  | c\n  ;", kNested},
      {"S -> a S b\n  | c\n  ;", kNested},
      {"S -> A | ε;\nA -> a;", "S -> A | ε\nA -> a", "rule-terminator"},
      {"S -> a A | b,\nA -> a.", "S -> a A | b\nA -> a"},
      {"S -> a T .\nT -> b .", "S -> a T\nT -> b", "rule-terminator"},
      {"S -> a T | b ;\nT -> b ;", "S -> a T | b\nT -> b", "rule-terminator"},
      {"S -> a T ;\nT -> b ;", "S -> a T\nT -> b", "rule-terminator"},
      {"S -> a ;\nS -> b ;", nullptr, "rule-terminator"},
      {"S -> a S b | c ;", nullptr, "rule-terminator"},
      {"S -> a ; | T ;\nT -> b ;"},
  });
  EXPECT_EQ(refusalOf("S -> a S | A.\nA -> a.\nwhere a is a letter."), "missing-arrow");
}

TEST(Reading, OtherArrows) {
  expectReadings({
      {"S = a S b | c", kNested},
      {"S := a S b\n   | c", kNested},
      {"S => a S b | c", kNested},
      {"S ⇒ a S b | c", kNested},
      {"1. S = a S b\n2. S = c", kNested},
      {"S = id = E | a : b\nE = id", "S -> id = E | a : b\nE -> id"},
      {"S=aSb|c", kNested, "letters"},
      {"stmt:\n    id = id\n  | x", "stmt -> id = id | x"},
  });
  EXPECT_EQ(refusalOf("S -> A\nA = a"), "wrong-arrow");
  EXPECT_EQ(refusalOf("S = A\nA -> a"), "wrong-arrow");
  EXPECT_EQ(refusalOf("S <- a"), "wrong-arrow");
}

TEST(Reading, TitlesAndComments) {
  expectReadings({
      {"Grammar for exercise 4\n\nS -> a S b | c", kNested},
      {"Jo's \"first try\n=======\nS -> a S b | c", kNested},
      {"Exercise 4: nesting\nS -> a S b | c", kNested},
      {"Exercise 4: nesting\nS : a S b | c", kNested},
      {"Grammar:\nS -> a S b | c", kNested},
      {"Grammar:\n  S = a S b\n  S = c", kNested},
      {"Homework 2\n1. S -> a S b\n2. S -> c", kNested},
      {"G = (V, T, P, S)\nV = {S}\nTerminals: a b c\nS -> a S b | c", kNested},
      {"```\nS -> a S b | c\n```", kNested},
      {"// one\n/* two\n three */\n(* four *)\nS -> a S b | c", kNested},
      {"(a) S -> a S b\n(b) S -> c", kNested},
      {"R1: S -> a S b\nR2: S -> c", kNested},
      {"- S -> a S b\n- S -> c", kNested},
      {"S : a S b /* nested */\n  | c", kNested},
      {"S -> a S b | c   # isn't it nested", kNested, "trailing-comment"},
      {"S -> a S b | c // the only rule", kNested, "trailing-comment"},
      {"P S S\nS -> a S b | c", kNested, "title"},
  });
  EXPECT_EQ(refusalOf("S a A | b\nA -> a"), "missing-arrow");
  Grammar named = grammarOf("Start symbol: S\nA -> a\nS -> A A");
  EXPECT_EQ(named.label(named.start()), "S");
}

TEST(Reading, NamesOfTheEmptyString) {
  expectReadings({
      {"S -> a S b | EPS", kBalanced},
      {"S -> a S b | Epsilon", kBalanced},
      {"S -> a S b | <empty>", kBalanced},
      {"S -> a S b | \\varepsilon", kBalanced},
      {"S -> a S b | Λ", kBalanced},
      {"S -> a S b | /* empty */", kBalanced},
      {"S ->\n    /* empty */\n  | a S b", "S -> ε | a S b"},
      {"S -> a S b | empty", kBalanced, "epsilon-lookalike"},
      {"S -> a S b | ∈", kBalanced, "epsilon-lookalike"},
      {"S -> a S b | #", nullptr, "epsilon-lookalike"},
      {"S -> a S b\nS -> e", nullptr, "epsilon-lookalike"},
      {"S -> a S b | null", nullptr, "epsilon-lookalike"},
      {"S -> a S b | e | ε"},
      {"S -> a S | empty\nempty -> x"},
      {"S -> eps S | eps"},
      {"S -> a S b | \"EPS\""},
  });
}

TEST(Reading, QuotesAndAngleBrackets) {
  constexpr const char* kParentheses = "F -> ( F ) | id";
  expectReadings({
      {"F -> “(“ F “)” | id", kParentheses},
      {"F -> ”(” F ”)“ | id", kParentheses},
      {"F -> ‘(‘ F ‘)’ | id", kParentheses},
      {"F -> „(“ F \")” | id", kParentheses},
      {"<sum> ::= < sum > + n | n", "<sum> -> <sum> + n | n"},
      {"< a sum > ::= < a sum >+n | n", "<a sum> -> <a sum> + n | n", "glued-symbols"},
      {"⟨ sum ⟩ → ⟨ sum ⟩ + n | n", "<sum> -> <sum> + n | n"},
      {"<e> ::= <e> < <e> | <e> > <e> | n"},
  });
}

TEST(Reading, ANonterminalWithoutARule) {
  expectReadings({
      {"S -> A b | B\nA -> a", nullptr, "missing-rule"},
      {"E -> T E'\nT -> id", nullptr, "missing-rule"},
      {"<s> ::= <np> <vp>\n<np> ::= it", nullptr, "missing-rule"},
      {"Expr -> Expr + Term | Term", nullptr, "missing-rule"},
      {"stmt -> IF cond THEN stmt | SKIP", nullptr, "missing-rule"},
      {"call -> id ( arg_list )", nullptr, "missing-rule"},
      {"expr -> trem\nterm -> id", nullptr, "misspelt-nonterminal"},
      {"S -> A b | \"B\"\nA -> a"},
  });
}

TEST(Reading, BarsAndSlashes) {
  expectReadings({
      {"S ->\n  | a S b\n  | c", kNested, "leading-bar"},
      {"S ->\n  | a S b", "S -> ε | a S b", "leading-bar"},
      {"S :\n  | a S b\n  | c\n  ;", "S -> ε | a S b | c"},
      {"S -> | a S b"},
      {"S -> a / b", nullptr, "slash"},
      {"E->E||n|n", "E -> E | ε | n | n", "double-bar"},
      {"D -> 0 | 1 | ... | 9", nullptr, "character-range"},
  });
}

TEST(Reading, EbnfInABnfFile) {
  expectReadings({
      {"list -> item { , item }\nitem -> id", nullptr, "ebnf"},
      {"<n> ::= <d> { <d> }\n<d> ::= 0", nullptr, "ebnf"},
      {"s -> if c then s [ else s ] | x", nullptr, "ebnf"},
      {"e -> n ( + | - ) n", nullptr, "ebnf"},
      {"<a> ::= <b>+\n<b> ::= x", nullptr, "ebnf"},
      {"call -> id ( [ id ] )", nullptr, "ebnf"},
      {"<e> ::= n {(+|-) <e>}", "<e> -> n { ( + | - ) <e> }", "glued-operator ebnf glued-symbols"},
      {"s ::= 'a' , s , 'b' | 'c'", nullptr, "iso-comma"},
      {"program -> { stmt }\nstmt -> x", nullptr, "ebnf"},
      {"program -> stmt*\nstmt -> x y", "program -> stmt *\nstmt -> x y", "glued-operator"},
      {"e -> n ( + n )*", "e -> n ( + n ) *", "glued-operator"},
  });
  constexpr const char* kList = "list -> item { ',' item }\nitem -> [ '-' ] id";
  expectReadings(
      {
          {"list ::= item { \",\" item }\nitem ::= [ \"-\" ] id", kList, "ebnf"},
          {"list ::= item (',' item)*\nitem ::= '-'? id", kList, "ebnf"},
          {"list = item {\",\" item}.\nitem = [\"-\"] id.", kList},
          {"list = item, {',', item};\nitem = ['-'], id;", kList},
          {"(* it's ISO *)\nlist = item ,\n{ ',' , item } ; (* a\nnote *)\nitem = [ '-' ] , id ;",
           kList},
          {"signed number = ['-'], whole number;\nwhole number = '0';",
           "<signed number> -> [ '-' ] <whole number>\n<whole number> -> 0"},
          {"s = 'a', s, 'b' | ;", "s -> a s b | ε"},
      },
      {}, /*meansEbnf=*/true);
  expectReadings({{"list = item, {item};\nitem = x, y;", "list -> item { item }\nitem -> x y"},
                  {"list -> item { , item }\nitem -> x"},
                  {"f -> ( f ) | id", nullptr, "idle-group"}},
                 {.ebnf = true}, /*meansEbnf=*/true);
  EXPECT_EQ(refusalOf("a = '\"', b - 'x';\nb = 'x' | 'y';"), "ebnf-exception");
}

TEST(Reading, ContextWithoutSpaces) {
  for (const char* text :
       {"S -> cE | cS | dS | b\ncE -> cdS | cd", "S->aSBC|aBC\nCB->BC\naB->ab\nbC->bc",
        "S -> AB\nAB -> BA\nA -> a\nB -> b"}) {
    Syntax syntax = readSyntax(SourceFile("test.bnf", text));
    ASSERT_NE(findContextRule(syntax), nullptr) << text;
    EXPECT_EQ(chomskyTypeWithContext(syntax).name(), "context-sensitive") << text;
  }
}

TEST(Reading, LiteralAssumesNothing) {
  Definition definition = definitionOf("S -> aSb | (S) | EPS | B;\nT -> x;", {.literal = true});
  EXPECT_EQ(definition.grammar.symbols().labels(definition.grammar.inputTerminals()),
            "aSb (S) EPS B; x;");
  EXPECT_THAT(definition.warnings, testing::IsEmpty());
}

TEST(Reading, AnotherStart) {
  Grammar grammar = grammarOf("<a> ::= x\n<b> ::= <a> y $", {.start = "b"});
  EXPECT_THAT(sentencesOf(grammar, 3), testing::ElementsAre("x y"));
  EXPECT_THAT([] { grammarOf("expr -> x", {.start = "exrp"}); },
              testing::ThrowsMessage<Failure>(testing::HasSubstr("did you mean `expr`?")));
}

TEST(Reading, Yacc) {
  expectReadings({
      {"%{\nchar c = '}'; /* %} */\n%}\n%union { int n; }\n%token <n> NUM\n%%\n"
       "e : e '+' e { $$ = f(\"}\", '}'); /* } */ }\n  | NUM\n  ;\n%%\nint main() { ' @",
       "e -> e + e | NUM"},
      {"%token A \"a\" B 300 _(\"b\")\n%%\ns[r]: %empty | s[x] \"a\" A B\nt: error '\\n' '\\''",
       "s -> ε | s a a b\nt -> error \\n \"'\""},
      {"%token a\n%%\ns: a 'a' \"a\";", "s -> a \"'a'\" '\"a\"'"},
      {"%%\ns: 'a' { one(); } 'b' { two(); } %dprec 1 ;", "Start: s\n$@1 -> ε\ns -> a $@1 b"},
      {"%start s\n%%\nt: 'b';\ns: t; | 'c';", "Start: s\nt -> b\ns -> t | c"},
      {"e : e '+' N { $$ = $1 + $3; } | N ;", "e -> e + N | N"},
      {"%token N\n%%\ne : term | N ;", "e -> term | N", "missing-rule"},
  });
  EXPECT_TRUE(accepts(grammarOf("%token PLUS \"+\" N\n%%\ne: N PLUS N \"+\" N"), "N + N PLUS N"));
  for (const char* text : {"%%\ns: 'a' { oops", "%%\ns: a + b;", "%token s\n%%\ns: 'a';",
                           "%start t\n%%\ns: 'a';", "%%\ns: 'a' %prec ;", "%%\n| 'a'"})
    EXPECT_EQ(refusalOf(text), "yacc-syntax") << text;
  EXPECT_EQ(refusalOf("S -> a + b", "old.y"), "none");
}

TEST(Reading, OtherToolsAreNamed) {
  EXPECT_EQ(refusalOf("// sums\ngrammar Expr;\nexpr : expr '+' INT # Add | INT ;"), "antlr-file");
  EXPECT_EQ(refusalOf("expr : INT ;", "Expr.g4"), "antlr-file");
  EXPECT_EQ(refusalOf("<?xml version=\"1.0\"?><structure><type>grammar</type></structure>"),
            "jflap-file");
}

}  // namespace
}  // namespace spl::grammar
