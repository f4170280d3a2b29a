// What other languages allow in an expression and Simple_PL1 does not.
#include <fmt/format.h>

#include <array>

#include "lexer/characters.h"
#include "parser/recovery/rules.h"

namespace spl::recovery {

using enum TokenKind;

namespace {

struct Pair {
  std::string_view open;
  std::string_view close;
};

constexpr std::array kQuotes = {Pair{"\"", "\""}, Pair{"'", "'"}, Pair{"“", "”"},
                                Pair{"”", "”"},   Pair{"‘", "’"}, Pair{"’", "’"}};
constexpr std::array kBracketPairs = {Pair{"[", "]"}, Pair{"{", "}"}};

struct ForeignOperator {
  std::string_view spelling;
  std::string_view help;
};

constexpr std::string_view kNoRemainder = "there is no remainder operator; write `a - a / b * b`";
constexpr std::string_view kNoPower = "there is no power operator; multiply, as in `a * a`";
constexpr std::string_view kNoComparison = "there are no comparisons; the operators are + - * /";
constexpr std::string_view kNoLogic = "there are no logical or bitwise operators, only + - * /";
constexpr std::string_view kWholeDivision = "divide with `/`, which already gives an integer";

// Longer spellings come before their prefixes.
constexpr std::array kForeignOperators = {
    ForeignOperator{"%", kNoRemainder},    ForeignOperator{"mod", kNoRemainder},
    ForeignOperator{"**", kNoPower},       ForeignOperator{"^", kNoPower},
    ForeignOperator{"//", kWholeDivision}, ForeignOperator{"div", kWholeDivision},
    ForeignOperator{"\\", kWholeDivision}, ForeignOperator{"&&", kNoLogic},
    ForeignOperator{"||", kNoLogic},       ForeignOperator{"<<", kNoLogic},
    ForeignOperator{">>", kNoLogic},       ForeignOperator{"&", kNoLogic},
    ForeignOperator{"|", kNoLogic},        ForeignOperator{"and", kNoLogic},
    ForeignOperator{"or", kNoLogic},       ForeignOperator{"xor", kNoLogic},
    ForeignOperator{"==", kNoComparison},  ForeignOperator{"!=", kNoComparison},
    ForeignOperator{"<>", kNoComparison},  ForeignOperator{"<=", kNoComparison},
    ForeignOperator{">=", kNoComparison},  ForeignOperator{"<", kNoComparison},
    ForeignOperator{">", kNoComparison},
};

// The index of the last token of the factor that starts at `first`, if it is within the window.
std::optional<int> endOfFactor(const ErrorSite& site, int first) {
  int depth = 0;
  for (int i = first; !site.is(i, ScanEof) && !site.is(i, Semicolon); ++i) {
    depth += site.is(i, LParen) - site.is(i, RParen);
    if (depth <= 0) return i;
  }
  return std::nullopt;
}

// Where the string that starts at the site ends. Without a closing quote, that is before `);`.
uint32_t endOfString(const ErrorSite& site, const Pair& quotes) {
  uint32_t start = site.end(0);
  std::string_view line = site.source().text({start, endOfLine(site.source(), start)});
  size_t close = line.find(quotes.close);
  if (close != std::string_view::npos) return start + close + quotes.close.size();
  return start + line.find_last_not_of("); \t") + 1;
}

}  // namespace

Finding findString(const ErrorSite& site) {
  auto quotes = std::ranges::find(kQuotes, site.text(0), &Pair::open);
  if (quotes == kQuotes.end()) return std::nullopt;
  Diagnosis diagnosis = replacing(
      code::kString, {site.begin(0), endOfString(site, *quotes)}, site.wantsStatement() ? "" : "0",
      Confidence::StandIn, "Simple_PL1 has no strings; programs read and write integers only");
  if (!site.wantsFactor() && !site.wantsStatement()) diagnosis.repair.clear();
  return diagnosis;
}

Finding findUnknownOperator(const ErrorSite& site) {
  // The parser has taken the first half of `**` or `//`.
  bool isDoubled = site.wantsFactor() && site.touchesNext(-1) && site.kind(-1) == site.kind(0);
  if (!isDoubled && !site.wantsOperator()) return std::nullopt;
  int first = isDoubled ? -1 : 0;
  for (const auto& [spelling, help] : kForeignOperators) {
    bool matches = kLetters.contains(spelling.front())
                       ? equalIgnoringCase(site.text(first), spelling) && site.startsOperand(1)
                       : site.rest(first).starts_with(spelling);
    if (!matches) continue;
    SourceRange range = {site.begin(first), site.begin(first) + uint32_t(spelling.size())};
    return replacing(code::kUnknownOperator, range, "/",
                     help == kWholeDivision ? Confidence::Guess : Confidence::StandIn,
                     std::string(help));
  }
  return std::nullopt;
}

Finding findUnarySign(const ErrorSite& site) {
  bool isSign = site.is(0, Minus) || (site.is(0, Plus) && site.touchesNext(0));
  if (!site.wantsFactor() || !isSign || !site.startsOperand(1)) return std::nullopt;
  // `a - - b` and `a--b` may be a slip of the finger instead.
  bool isDoubled = site.kind(-1) == site.kind(0) && site.touchesNext(-1);
  bool isClear = site.touchesNext(0) && !isDoubled;
  if (site.is(0, Plus)) {
    return replacing(code::kUnarySign, site.range(0), "", Confidence::Guess,
                     "there is no unary plus; remove the `+`");
  }
  std::optional<int> last = endOfFactor(site, 1);
  std::string operand = last == 1 && site.text(1).size() <= 20 ? std::string(site.text(1)) : "...";
  SourceRange sign = {site.begin(0), site.begin(1)};
  Diagnosis diagnosis = {code::kUnarySign, site.range(0)};
  if (site.is(-1, Assign) || site.is(-1, LParen) || site.is(-1, Comma)) {
    diagnosis.help = fmt::format("there is no unary minus; write `0 - {}`", operand);
    diagnosis.repair = {{site.startsLine(1) ? site.range(0) : sign, "0 - "}};
  } else {
    diagnosis.help = fmt::format("there is no unary minus; write `(0 - {})`", operand);
    if (last) diagnosis.repair = {{site.range(0), "(0 - "}, insertion(site.end(*last), ")")};
  }
  diagnosis.confidence = isClear ? Confidence::Certain : Confidence::Guess;
  return diagnosis;
}

Finding findBrackets(const ErrorSite& site) {
  auto pair = std::ranges::find(kBracketPairs, site.text(0), &Pair::open);
  if (pair == kBracketPairs.end() || site.wantsStatement()) return std::nullopt;
  if (site.is(-1, Id)) {
    return Diagnosis{code::kBrackets, site.range(0), "there are no arrays; use one variable each"};
  }
  int depth = 0;
  for (int i = 0; !site.is(i, ScanEof) && !site.is(i, Semicolon); ++i) {
    depth += (site.text(i) == pair->open) - (site.text(i) == pair->close);
    if (depth > 0) continue;
    return Diagnosis{code::kBrackets,
                     site.range(0),
                     "only round parentheses group: `(` and `)`",
                     {{site.range(0), "("}, {site.range(i), ")"}},
                     Confidence::Guess};
  }
  return std::nullopt;
}

// `a := b := 3;` and `write(a := 3);`
Finding findInnerAssignment(const ErrorSite& site) {
  bool isWholeOperand = site.is(-2, Assign) || site.is(-2, LParen) || site.is(-2, Comma);
  if (!site.wantsOperator() || !site.isAssignment(0) || !site.is(-1, Id) || !isWholeOperand ||
      site.startsLine(-1) || !site.startsOperand(1)) {
    return std::nullopt;
  }
  return Diagnosis{
      code::kInnerAssignment, site.range(0),
      fmt::format("{}an assignment has no value; give {} a statement of its own",
                  site.is(0, Assign) ? "" : "there are no comparisons, and ", site.describe(-1))};
}

// `a ? b : c`
Finding findConditional(const ErrorSite& site) {
  if (site.text(0) != "?" || !site.wantsOperator()) return std::nullopt;
  for (int i = 1; !site.is(i, ScanEof) && !site.is(i, Semicolon); ++i) {
    if (site.text(i) != ":") continue;
    return Diagnosis{code::kUnknownOperator, site.range(0), "there are no conditions"};
  }
  return std::nullopt;
}

Finding findFunctionCall(const ErrorSite& site) {
  if (site.wantsFactor() && (site.is(0, Read) || site.is(0, Write)) && !site.startsLine(0)) {
    return Diagnosis{code::kFunctionCall, site.range(0),
                     fmt::format("{0} is a statement and has no value; write `{1}(x);`",
                                 site.describe(0), site.text(0))};
  }
  // A short name before a parenthesis is more likely a product, as in algebra.
  bool isCall = site.wantsOperator() && site.is(-1, Id) && site.is(0, LParen) &&
                site.touchesNext(-1) && site.text(-1).size() >= 3;
  if (!isCall) return std::nullopt;
  return Diagnosis{
      code::kFunctionCall, site.range(0),
      fmt::format("there are no functions; to multiply, put `*` after {}", site.describe(-1))};
}

}  // namespace spl::recovery
