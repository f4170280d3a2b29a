// The traits that a parser has to cope with: the productions, and the ways to combine them.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "assignment/faults/traits.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

constexpr Trait::Level kGrammar = Trait::Level::Grammar;

// Where a token of a valid program stands.
struct Position {
  const Lexeme* token = nullptr;
  TokenKind previous = TokenKind::Semicolon;
  TokenKind statement = TokenKind::ScanEof;  // its first token
  TokenKind statementBefore = TokenKind::ScanEof;
  size_t item = 1;   // in the list of a `read` or a `write`
  size_t depth = 0;  // of the parentheses in an expression, this token included

  // The operators so far between the innermost parentheses.
  struct Operators {
    std::string_view last;
    std::string_view lastAdding;
  };
  std::vector<Operators> operators = {{}};

  bool is(TokenKind kind) const { return token->kind == kind; }
  bool startsStatement() const { return previous == TokenKind::Semicolon; }
  bool isOperand() const { return !startsStatement() && statement != TokenKind::Read; }
  bool isOperator() const { return token->kind >= TokenKind::Plus; }
  bool isAdding() const { return is(TokenKind::Plus) || is(TokenKind::Minus); }
  bool opensGroup() const { return is(TokenKind::LParen) && previous > TokenKind::Write; }
  bool followsMultiplying() const { return isOneOf(operators.back().last, {"*", "/"}); }

  void enter(const Lexeme& lexeme) {
    token = &lexeme;
    if (startsStatement()) {
      statementBefore = std::exchange(statement, lexeme.kind);
      item = 1;
    }
    item += is(TokenKind::Comma);
    if (opensGroup()) {
      ++depth;
      operators.emplace_back();
    }
  }

  void leave() {
    previous = token->kind;
    if (isOperator()) operators.back().last = token->text;
    if (isAdding()) operators.back().lastAdding = token->text;
    if (is(TokenKind::Comma) || is(TokenKind::Semicolon)) operators.back() = {};
    if (is(TokenKind::RParen) && depth > 0) {
      --depth;
      operators.pop_back();
    }
  }
};

using At = const Position&;
using GrammarFinder = std::function<void(const Specimen&, Probes&)>;

// `witnessAt` gives a statement with the trait if the token has it, and otherwise nothing.
GrammarFinder eachPosition(std::function<std::string(At)> witnessAt) {
  return [witnessAt = std::move(witnessAt)](const Specimen& specimen, Probes& probes) {
    Position position;
    for (const Lexeme& lexeme : specimen.validPart()) {
      position.enter(lexeme);
      if (std::string witness = witnessAt(position); !witness.empty()) probes.add(witness + "\n");
      position.leave();
    }
  };
}

GrammarFinder wherever(bool (*hasTrait)(At), const std::vector<std::string>& witnesses) {
  GrammarFinder find = eachPosition([=](At at) { return hasTrait(at) ? "yes" : ""; });
  return [=](const Specimen& specimen, Probes& probes) {
    Probes found;
    find(specimen, found);
    if (found.all().empty()) return;
    for (const std::string& witness : witnesses) probes.add(witness + "\n");
  };
}

GrammarFinder usingOperator(TokenKind kind) {
  return eachPosition(
      [=](At at) { return at.is(kind) ? fmt::format("x := 1 {} 2;", at.token->text) : ""; });
}

GrammarFinder listOf(TokenKind statement, size_t fewest, size_t most) {
  return eachPosition([=](At at) {
    bool hasTrait = at.is(TokenKind::Comma) && at.statement == statement && at.item >= fewest;
    return hasTrait ? fmt::format("{}(x{});", tokenSpelling(statement),
                                  repeated(", x", std::min(at.item, most) - 1))
                    : "";
  });
}

std::string_view sampleStatement(TokenKind first) {
  if (first == TokenKind::Id) return "x := 1;";
  return first == TokenKind::Read ? "read(x);" : "write(x);";
}

std::string statementPair(At at) {
  if (!at.startsStatement() || at.statementBefore == TokenKind::ScanEof) return "";
  return fmt::format("{}\n{}", sampleStatement(at.statementBefore), sampleStatement(at.statement));
}

std::string chain(std::string_view first, std::string_view second) {
  return fmt::format("x := 1 {} 2 {} 3;", first, second);
}

std::string addingChain(At at) {
  std::string_view before = at.operators.back().lastAdding;
  return at.isAdding() && !before.empty() ? chain(before, at.token->text) : "";
}

std::string multiplyingChain(At at) {
  bool hasTrait = at.isOperator() && !at.isAdding() && at.followsMultiplying();
  return hasTrait ? chain(at.operators.back().last, at.token->text) : "";
}

std::string mixedChain(At at) {
  bool isSecond = at.isOperator() && !at.operators.back().last.empty();
  if (!isSecond || at.isAdding() != at.followsMultiplying()) return "";
  return at.isAdding() ? chain("*", "+") : chain("+", "*");
}

std::string operatorInGroup(At at) {
  if (!at.isOperator() || at.depth == 0) return "";
  return at.isAdding() ? "x := (1 + 2);" : "x := (1 * 2);";
}

std::string groupBesideOperator(At at) {
  if (at.isOperator() && at.previous == TokenKind::RParen) {
    return at.isAdding() ? "x := (1) + 2;" : "x := (1) * 2;";
  }
  if (!at.opensGroup() || at.previous < TokenKind::Plus) return "";
  return at.previous <= TokenKind::Minus ? "x := 1 + (2);" : "x := 1 * (2);";
}

std::string nestedGroup(At at) {
  // Two levels and the deepest are enough to find a limit.
  bool isDeepest = at.previous == TokenKind::LParen && !at.opensGroup();
  if (at.depth < 2 || !(isDeepest || at.opensGroup())) return "";
  size_t depth = isDeepest ? at.depth : 2;
  return fmt::format("x := {}1{};", repeated("(", depth), repeated(")", depth));
}

std::string richWriteItem(At at) {
  if (at.statement != TokenKind::Write) return "";
  bool isFirst = at.item == 1;
  if (at.is(TokenKind::Number)) return isFirst ? "write(1);" : "write(x, 1);";
  if (at.opensGroup()) return isFirst ? "write((x));" : "write(x, (x));";
  if (at.isOperator()) return isFirst ? "write(x + x);" : "write(x, x + x);";
  return "";
}

void findEmptyFile(const Specimen& specimen, Probes& probes) {
  if (specimen.expectation().lexemes.empty()) probes.add("");
}

void everyKindOfStatement(const Specimen&, Probes& probes) {
  for (const char* one : {"x := 1;\n", "read(x);\n", "write(x);\n"}) probes.add(one);
}

void findSharedLine(const Specimen& specimen, Probes& probes) {
  std::span<const Lexeme> lexemes = specimen.lexemes();
  for (size_t i = 1; i < lexemes.size(); ++i) {
    if (lexemes[i - 1].kind == TokenKind::Semicolon && !contains(specimen.gapBefore(i), "\n")) {
      return probes.add("x := 1; x := 1;\n", "x := 1;\nx := 1;\n");
    }
  }
}

void findLaterError(const Specimen& specimen, Probes& probes) {
  const Expectation& expectation = specimen.expectation();
  std::span<const Lexeme> valid = specimen.validPart();
  auto end = std::find_if(valid.rbegin(), valid.rend(),
                          [](const Lexeme& one) { return one.kind == TokenKind::Semicolon; });
  if (expectation.isValid || end == valid.rend()) return;
  probes.add("x := 1;\nx 1;\n", "x 1;\n");
  probes.add("x := 1;\nread();\n", "read();\n");
  // A stray token after a statement may be let through for a reason of its own.
  if (end != valid.rbegin()) {
    probes.add(expectation.input, expectation.input.substr(end->offset + 1));
  }
}

void findStatements(const Specimen& specimen, Probes& probes) {
  std::string statement;
  for (const Lexeme& lexeme : specimen.validPart()) {
    statement += lexeme.text + (lexeme.kind == TokenKind::Semicolon ? "\n" : " ");
    if (lexeme.kind == TokenKind::Semicolon) probes.add(std::exchange(statement, ""));
  }
}

void findWholeInput(const Specimen& specimen, Probes& probes) {
  if (specimen.expectation().isValid) probes.add(specimen.expectation().input);
}

constexpr std::string_view kProgramRule = "stmt_list -> stmt stmt_list, until SCAN_EOF.";
constexpr std::string_view kAddingRule =
    "term_tail -> add_op term term_tail, where add_op is + or -";
constexpr std::string_view kMultiplyingRule =
    "factor_tail -> mult_op factor factor_tail, where mult_op is * or /";
constexpr std::string_view kOperandRule = "factor -> ( expr ) | id | number";
constexpr std::string_view kMoreNames = "id_list_tail -> , id id_list_tail";
constexpr std::string_view kMoreExpressions = "expr_list_tail -> , expr expr_list_tail";
constexpr size_t kLongestListTried = 12;

}  // namespace

Traits statementTraits() {
  using enum TokenKind;
  return {
      {kGrammar,
       {"every-program", "any valid program", "Not even the simplest programs are accepted.",
        "Check that the first token is scanned before parsing starts, and that parsing stops at "
        "SCAN_EOF."},
       everyKindOfStatement,
       Proof::EveryProbe},
      {.level = Trait::Level::Characters,
       .topic = {"empty-file", "an empty file", "An empty file is not accepted.",
                 "An empty file is valid: it has no tokens and no statements."},
       .findProbes = findEmptyFile,
       .verb = "rejects"},
      {kGrammar,
       {"assignment", "an assignment", "Assignments are rejected.", "stmt -> id := expr ;"},
       wherever([](At at) { return at.statement == Id; }, {"x := 1;", "x := y;"}),
       Proof::EveryProbe},
      {kGrammar,
       {"identifier-operand", "an identifier in an expression",
        "An identifier is rejected as an operand.",
        "factor -> id, whether or not the variable has been given a value."},
       wherever([](At at) { return at.is(Id) && at.isOperand(); }, {"x := y;"})},
      {kGrammar,
       {"number-operand", "a number in an expression", "A number is rejected as an operand.",
        kOperandRule},
       wherever([](At at) { return at.is(Number); }, {"x := 1;"})},
      {kGrammar,
       {"read", "a `read` statement", "`read` statements are rejected.",
        "stmt -> read ( id_list ) ;"},
       wherever([](At at) { return at.is(Read); }, {"read(x);"})},
      {kGrammar,
       {"write", "a `write` statement", "`write` statements are rejected.",
        "stmt -> write ( expr_list ) ;"},
       wherever([](At at) { return at.is(Write); }, {"write(x);"})},
  };
}

Traits phraseTraits() {
  using enum TokenKind;
  return {
      {kGrammar,
       {"second-statement", "a second statement", "A statement is rejected after another.",
        kProgramRule},
       eachPosition(statementPair)},
      {kGrammar,
       {"statements-on-one-line", "two statements on one line",
        "Two statements on one line are rejected.", "A line end means no more than a blank."},
       findSharedLine},
      {kGrammar,
       {"read-list", "a `read` of two names", "`read` accepts only one name.", kMoreNames},
       listOf(Read, 2, 2)},
      {kGrammar,
       {"long-read-list", "a `read` of many names", "`read` accepts only a few names.", kMoreNames},
       listOf(Read, 3, kLongestListTried)},
      {kGrammar,
       {"write-list", "a `write` of two expressions", "`write` accepts only one expression.",
        kMoreExpressions},
       listOf(Write, 2, 2)},
      {kGrammar,
       {"long-write-list", "a `write` of many expressions",
        "`write` accepts only a few expressions.", kMoreExpressions},
       listOf(Write, 3, kLongestListTried)},
      {kGrammar,
       {"operators", "an operator", "No operator is accepted in an expression.",
        "expr -> term term_tail, and term -> factor factor_tail"},
       wherever([](At at) { return at.isOperator(); },
                {"x := 1 + 2;", "x := 1 - 2;", "x := 1 * 2;", "x := 1 / 2;"}),
       Trait::Proof::EveryProbe},
      {kGrammar, {"plus", "`+`", "`+` is rejected.", kAddingRule}, usingOperator(Plus)},
      {kGrammar, {"minus", "`-`", "`-` is rejected.", kAddingRule}, usingOperator(Minus)},
      {kGrammar, {"times", "`*`", "`*` is rejected.", kMultiplyingRule}, usingOperator(Times)},
      {kGrammar, {"div", "`/`", "`/` is rejected.", kMultiplyingRule}, usingOperator(Div)},
      {kGrammar,
       {"division-by-zero", "a division by zero", "A division by zero is rejected.",
        "A parser checks the form of an expression, and not its value."},
       wherever([](At at) { return at.previous == Div && trim(at.token->text, "0").empty(); },
                {"x := 1 / 0;"})},
      {kGrammar,
       {"parentheses", "parentheses in an expression", "Parentheses in an expression are rejected.",
        kOperandRule},
       wherever([](At at) { return at.opensGroup(); }, {"x := (1);"})},
      {kGrammar,
       {"operator-in-parentheses", "an operator between parentheses",
        "Parentheses cannot hold a whole expression.", "factor -> ( expr )"},
       eachPosition(operatorInGroup)},
      {kGrammar,
       {"parentheses-beside-operator", "parentheses beside an operator",
        "Parentheses are rejected before or after an operator.", kOperandRule},
       eachPosition(groupBesideOperator)},
      {kGrammar,
       {"nested-parentheses", "nested parentheses", "Nested parentheses are rejected.",
        "factor -> ( expr ), to any depth."},
       eachPosition(nestedGroup)},
      {kGrammar,
       {"third-term", "a second `+` or `-`", "An expression accepts only one `+` or `-`.",
        kAddingRule},
       eachPosition(addingChain)},
      {kGrammar,
       {"third-factor", "a second `*` or `/`", "A term accepts only one `*` or `/`.",
        kMultiplyingRule},
       eachPosition(multiplyingChain)},
      {kGrammar,
       {"mixed-operators", "`*` or `/` beside `+` or `-`",
        "`*` or `/` is rejected in an expression that has `+` or `-`.",
        "Each operand of `+` and `-` is a whole term."},
       eachPosition(mixedChain)},
      {kGrammar,
       {"expression-in-write", "an expression in `write`",
        "`write` does not accept every kind of expression.", "Each item of `write` is an expr."},
       eachPosition(richWriteItem)},
      {.level = kGrammar,
       .topic = {"later-error", "an error after the first statement",
                 "Parsing stops early, so that errors in later statements are not found.",
                 kProgramRule},
       .findProbes = findLaterError,
       .symptoms = {Symptom::Accepted, Symptom::Silent},
       .verb = "accepts"},
  };
}

Traits lastResortTraits() {
  return {
      {kGrammar,
       {"some-statements", "some valid statements", "Some valid statements are rejected.", ""},
       findStatements,
       Trait::Proof::LastResort},
      // This one explains whatever is left.
      {Trait::Level::Characters,
       {"some-input", "some valid input", "Some valid input gets a wrong answer.", ""},
       findWholeInput,
       Trait::Proof::LastResort},
  };
}

}  // namespace spl::assignment
