// Statements as other languages, or the course's preview, write them.
#include <fmt/format.h>

#include <array>

#include "parser/recovery/lookalikes.h"
#include "parser/recovery/rules.h"
#include "support/text.h"

namespace spl::recovery {

using enum TokenKind;

namespace {

bool isIntegerType(std::string_view word) {
  return isOneOfIgnoringCase(word, {"int", "integer", "long", "var", "let"});
}

bool isTypeName(std::string_view word) {
  return isIntegerType(word) ||
         isOneOfIgnoringCase(
             word, {"float",  "double",  "real",   "char",   "short", "const",   "unsigned",
                    "bool",   "boolean", "string", "auto",   "dim",   "signed",  "static",
                    "extern", "final",   "local",  "global", "dcl",   "declare", "fixed"});
}

// The words with which other languages start a statement.
bool isForeignKeyword(std::string_view word) {
  return isOneOfIgnoringCase(
      word, {"if",     "else", "while", "for",    "do",    "begin",    "end",    "program",
             "return", "def",  "void",  "cout",   "cin",   "then",     "repeat", "until",
             "switch", "goto", "call",  "import", "using", "function", "proc",   "procedure",
             "put",    "get",  "set",   "stop",   "halt",  "exit"});
}

// The index just past `a, b, c`, whose first name is token `first`.
int pastNames(const ErrorSite& site, int first) {
  int next = first + 1;
  while (site.is(next, Comma) && site.is(next + 1, Id)) next += 2;
  return next;
}

// `show(`, or `console.log(`. A short name before a parenthesis has more likely lost its `:=`.
bool isCall(const ErrorSite& site) {
  int next = 0;
  while (site.text(next) == "." && site.is(next + 1, Id) && site.touchesNext(next)) next += 2;
  return site.is(next, LParen) && site.touchesNext(next - 1) &&
         (next > 0 || site.text(-1).size() >= 3);
}

// Whether `signs` are the next characters from the found token on, blanks aside. If so, their end.
std::optional<uint32_t> matchSigns(const ErrorSite& site, std::string_view signs) {
  uint32_t at = site.begin(0);
  while (!signs.empty() && at < site.source().text().size()) {
    Character character = site.source().characterAt(at);
    std::optional<Lookalike> lookalike = findLookalike(character);
    if (lookalike && at == site.begin(0)) return std::nullopt;
    std::string ascii = lookalike ? lookalike->ascii : printable(character);
    at += character.length;
    if (ascii == signs.substr(0, 1)) {
      signs.remove_prefix(1);
    } else if (!ascii.empty() && ascii != " " && character.value != '\t') {
      return std::nullopt;
    }
  }
  return signs.empty() ? std::optional(at) : std::nullopt;
}

// The last token before this statement's `;`, or else the last on its line.
int lastTokenOfStatement(const ErrorSite& site) {
  int last = 0;
  auto continues = [&](int i) {
    return !site.startsLine(i) || (!site.startsStatement(i) && site.is(i - 1, Comma));
  };
  while (!site.is(last + 1, Semicolon) && !site.is(last + 1, ScanEof) && continues(last + 1)) {
    ++last;
  }
  return last;
}

}  // namespace

Finding findAssignSpelling(const ErrorSite& site) {
  if (!site.wants(Assign) || (site.is(1, Assign) && !site.touchesNext(0))) return std::nullopt;
  // Longer spellings come before their prefixes.
  for (std::string_view signs : {"::=", ":=", "=:", ";=", "==", "<-", "=", ":"}) {
    std::optional<uint32_t> end = matchSigns(site, signs);
    if (!end) continue;
    // `==` may be a comparison, `x :- 1` has lost either a key or a sign, and `x : y` may declare.
    bool isCertain = signs != "==" && (signs != ":" || site.is(1, Number) || site.is(1, LParen));
    return replacing(code::kAssignSpelling, {site.begin(0), *end},
                     ":=", isCertain ? Confidence::Certain : Confidence::Guess,
                     signs == ":=" ? "write `:=` with nothing between its two characters"
                                   : "assignment is written `:=`");
  }
  return std::nullopt;
}

// Textbooks write the end of the input as a token.
Finding findEndMarker(const ErrorSite& site) {
  constexpr size_t kLongestEnding = 1024;
  int first = site.wants(Assign) ? -1 : 0;
  bool followsStatement = first < 0 || site.wantsStatement() || site.wants(Semicolon);
  if (!followsStatement || site.rest(first).size() > kLongestEnding) return std::nullopt;
  std::string_view marker = trimEnd(site.rest(first));
  bool isSign = isOneOf(marker, {"$", "$$", "⊣", "⊥"});
  if (!isSign && !isOneOfIgnoringCase(marker, {"eof", "<eof>", "<<eof>>", "scan_eof"})) return {};
  return replacing(
      code::kEndMarker, {site.begin(first), site.begin(first) + uint32_t(marker.size())}, "",
      isSign ? Confidence::Certain : Confidence::Guess,
      fmt::format("a program ends where its file does; remove the {}", backticked(marker)));
}

Finding findCompoundAssignment(const ErrorSite& site) {
  if (!site.wants(Assign) || !site.isOperator(0) || !site.touchesNext(0)) return std::nullopt;
  bool isStep = (site.is(0, Plus) || site.is(0, Minus)) && site.kind(1) == site.kind(0);
  if (!isStep && site.text(1) != "=" && !site.is(1, Assign)) return std::nullopt;
  std::string_view name = site.text(-1).size() <= 20 ? site.text(-1) : "x";
  SourceRange range = {site.begin(0), site.end(1)};
  return Diagnosis{
      code::kCompoundAssignment, range,
      fmt::format("there is no {0}; write `{1} := {1} {2} {3};`",
                  backticked(site.source().text(range)), name, site.text(0), isStep ? "1" : "...")};
}

Finding findDeclaration(const ErrorSite& site) {
  if (!site.wants(Assign)) return std::nullopt;
  const char* help = "variables are not declared; assign or read one and it exists";
  int afterNames = pastNames(site, -1);
  bool isPascalStyle = site.text(afterNames) == ":" && isTypeName(site.text(afterNames + 1));
  if (isPascalStyle) return Diagnosis{code::kDeclaration, site.range(0), help};
  bool isFactored = isOneOfIgnoringCase(site.text(-1), {"dcl", "declare"}) && site.is(0, LParen);
  if (isFactored) return Diagnosis{code::kDeclaration, site.range(-1), help};
  if (!isTypeName(site.text(-1)) || !site.is(0, Id) || site.startsLine(0)) return std::nullopt;
  if (site.startsStatement(0)) {
    return Diagnosis{code::kDeclaration,
                     site.range(-1),
                     help,
                     {{{site.begin(-1), site.begin(0)}}},
                     isIntegerType(site.text(-1)) ? Confidence::Certain : Confidence::Guess};
  }
  Diagnosis diagnosis = {code::kDeclaration, site.range(-1), help};
  int next = pastNames(site, 0);
  if (site.is(next, Semicolon)) {
    diagnosis.repair = {{{site.begin(-1), site.end(next)}}};
    diagnosis.confidence = Confidence::Guess;
  }
  return diagnosis;
}

Finding findKeywordSpelling(const ErrorSite& site) {
  bool hasArgument = site.startsOperand(0) || site.text(0) == "\"";
  if (!site.wants(Assign) || !hasArgument || site.startsStatement(0)) return std::nullopt;
  std::string_view typed = site.text(-1);
  auto meant = [&](std::string_view keyword, Confidence confidence, std::string_view lead) {
    return replacing(code::kKeywordSpelling, site.range(-1), std::string(keyword), confidence,
                     fmt::format("{}use `{}` instead of {}", lead, keyword, backticked(typed)));
  };
  constexpr std::array kKeywords = {tokenSpelling(Read), tokenSpelling(Write)};
  std::optional<std::string_view> closest = closestSpelling(typed, kKeywords);
  if (closest && equalIgnoringCase(typed, *closest)) {
    return meant(*closest, Confidence::Certain, "keywords are in lower case; ");
  }
  if (isOneOfIgnoringCase(typed,
                          {"print", "println", "writeln", "printf", "puts", "echo", "output"})) {
    return meant("write", Confidence::Certain, "");
  }
  if (isOneOfIgnoringCase(typed, {"input", "readln", "scanf", "scan"})) {
    return meant("read", Confidence::Certain, "");
  }
  if (closest && site.is(0, LParen)) return meant(*closest, Confidence::Guess, "");
  return std::nullopt;
}

Finding findKeywordAsName(const ErrorSite& site) {
  bool isTarget = site.wants(LParen) && site.isAssignment(0);
  bool isOperand =
      (site.wantsFactor() || site.wants(Id)) && (site.is(0, Read) || site.is(0, Write));
  if (isOperand ? site.startsOperand(1) : !isTarget) return std::nullopt;
  int keyword = isTarget ? -1 : 0;
  return replacing(code::kKeywordAsName, site.range(keyword), "name", Confidence::StandIn,
                   site.describe(keyword) + " is a keyword; give the variable another name");
}

Finding findUnknownStatement(const ErrorSite& site) {
  const char* help = "the only statements are `x := ...;`, `read(...);` and `write(...);`";
  bool isBrace = site.wantsStatement() && (site.text(0) == "{" || site.text(0) == "}");
  if (isBrace)
    return replacing(code::kUnknownStatement, site.range(0), "", Confidence::Guess, help);
  if (!site.wants(Assign)) return std::nullopt;
  int afterNames = pastNames(site, -1);
  if (afterNames > 0 && site.isAssignment(afterNames)) {
    return Diagnosis{code::kUnknownStatement, site.range(0), "assign one variable at a time"};
  }
  bool isLabelled = site.text(0) == ":" && isForeignKeyword(site.text(1));
  if (isLabelled) return Diagnosis{code::kUnknownStatement, site.range(0), help};
  // PL/I's `GET LIST(x);` and the like end at their `;`, and may have assigned their names.
  bool mayAssign = isOneOfIgnoringCase(site.text(-1), {"get", "set", "call"});
  if (isCall(site) || (mayAssign && site.is(0, Id) && !site.startsStatement(0))) {
    return Diagnosis{code::kUnknownStatement, site.range(-1), help};
  }
  bool isAssigned = site.text(0) == "=" || (site.text(0) == ":" && site.text(1) == "=");
  if (!isForeignKeyword(site.text(-1)) || isAssigned) return std::nullopt;
  // The rest of the line goes too: `for (a; b; c)` is one mistake, however many `;` it holds.
  uint32_t end = site.startsStatement(0) ? site.end(-1) : endOfLine(site.source(), site.end(-1));
  return Diagnosis{code::kUnknownStatement, site.range(-1), help, {{{site.begin(-1), end}}}};
}

// `read x;`, as the course's first project previews it.
Finding findBareList(const ErrorSite& site) {
  bool hasItem = site.startsOperand(0) || site.text(0) == "\"" || site.is(0, Minus);
  if (!site.wants(LParen) || !hasItem || site.startsStatement(0)) return std::nullopt;
  int last = lastTokenOfStatement(site);
  int depth = 0;
  for (int i = 0; i <= last; ++i) depth += site.is(i, LParen) - site.is(i, RParen);
  if (depth < 0) return std::nullopt;  // Only the `(` is missing.
  SourceRange gap = {site.end(-1), site.startsLine(0) ? site.end(-1) : site.begin(0)};
  std::string_view list = site.source().text({site.begin(0), site.end(last)});
  Diagnosis diagnosis = {
      code::kBareList,
      site.range(0),
      "the list goes in parentheses: " +
          backticked(fmt::format("{}({});", tokenSpelling(site.kind(-1)), list.substr(0, 100))),
      {{gap, "("}, insertion(site.end(last), ")")}};
  bool parses = site.reachWith(diagnosis.repair) >= site.end(last);
  bool isWholeList = last + 1 < ErrorSite::kAhead;
  if (!isWholeList) diagnosis.repair.clear();
  diagnosis.confidence = parses ? Confidence::Certain : Confidence::Guess;
  return diagnosis;
}

// `write (a + b) * 2;`, whose parentheses were meant for the sum.
Finding findListClosedEarly(const ErrorSite& site) {
  if (site.statementKind() != Write || !site.wants(Semicolon) || !site.isOperator(0))
    return std::nullopt;
  uint32_t afterKeyword = site.error().statementOffset + tokenSpelling(Write).size();
  Diagnosis diagnosis = {
      code::kBareList,
      site.range(0),
      "the whole expression goes in parentheses, as in `write((a + b) * 2);`",
      {insertion(afterKeyword, "("), insertion(site.end(lastTokenOfStatement(site)), ")")},
      Confidence::Guess};
  return site.reachWith(diagnosis.repair) == ErrorSite::kNoError ? Finding(diagnosis)
                                                                 : std::nullopt;
}

}  // namespace spl::recovery
