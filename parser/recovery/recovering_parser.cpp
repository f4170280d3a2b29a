#include "parser/recovery/recovering_parser.h"

#include "parser/parser.h"
#include "parser/recovery/patched_scanner.h"

namespace spl::recovery {

using enum TokenKind;

namespace {

// Each repair parses its statement again, so a huge or hopeless statement is skipped instead.
constexpr uint32_t kLongestRepairedStatement = 1 << 16;
constexpr int kMaxRepairsInStatement = 20;
constexpr int kMaxGuessesInStatement = 4;

// A headline that names what was found needs the caret there, even if the mistake began earlier.
void pointAtWhatIsNamed(const SyntaxError& error, Diagnostic& diagnostic) {
  SourceRange found = error.found.range;
  SourceRange& range = diagnostic.range;
  bool isNamed = error.found.kind == Invalid || error.kind == SyntaxError::Kind::NotAStatement;
  if (!isNamed || range.begin >= found.begin) return;
  if (range.end <= found.begin) diagnostic.notes.push_back({"the mistake starts here", range});
  range = {found.begin, std::max(found.end, range.end)};
}

}  // namespace

std::optional<Diagnostic> RecoveringParser::nextError() {
  std::optional<SyntaxError> error = parseOn();
  if (!error) return std::nullopt;
  if (tree_ != nullptr) tree_->dropUnfinishedStatement();
  restartAt(error->statementOffset);

  ErrorSite site(source_, *error, repairs_);
  Diagnosis diagnosis = diagnose(site);
  Diagnostic diagnostic = report(*error, diagnosis);
  if (diagnosis.code == code::kNotText) {
    restartAt(source_.text().size());
    repairs_.clear();
  } else if (!tryRepair(site, diagnosis)) {
    skipStatement(*error);
  }
  return diagnostic;
}

std::optional<SyntaxError> RecoveringParser::parseOn() {
  Scanner plain(source_, offset_);
  PatchedScanner patched(source_, repairs_, offset_);
  return repairs_.empty() ? parse(plain, tree_) : parse(patched, tree_);
}

// Forgets the repairs of earlier statements. A `;` put in just here ended the one before.
void RecoveringParser::restartAt(uint32_t offset) {
  offset_ = offset;
  std::erase_if(repairs_, [&](const Edit& edit) {
    return edit.range.begin < offset ||
           (edit.range.end == offset && edit.replacement.ends_with(';'));
  });
  if (repairs_.empty()) repairCount_ = guessCount_ = 0;
}

Diagnostic RecoveringParser::report(const SyntaxError& error, const Diagnosis& diagnosis) const {
  Diagnostic diagnostic = {Severity::Error, diagnosis.code, courseMessage(source_, error),
                           diagnosis.range, diagnosis.help, diagnosis.notes};
  pointAtWhatIsNamed(error, diagnostic);
  if (!diagnosis.repair.empty() && diagnosis.confidence != Confidence::StandIn) {
    bool isCertain = diagnosis.confidence == Confidence::Certain && guessCount_ == 0;
    diagnostic.fix = Fix{diagnosis.repair, isCertain};
  }
  return diagnostic;
}

bool RecoveringParser::tryRepair(const ErrorSite& site, const Diagnosis& diagnosis) {
  const std::vector<Edit>& repair = diagnosis.repair;
  if (repair.empty() || ++repairCount_ > kMaxRepairsInStatement) return false;
  if (site.begin(0) - offset_ > kLongestRepairedStatement) return false;
  // An insertion must get past the found token. Mending earlier text may leave it a second mistake.
  bool mendsEarlierText = repair.front().range.begin < site.begin(0) &&
                          repair.front().range.end > repair.front().range.begin;
  bool mayStay = mendsEarlierText || diagnosis.code == code::kMissingSemicolon;
  if (site.reachWith(repair) < site.begin(0) + (mayStay ? 0 : 1)) return false;
  if (diagnosis.confidence >= Confidence::Guess) {
    if (++guessCount_ > kMaxGuessesInStatement) return false;
    excuseNamesIn({std::min(repair.front().range.begin, site.begin(site.wants(Assign) ? 0 : -1)),
                   std::max(repair.back().range.end, site.end(0))});
  }
  return mergeEdits(repairs_, repair);
}

// Goes on after the next `;`, or at a line that starts like a statement if that comes first.
void RecoveringParser::skipStatement(const SyntaxError& error) {
  PatchedScanner tokens(source_, repairs_, offset_);
  Token token = tokens.next();
  auto isReached = [&](Token each) { return each.range.begin >= error.found.range.begin; };
  while (token.kind != ScanEof) {
    Token next = tokens.next();
    bool isEnd = token.kind == Semicolon && isReached(token);
    bool isStart = token.kind == Read || token.kind == Write ||
                   (token.kind == Id && (next.kind == Assign || source_.text(next.range) == "="));
    if (isStart && token.range.begin > offset_ && isReached(token.kind == Id ? next : token) &&
        ErrorSite::isFirstOnLine(source_, token.range.begin)) {
      break;
    }
    token = next;
    if (isEnd) break;
  }
  excuseNamesIn({offset_, token.range.begin});
  repairs_.clear();
  restartAt(token.range.begin);
}

// Text that was skipped or guessed at may have assigned any name in it, so the tree reads them all.
void RecoveringParser::excuseNamesIn(SourceRange range) {
  if (tree_ == nullptr) return;
  PatchedScanner tokens(source_, {}, range.begin, range.end);
  for (Token token = tokens.next(); token.kind != ScanEof; token = tokens.next()) {
    if (token.kind == Id) tree_->addNamed(NodeKind::ReadItem, token.range);
  }
  tree_->add(NodeKind::Read, range);
}

}  // namespace spl::recovery
