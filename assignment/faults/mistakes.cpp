#include "assignment/faults/mistakes.h"

#include <algorithm>
#include <array>
#include <set>

namespace spl::assignment {
namespace {

constexpr std::string_view kStatementRule =
    "stmt -> id := expr ; | read ( id_list ) ; | write ( expr_list ) ;";
constexpr std::string_view kAssignmentRule = "stmt -> id := expr ;";
constexpr std::string_view kReadRule = "stmt -> read ( id_list ) ;";
constexpr std::string_view kWriteRule = "stmt -> write ( expr_list ) ;";
constexpr std::string_view kIdListRule =
    "An id_list is one identifier or more, with a comma between each two.";
constexpr std::string_view kExprListRule =
    "An expr_list is one expression or more, with a comma between each two.";
constexpr std::string_view kFactorRule =
    "factor -> ( expr ) | id | number, and anything else there is an error.";

constexpr Topic kMistakes[] = {
    // Places
    {"stray-token", "a token that cannot start a statement",
     "Nothing is reported for a token that cannot start a statement.",
     "Where a statement may start, anything but ID, READ, WRITE and the end of the file is an "
     "error."},
    {"missing-assign", "a missing `:=`", "Nothing is reported when `:=` is missing.",
     kAssignmentRule},
    {"read-without-lparen", "a missing `(` after `read`",
     "Nothing is reported when the `(` after `read` is missing.", kReadRule},
    {"write-without-lparen", "a missing `(` after `write`",
     "Nothing is reported when the `(` after `write` is missing.", kWriteRule},
    {"read-without-name", "a missing name in `read`",
     "Nothing is reported when a name in `read` is missing.", kIdListRule},
    {"read-without-rparen", "a missing `)` in `read`",
     "Nothing is reported when the `)` of `read` is missing.", kReadRule},
    {"write-without-rparen", "a missing `)` in `write`",
     "Nothing is reported when the `)` of `write` is missing.", kWriteRule},
    {"missing-operand", "a missing operand", "Nothing is reported when an operand is missing.",
     kFactorRule},
    {"unclosed-parenthesis", "an unclosed `(` in an expression",
     "Nothing is reported when a `(` in an expression is not closed.", "factor -> ( expr )"},
    {"assignment-without-semicolon", "a missing `;` after an assignment",
     "Nothing is reported when the `;` after an assignment is missing.", kAssignmentRule},
    {"read-without-semicolon", "a missing `;` after `read`",
     "Nothing is reported when the `;` after `read` is missing.", kReadRule},
    {"write-without-semicolon", "a missing `;` after `write`",
     "Nothing is reported when the `;` after `write` is missing.", kWriteRule},
    {"bad-character", "a character that starts no token",
     "A character that starts no token is not reported.",
     "Print a lexical error that says which character was not recognised."},
    {"lone-colon", "a `:` without `=`", "A `:` without `=` is not reported.",
     "A colon is a lexical error unless `=` follows it at once."},

    // Slips
    {"empty-statement", "a `;` by itself", "A `;` by itself is accepted as a statement.",
     kStatementRule},
    {"empty-read", "`read()`", "`read()` is accepted without a name.", kIdListRule},
    {"empty-write", "`write()`", "`write()` is accepted without an expression.", kExprListRule},
    {"trailing-comma-in-read", "a comma at the end of `read`'s list",
     "`read` accepts a comma at the end of its list.", kIdListRule},
    {"trailing-comma-in-write", "a comma at the end of `write`'s list",
     "`write` accepts a comma at the end of its list.", kExprListRule},
    {"missing-comma-in-read", "a missing comma in `read`",
     "`read` accepts names without a comma between them.", kIdListRule},
    {"missing-comma-in-write", "a missing comma in `write`",
     "`write` accepts expressions without a comma between them.", kExprListRule},
    {"expression-in-read", "a number or an expression in `read`",
     "`read` accepts a number or an expression in place of a name.", kIdListRule},
    {"sign", "a sign before an operand", "A sign before an operand is accepted.",
     "The language has no unary `-` or `+`."},
    {"keyword-operand", "a keyword used as an operand",
     "`read` or `write` is accepted as an operand.", kFactorRule},
    {"missing-operator", "a missing operator",
     "Two operands are accepted without an operator between them.",
     "An expression goes on only at `+`, `-`, `*` or `/`."},
    {"chained-assignment", "a second `:=`", "A second `:=` in one statement is accepted.",
     kAssignmentRule},
    {"unfinished-statement", "a file that ends inside a statement",
     "Nothing is reported when the file ends inside a statement.",
     "SCAN_EOF is an error wherever another token is due."},
    {"missing-last-semicolon", "a missing `;` at the end of the file",
     "The last statement is accepted without its `;`.", kStatementRule},
    {"equals-sign", "a `=` without `:`", "A `=` without `:` is not reported.",
     "Only `:=` is a token."},
    {"decimal-point", "a decimal point", "A decimal point is not reported.",
     "A NUMBER is digits only, and `.` starts no token."},
    {"foreign-character", "some characters that start no token",
     "Some characters that start no token are not reported.",
     "The language has no comments, no strings and no operators but `+ - * /`."},

    // Areas
    {"syntax-error", "a syntax error", "Syntax errors are not reported.",
     "Check each token against the grammar, print an error at the first that does not fit, and "
     "stop."},
    {"missing-token", "a missing token", "Nothing is reported when an expected token is missing.",
     "`match` must print an error and stop unless the token is the one that was asked for."},
    {"malformed-expression", "a malformed expression", "Expressions are not checked.",
     "Write a function for each of expr, term and factor."},
    {"malformed-read", "a malformed `read`", "`read` statements are not checked.", kReadRule},
    {"missing-semicolon", "a missing `;`", "Nothing is reported when a `;` is missing.",
     kStatementRule},
    {"missing-rparen", "a missing `)`", "Nothing is reported when a `)` is missing.", ""},
    {"missing-lparen", "a missing `(` after `read` or `write`",
     "Nothing is reported when the `(` after `read` or `write` is missing.", kStatementRule},
};

// A name that is not in the table does not compile.
struct Named {
  consteval Named(const char* name)  // NOLINT(google-explicit-constructor)
      : topic(&*std::ranges::find(kMistakes, std::string_view(name), &Topic::name)) {
    static_cast<void>(topic->name.size());
  }
  constexpr Named() = default;

  const Topic* topic = nullptr;
};

Mistake at(Named place, Named slip = {}, Named narrowSlip = {}) {
  return {place.topic, slip.topic, narrowSlip.topic};
}

// Places that one piece of a program usually serves.
struct Area {
  Named whole;
  size_t needed;  // how many must fail
  std::vector<Named> places;
};

const std::vector<Area>& areas() {
  // The widest come first.
  static const std::vector<Area> all = [] {
    std::vector<Named> matched = {"missing-assign",         "read-without-lparen",
                                  "write-without-lparen",   "read-without-name",
                                  "read-without-rparen",    "write-without-rparen",
                                  "unclosed-parenthesis",   "assignment-without-semicolon",
                                  "read-without-semicolon", "write-without-semicolon"};
    std::vector<Named> every = matched;
    every.insert(every.end(), {Named("stray-token"), Named("missing-operand")});
    return std::vector<Area>{
        {"syntax-error", every.size(), every},
        {"missing-token", 7, matched},
        {"missing-semicolon",
         3,
         {"assignment-without-semicolon", "read-without-semicolon", "write-without-semicolon"}},
        {"missing-rparen",
         3,
         {"read-without-rparen", "write-without-rparen", "unclosed-parenthesis"}},
        {"malformed-expression",
         3,
         {"missing-operand", "unclosed-parenthesis", "assignment-without-semicolon",
          "write-without-rparen"}},
        {"malformed-read",
         3,
         {"read-without-lparen", "read-without-name", "read-without-rparen",
          "read-without-semicolon"}},
        {"missing-lparen", 2, {Named("read-without-lparen"), Named("write-without-lparen")}}};
  }();
  return all;
}

// The tokens around a syntax error.
struct Surroundings {
  explicit Surroundings(const Expectation& expectation) : found(expectation.error->found.kind) {
    for (const Lexeme& lexeme : expectation.lexemes) {
      if (found != TokenKind::ScanEof && lexeme.offset >= expectation.error->found.offset) {
        if (lexeme.offset == expectation.error->found.offset) continue;
        next = lexeme.kind;
        break;
      }
      depth += int{lexeme.kind == TokenKind::LParen} - int{lexeme.kind == TokenKind::RParen};
      statement.push_back(lexeme.kind);
      if (lexeme.kind == TokenKind::Semicolon) statement.clear();
    }
  }

  std::vector<TokenKind> statement;  // up to the error
  TokenKind found;
  TokenKind next = TokenKind::ScanEof;
  int depth = 0;
};

bool isAmong(TokenKind kind, std::initializer_list<TokenKind> kinds) {
  return std::ranges::count(kinds, kind) > 0;
}

Mistake mistakeInRead(const Surroundings& error) {
  using enum TokenKind;
  if (error.statement.size() == 1) return at("read-without-lparen");
  if (error.depth == 0) return at("read-without-semicolon");
  if (error.statement.back() == Id) {
    if (error.found == Id) return at("read-without-rparen", "missing-comma-in-read");
    if (error.found >= Plus && error.found <= Div) {
      return at("read-without-rparen", "expression-in-read");
    }
    return at("read-without-rparen");
  }
  if (isAmong(error.found, {Number, LParen})) return at("read-without-name", "expression-in-read");
  if (error.found != RParen) return at("read-without-name");
  return error.statement.back() == Comma ? at("read-without-name", "trailing-comma-in-read")
                                         : at("read-without-name", "empty-read");
}

Mistake mistakeAtOperand(const Surroundings& error) {
  using enum TokenKind;
  if (isAmong(error.found, {Plus, Minus})) return at("missing-operand", "sign");
  if (isAmong(error.found, {Read, Write})) return at("missing-operand", "keyword-operand");
  if (error.found == RParen && error.statement[0] == Write) {
    if (error.statement.size() == 2) return at("missing-operand", "empty-write");
    if (error.statement.back() == Comma) return at("missing-operand", "trailing-comma-in-write");
  }
  return at("missing-operand");
}

Mistake mistakeAfterOperand(const Surroundings& error) {
  using enum TokenKind;
  bool inWrite = error.statement[0] == Write;
  // In `x := 1 y := 2;` it is the semicolon that is missing.
  bool isOperand = isAmong(error.found, {Id, Number, LParen}) && error.next != Assign;
  Named slip = isOperand ? Named("missing-operator") : Named();
  if (error.depth > int{inWrite}) return at("unclosed-parenthesis", slip);
  if (inWrite) {
    return at("write-without-rparen", slip, isOperand ? Named("missing-comma-in-write") : Named());
  }
  return at("assignment-without-semicolon",
            error.found == Assign ? Named("chained-assignment") : slip);
}

Mistake syntaxMistake(const Surroundings& error) {
  using enum TokenKind;
  const std::vector<TokenKind>& statement = error.statement;
  if (statement.empty()) {
    return error.found == Semicolon ? at("stray-token", "empty-statement") : at("stray-token");
  }
  if (statement[0] == Read) return mistakeInRead(error);
  if (statement.size() == 1) {
    return statement[0] == Id ? at("missing-assign") : at("write-without-lparen");
  }
  if (statement[0] == Write && error.depth == 0) return at("write-without-semicolon");
  return isAmong(statement.back(), {Id, Number, RParen}) ? mistakeAfterOperand(error)
                                                         : mistakeAtOperand(error);
}

bool isLexicalTopic(const Topic* topic) {
  static constexpr std::array<Named, 5> kLexical = {"bad-character", "lone-colon", "equals-sign",
                                                    "decimal-point", "foreign-character"};
  return std::ranges::count(kLexical, topic, &Named::topic) > 0;
}

void widenToAreas(std::vector<const Topic*>& topics) {
  for (const Area& area : areas()) {
    auto failing = std::ranges::count_if(
        area.places, [&](Named place) { return std::ranges::count(topics, place.topic) > 0; });
    if (static_cast<size_t>(failing) < area.needed) continue;
    for (Named place : area.places) std::ranges::replace(topics, place.topic, area.whole.topic);
  }
}

}  // namespace

const Lexeme* firstError(const Expectation& expectation) {
  if (expectation.error) return &expectation.error->found;
  auto invalid = std::ranges::find(expectation.lexemes, TokenKind::Invalid, &Lexeme::kind);
  return invalid == expectation.lexemes.end() ? nullptr : &*invalid;
}

Mistake lexicalMistake(std::string_view character) {
  if (character == ":") return at("lone-colon");
  if (character == "=") return at("bad-character", "equals-sign");
  if (character == ".") return at("bad-character", "decimal-point");
  // No language that a student knows has a use for these, so they show the general case.
  if (character == "@" || character == "?") return at("bad-character");
  return at("bad-character", "foreign-character");
}

Mistake mistakeIn(const Expectation& expectation) {
  const Lexeme& error = *firstError(expectation);
  if (error.kind == TokenKind::Invalid) return lexicalMistake(error.text);
  Mistake mistake = syntaxMistake(Surroundings(expectation));
  if (error.kind == TokenKind::ScanEof) {
    mistake.slip = Named("unfinished-statement").topic;
    if (mistake.place->name.ends_with("-semicolon")) {
      mistake.narrowSlip = Named("missing-last-semicolon").topic;
    }
  }
  return mistake;
}

std::vector<const Topic*> topicsFor(std::span<const Mistake> mistakes) {
  // A place or a slip fails as a whole if it fails where there is nothing narrower to blame.
  std::set<const Topic*> whole;
  for (const Mistake& mistake : mistakes) {
    if (mistake.slip == nullptr) whole.insert(mistake.place);
  }
  for (const Mistake& mistake : mistakes) {
    if (!whole.contains(mistake.place) && mistake.narrowSlip == nullptr) whole.insert(mistake.slip);
  }
  std::vector<const Topic*> topics;
  for (const auto& [place, slip, narrowSlip] : mistakes) {
    const Topic* narrower = whole.contains(slip) ? slip : narrowSlip;
    topics.push_back(whole.contains(place) ? place : narrower);
  }
  widenToAreas(topics);
  return topics;
}

void gatherScattered(std::span<const Topic*> topics) {
  std::set<const Topic*> distinct(topics.begin(), topics.end());
  auto lexical = static_cast<size_t>(std::ranges::count_if(distinct, isLexicalTopic));
  bool isScattered =
      distinct.size() - lexical >= 3 || distinct.contains(Named("missing-token").topic);
  for (const Topic*& topic : topics) {
    if (!isLexicalTopic(topic)) {
      if (isScattered) topic = Named("syntax-error").topic;
    } else if (lexical >= 2) {
      topic = Named("bad-character").topic;
    }
  }
}

bool isAnySyntaxError(const Topic* topic) { return topic == Named("syntax-error").topic; }

std::vector<const Topic*> allMistakes() {
  std::vector<const Topic*> all;
  for (const Topic& topic : kMistakes) all.push_back(&topic);
  return all;
}

}  // namespace spl::assignment
