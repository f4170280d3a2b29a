// One token left out, typed twice or mistyped. The parser itself judges each possible repair: the
// one with which it gets furthest is taken to be what the user meant.
#include <fmt/format.h>

#include "parser/recovery/lookalikes.h"
#include "parser/recovery/rules.h"

namespace spl::recovery {

using enum TokenKind;

namespace {

std::string between(const ErrorSite& site) {
  return fmt::format("between {} and {}", site.describe(-1), site.describe(0));
}

// A run of stray signs, such as `@@@`, is one slip.
SourceRange slipRange(const ErrorSite& site, int index) {
  constexpr std::string_view kStraySigns = "!$%&.<=>?@\\^`|~";
  SourceRange range = site.range(index);
  std::string_view rest = site.rest(index);
  size_t length = std::min(rest.find_first_not_of(kStraySigns), rest.size());
  if (site.is(index, Invalid) && length > 0) range.end = range.begin + length;
  return range;
}

Diagnosis missingSemicolon(const ErrorSite& site, Confidence confidence) {
  return replacing(code::kMissingSemicolon, {site.end(-1), site.end(-1)}, ";", confidence,
                   "add `;` to end the statement");
}

// Lists the repairs that are worth a try, the likeliest first.
class SlipCandidates {
 public:
  explicit SlipCandidates(const ErrorSite& site) : site_(site) {
    if (isDoubled()) addDeletion(0);
    if (!site.is(0, Invalid)) addInsertions();
    if (site.is(0, ScanEof)) return;
    if (!isDoubled()) addDeletion(0);
    addReplacements();
    if (!site.is(-1, ScanEof) && !site.is(0, Invalid)) addDeletion(-1);
  }

  std::vector<Diagnosis> take() { return std::move(candidates_); }

 private:
  // The same operator or punctuation mark twice in a row.
  bool isDoubled() const {
    return site_.kind(0) == site_.kind(-1) &&
           (site_.is(0, Comma) || site_.is(0, Assign) || site_.isOperator(0));
  }

  void addInsertions() {
    if (site_.wantsStatement()) return addStatementStarts();
    if (site_.wants(RParen)) addClosers();
    if (site_.wantsOperator() && site_.startsOperand(0)) {
      insert(code::kMissingOperator, " * ", Confidence::StandIn,
             "an operator is missing " + between(site_));
    }
    if (site_.wantsFactor()) {
      insert(code::kMissingOperand, "0", Confidence::StandIn,
             "a variable, a number or `(` is missing " + between(site_));
    } else if (site_.wants(Id)) {
      insert(code::kMissingName, "name", Confidence::StandIn,
             "a variable is missing " + between(site_));
    } else if (site_.wants(Assign)) {
      insert(code::kMissingAssign, " :=", Confidence::Guess, "`:=` is missing " + between(site_));
    } else if (site_.wants(LParen)) {
      insert(code::kMissingLParen, "(", Confidence::Certain,
             "`(` is missing after " + site_.describe(-1));
    } else if (site_.wants(Semicolon)) {
      candidates_.push_back(missingSemicolon(site_, Confidence::Guess));
    }
  }

  void addStatementStarts() {
    auto prefix = [&](std::string_view code, const char* text, const char* help) {
      candidates_.push_back({code, site_.range(0), help, {insertion(site_.begin(0), text)}});
    };
    const char* noKeyword = "`read` or `write` is missing before `(`";
    if (site_.is(0, Assign))
      prefix(code::kMissingName, "name", "a variable is missing before `:=`");
    if (site_.is(0, LParen)) prefix(code::kMissingKeyword, "read", noKeyword);
    if (site_.is(0, LParen)) prefix(code::kMissingKeyword, "write", noKeyword);
  }

  void addClosers() {
    std::string all(site_.openParens().size(), ')');
    // Inside an expression, `)` may belong in several places that give different values.
    bool hasOnePlace = site_.isInList() && !site_.hasInnerParens();
    Confidence confidence = hasOnePlace ? Confidence::Certain : Confidence::Guess;
    bool endsStatement = site_.is(0, ScanEof) || site_.startsLine(0) || site_.startsStatement(0);
    std::string place = endsStatement ? "here" : "before " + site_.describe(0);
    for (const std::string& closers : {std::string(")"), all, all + ";"}) {
      if (closers.ends_with(';') && !endsStatement) continue;
      insert(code::kUnclosedParen, closers, confidence,
             fmt::format("{} is missing {}", backticked(closers), place));
      candidates_.back().notes = {{"this `(` is not closed", site_.openParens().back().range}};
    }
  }

  void addDeletion(int index) {
    bool isUnmatched = site_.is(index, RParen) && site_.openParens().empty();
    bool isEmptyStatement = site_.wantsStatement() && site_.is(0, Semicolon);
    Diagnosis diagnosis =
        replacing(isUnmatched ? code::kUnmatchedParen : code::kExtraToken, slipRange(site_, index),
                  "", isEmptyStatement ? Confidence::Certain : Confidence::Guess,
                  isUnmatched ? "this `)` closes nothing; remove it, or add a `(` before it"
                              : fmt::format("remove the {}{}",
                                            isDoubled() || isEmptyStatement ? "extra " : "",
                                            site_.describe(index)));
    if (site_.is(index, Invalid)) blameCharacter(diagnosis, "remove it");
    if (index < 0) diagnosis.range = site_.range(0);
    if (index < 0 && isUnmatched) diagnosis.help = "the `)` before this closes the list too early";
    candidates_.push_back(std::move(diagnosis));
  }

  void addReplacements() {
    if (site_.wantsStatement()) {
      replace("name", "a variable");
      replace("read", "`read` or `write`");
      replace("write", "`read` or `write`");
    } else if (site_.wantsFactor()) {
      replace("0", "a variable or a number");
      replace("(");
    } else if (site_.wants(Id)) {
      replace("name", "a variable");
    } else {
      // In `a b c`, the `b` is no mistyped `:=` or operator.
      bool isWord = site_.is(0, Id) || site_.is(0, Number);
      if (!isWord || !site_.wants(Assign)) replace(tokenSpelling(site_.error().expected));
      if (isWord) return;
      if (site_.wants(RParen)) replace(",");
      if (site_.wantsOperator()) replace("+", "an operator");
    }
  }

  // What is missing at the end of a line is shown there, not at the next line's first token.
  void insert(std::string_view code, std::string text, Confidence confidence, std::string help) {
    Edit edit = insertion(site_.end(-1), std::move(text));
    SourceRange range = site_.is(0, ScanEof) || site_.startsLine(0) ? edit.range : site_.range(0);
    candidates_.push_back({code, range, std::move(help), {std::move(edit)}, confidence});
  }

  // With a `description`, the text is just one example of what would do.
  void replace(std::string_view text, std::string_view description = {}) {
    std::string wanted = description.empty() ? backticked(text) : std::string(description);
    Diagnosis diagnosis = replacing(code::kWrongToken, slipRange(site_, 0), std::string(text),
                                    description.empty() ? Confidence::Guess : Confidence::StandIn,
                                    fmt::format("use {} instead of {}", wanted, site_.describe(0)));
    if (site_.is(0, Invalid)) blameCharacter(diagnosis, fmt::format("use {} instead", wanted));
    candidates_.push_back(std::move(diagnosis));
  }

  void blameCharacter(Diagnosis& diagnosis, std::string_view advice) const {
    diagnosis.code = code::kUnexpectedCharacter;
    diagnosis.help = fmt::format("{}; {}", describeStrayCharacter(site_, diagnosis.range), advice);
  }

  const ErrorSite& site_;
  std::vector<Diagnosis> candidates_;
};

// The index of the next `;`, or of the end of the window.
int endOfStatement(const ErrorSite& site, int from) {
  while (!site.is(from, Semicolon) && !site.is(from, ScanEof)) ++from;
  return from;
}

// Whether a repair that runs into another error has still got far enough to be believed.
bool isConvincing(const ErrorSite& site, const Diagnosis& candidate, uint32_t reach) {
  constexpr int kTokensToPass = 3;
  const Edit& edit = candidate.repair.back();
  bool isInsertion = edit.range.begin == edit.range.end;
  if (reach <= site.begin(0)) return false;
  // Without its `.`, `done.` is no nearer to being an assignment.
  if (site.wants(Assign) && !isInsertion && (site.is(1, ScanEof) || site.startsLine(1)))
    return false;
  if (candidate.code == code::kUnclosedParen && edit.replacement.ends_with(';')) return true;
  if (site.is(0, Semicolon) && (isInsertion || site.wantsStatement())) return true;
  if (isInsertion && reach >= site.begin(kTokensToPass)) return true;

  // Otherwise it must finish the statement, or stop at what is plainly a second mistake.
  int end = endOfStatement(site, 1);
  for (int i = site.is(0, Semicolon) ? 2 : 1; i <= end; ++i) {
    bool isPlain = site.is(i, Invalid) || site.is(i, ScanEof) || site.startsLine(i);
    if (reach == site.begin(i)) return isPlain;
  }
  return reach > site.begin(end);
}

}  // namespace

Finding findMissingSemicolon(const ErrorSite& site) {
  if (!site.wants(Semicolon)) return std::nullopt;
  if (site.is(0, ScanEof) || site.startsStatement(0)) {
    Diagnosis diagnosis = missingSemicolon(site, Confidence::Certain);
    // In `x := a b := c;` the `:=` may be the slip.
    bool parses = site.reachWith(diagnosis.repair) > site.begin(2);
    if (site.is(0, ScanEof) || site.startsLine(0) || parses) return diagnosis;
  }
  // The next line is no continuation of this one, so it is a statement with a mistake of its own.
  if (!site.startsLine(0) || site.is(0, Invalid)) return std::nullopt;
  bool continues = site.statementKind() == Id && site.startsOperand(0) &&
                   site.reachWith({{insertion(site.end(-1), "+")}}) == ErrorSite::kNoError;
  if (continues || site.is(0, RParen) || site.is(0, Comma)) return std::nullopt;
  return missingSemicolon(site,
                          site.statementKind() == Id ? Confidence::Guess : Confidence::Certain);
}

// `read(a b c)` is one mistake, so one repair covers the whole run.
Finding findMissingComma(const ErrorSite& site) {
  bool isRead = site.statementKind() == Read;
  auto startsItem = [&](int i) {
    return (isRead ? site.is(i, Id) : site.startsOperand(i)) && !site.startsStatement(i);
  };
  // `2x` and `2(a + b)` are products.
  bool isProduct = site.touchesNext(-1) || (site.is(0, LParen) && !site.is(-1, Number));
  if (!site.wants(RParen) || !site.isInList() || !startsItem(0) || isProduct) return std::nullopt;
  Diagnosis diagnosis = {
      code::kMissingComma, site.range(0),
      fmt::format("a comma{} is missing {}", isRead ? "" : " or an operator", between(site))};
  int next = 0;
  do {
    diagnosis.repair.push_back(insertion(site.end(next - 1), ","));
    ++next;
  } while (!site.is(next - 1, LParen) && startsItem(next));
  uint32_t reach = site.reachWith(diagnosis.repair);
  if (reach <= site.begin(next) && !site.startsLine(next) && !site.is(next, ScanEof) &&
      !site.is(next, Semicolon)) {
    return std::nullopt;
  }
  diagnosis.confidence = isRead ? Confidence::Certain : Confidence::Guess;
  return diagnosis;
}

Finding findSingleTokenSlip(const ErrorSite& site) {
  // After `x := a +`, the next line's `y` is taken as an operand and its `:=` is the surprise.
  if (site.is(0, Assign) && site.is(-1, Id) && site.startsLine(-1) && !site.is(-2, ScanEof)) {
    return Diagnosis{code::kMissingOperand,
                     {site.end(-2), site.end(-2)},
                     "this statement is unfinished after " + site.describe(-2)};
  }
  Finding best;
  uint32_t bestReach = 0;
  for (Diagnosis& candidate : SlipCandidates(site).take()) {
    uint32_t reach = site.reachWith(candidate.repair);
    if (reach == ErrorSite::kNoError) return std::move(candidate);
    if (reach > bestReach && isConvincing(site, candidate, reach)) {
      best = std::move(candidate);
      bestReach = reach;
    }
  }
  bool leavesAnError = bestReach <= site.begin(endOfStatement(site, 0));
  if (best && leavesAnError) best->confidence = std::max(best->confidence, Confidence::Guess);
  return best;
}

}  // namespace spl::recovery
