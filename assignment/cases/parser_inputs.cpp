// The built-in cases for a parser. They are ASCII with LF line ends, and no invalid one has a
// lexical error after its syntax error, so a parser may scan the whole file first.
#include <fmt/format.h>

#include "assignment/cases/inputs.h"
#include "assignment/judge/expectation.h"
#include "assignment/judge/handout.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

Inputs pickedParserInputs() {
  return {
      {"valid/empty-file", ""},
      {"valid/only-white-space", " \t\n\n"},
      {"valid/assign-number", "x := 1;\n"},
      {"valid/assign-identifier", "x := y;\n"},
      {"valid/read-one", "read(a);\n"},
      {"valid/read-two", "read(a, b);\n"},
      {"valid/read-many", "read(a, b, c, d, e);\n"},
      {"valid/write-one", "write(a);\n"},
      {"valid/write-two", "write(a, 2);\n"},
      {"valid/write-many", "write(1, a + b, (c), d * 2, e);\n"},
      {"valid/write-starts-with-parenthesis", "write((a + b) * c);\n"},
      {"valid/plus", "x := a + 1;\n"},
      {"valid/minus", "x := a - 1;\n"},
      {"valid/times", "x := a * 2;\n"},
      {"valid/div", "x := a / 2;\n"},
      {"valid/many-terms", "x := a + b - c + d - 1;\n"},
      {"valid/many-factors", "x := a * b / c * d / 2;\n"},
      {"valid/mixed-operators", "x := a * b + c / d - e * 2;\n"},
      {"valid/parentheses", "x := (a + b) * (c - d) / (e) - (1);\n"},
      {"valid/nested-parentheses",
       "x := " + repeated("(", 30) + "a" + repeated(" + 1)", 30) + ";\n"},
      {"valid/every-order-of-statements",
       "a := 1;\nb := 2;\nread(a);\nread(b);\nwrite(a);\nwrite(b);\nc := 3;\nwrite(c);\nread(c);\n"
       "d := 4;\n"},
      {"valid/no-spaces", "read(a,b);x:=a+b*(2-a)/3;write(x,1);\n"},
      {"valid/spread-over-lines", "\n\tx\n:=\n\t1\n+\n\n2\n;\nwrite\n(\nx\n)\n;\n\n"},
      {"valid/no-final-newline", "x := 1;"},
      {"valid/identifiers", "_a1 := grand_total + Z9;\n"},
      {"valid/names-like-keywords", "reader := READ + writes;\nread(Write, rea);\n"},
      {"valid/numbers", "x := 007 + 0 + 123456789012345678901234567890;\n"},
      {"valid/division-by-zero", "x := 1 / 0;\n"},
      {"valid/long-identifier", std::string(250, 'v') + " := 1;\n"},
      {"valid/long-line", "x := 1" + repeated(" + value * 2", 100) + ";\n"},
      {"valid/many-statements", repeated("count := count + 1;\n", 300)},

      {"statements/starts-with-parenthesis", "(x := 5;\n"},
      {"statements/doubled-semicolon", "x := 1;;\n"},
      {"statements/no-assign", "x 1;\n"},
      {"statements/no-semicolon-after-assignment", "x := 1\ny := 2;\n"},
      {"statements/no-semicolon-after-read", "read(a)\nx := a;\n"},
      {"statements/no-semicolon-after-write", "write(a)\nx := a;\n"},
      {"statements/read-without-parentheses", "read x;\n"},
      {"statements/write-without-parentheses", "write x;\n"},
      {"statements/read-without-lparen", "read x);\n"},
      {"statements/write-without-lparen", "write x);\n"},
      {"statements/keyword-in-capitals", "WRITE(1);\n"},
      {"statements/chained-assignment", "x := y := 1;\n"},
      {"statements/comment", "// sum\nx := 1;\n"},
      {"statements/after-many-statements", repeated("x := 1;\n", 50) + "x 1;\n"},
      {"statements/two-errors", "x 1;\nread(a b);\n"},

      {"lists/read-nothing", "read();\n"},
      {"lists/read-number", "read(1);\n"},
      {"lists/write-nothing", "write();\n"},
      {"lists/write-doubled-comma", "write(a,, b);\n"},
      {"lists/read-trailing-comma", "read(a,);\n"},
      {"lists/read-expression", "read(a + b);\n"},
      {"lists/read-no-rparen", "read(a, b;\n"},
      {"lists/read-third-comma-missing", "read(a, b, c d);\n"},
      {"lists/write-no-comma", "write(a b);\n"},
      {"lists/write-no-rparen", "write(a, b;\n"},
      {"lists/write-trailing-comma", "write(a,);\n"},

      {"expressions/missing", "x := ;\n"},
      {"expressions/unary-minus", "x := -1;\n"},
      {"expressions/unary-plus", "x := +1;\n"},
      {"expressions/ends-in-plus", "x := a +;\n"},
      {"expressions/ends-in-minus", "x := a -;\n"},
      {"expressions/ends-in-times", "x := a *;\n"},
      {"expressions/ends-in-div", "x := a /;\n"},
      {"expressions/two-operands", "x := 3 4;\n"},
      {"expressions/number-then-letters", "x := 10x;\n"},
      {"expressions/empty-parentheses", "x := ();\n"},
      {"expressions/unclosed-parenthesis", "x := (a + b;\n"},
      {"expressions/unopened-parenthesis", "x := a + b);\n"},
      {"expressions/unclosed-inner-parenthesis", "x := ((a) * (b + 1);\n"},
      {"expressions/call", "x := f(a);\n"},

      {"lexical/first-character", "$x := 1;\n"},
      {"lexical/equals", "x = 1;\n"},
      {"lexical/lone-colon", "x : 1;\n"},
      {"lexical/colon-then-letter", "x :y;\n"},
      {"lexical/colon-space-equals", "x : = 1;\n"},
      {"lexical/before-operand", "x := @1;\n"},
      {"lexical/as-operator", "x := a % b;\n"},
      {"lexical/decimal-point", "x := 3.14;\n"},
      {"lexical/in-read", "read(a, #b);\n"},
      {"lexical/in-write", "write(a & b);\n"},
      {"lexical/before-semicolon", "write(a)!;\n"},
      {"lexical/after-last-statement", "x := 1;\n?"},
      {"lexical/before-syntax-error", "x := 1 ? 2 3;\n"},
  };
}

// A place in the grammar: a valid start, and an end that would make a program of it.
struct Place {
  std::string_view group;
  std::string_view name;
  std::string_view before;
  std::string_view after;
  bool everyToken;  // false where another place has tried every token in the same procedure
};

constexpr Place kPlaces[] = {
    {"statements", "at-start", "", "x := 1;", false},
    {"statements", "after-statement", "x := 1;", "y := 2;", true},
    {"statements", "after-target", "x", ":= 1;", true},
    {"statements", "after-read", "read", "(a);", false},
    {"statements", "after-write", "write", "(a);", false},
    {"statements", "after-read-list", "read(a)", ";", false},
    {"statements", "after-write-list", "write(a)", ";", false},
    {"lists", "read-first-item", "read(", "a);", true},
    {"lists", "read-after-item", "read(a", ");", true},
    {"lists", "read-after-comma", "read(a,", "b);", false},
    {"lists", "write-first-item", "write(", "a);", false},
    {"lists", "write-after-item", "write(a", ");", true},
    {"lists", "write-after-comma", "write(a,", "b);", false},
    {"expressions", "first-operand", "x :=", "a;", true},
    {"expressions", "after-operand", "x := a", ";", true},
    {"expressions", "after-add-op", "x := a +", "b;", false},
    {"expressions", "after-mult-op", "x := a *", "b;", false},
    {"expressions", "after-lparen", "x := (", "a);", false},
    {"expressions", "inside-parentheses", "x := (a", ");", true},
    {"expressions", "inside-write", "write((a", "));", false},
    {"expressions", "after-rparen", "x := (a)", ";", false},
};

// Each token that cannot stand at the place goes in turn in front of the one that is due there, or
// takes its place. A parser that skips what it does not expect then accepts some of them.
void addErrorsAt(const Place& place, Inputs& inputs) {
  constexpr std::string_view kSamples[] = {"read", "write", "y", "2", "(", ")", ";",
                                           ",",    ":=",    "+", "-", "*", "/"};
  std::string_view afterNext = trim(place.after.substr(lexemesOf(place.after)[0].text.size()));
  size_t tried = 0;
  for (std::string_view sample : kSamples) {
    bool isTypical = isOneOf(sample, {"y", "2", ")", ",", "-"});
    std::string start(trim(fmt::format("{} {}", place.before, sample)));
    auto error = expect(Project::Parser, start).error;
    if (!error || error->found.kind == TokenKind::ScanEof || !(place.everyToken || isTypical))
      continue;
    inputs.push_back(
        {fmt::format("{}/{}-{}", place.group, place.name, lowerCase(tokenName(error->found.kind))),
         fmt::format("{}\n", trim(fmt::format("{} {}", start,
                                              tried++ % 2 == 0 ? afterNext : place.after)))});
  }
  if (expect(Project::Parser, std::string(place.before)).isValid) return;
  // Every other file ends without a line feed.
  inputs.push_back({fmt::format("end-of-file/{}", place.name),
                    fmt::format("{}{}", place.before, (&place - kPlaces) % 2 == 0 ? "" : "\n")});
}

}  // namespace

Inputs parserInputs() {
  Inputs inputs;
  for (const ParserExample& example : kParserExamples) {
    inputs.push_back(
        {fmt::format("handout/example-{}", inputs.size() + 1), std::string(example.text)});
  }
  std::ranges::move(pickedParserInputs(), std::back_inserter(inputs));
  for (const Place& place : kPlaces) addErrorsAt(place, inputs);
  return inputs;
}

}  // namespace spl::assignment
