#include "parser/recovery/rules.h"

#include <fmt/format.h>

#include <array>

#include "parser/recovery/lookalikes.h"

namespace spl::recovery {
namespace {

Finding findTooDeep(const ErrorSite& site) {
  if (site.error().kind != SyntaxError::Kind::TooDeep) return std::nullopt;
  return Diagnosis{code::kTooDeep, site.range(0), "assign an inner part to a variable first"};
}

// The order matters where two rules fit: `x--;` is not a comment, and `// a` is not a division.
constexpr std::array kRules = {
    findNotText,         findTooDeep,          findEndMarker,       findCompoundAssignment,
    findComment,         findDeclaration,      findKeywordSpelling, findUnknownStatement,
    findAssignSpelling,  findNumberSpelling,   findDigitGroups,     findNameSpelling,
    findString,          findPastedCharacter,  findLetterInName,    findInvalidByte,
    findFraction,        findUnknownOperator,  findConditional,     findInnerAssignment,
    findUnarySign,       findBrackets,         findKeywordAsName,   findBareList,
    findListClosedEarly, findMissingSemicolon, findFunctionCall,    findMissingComma,
    findSingleTokenSlip,
};

std::string_view statementForm(TokenKind first) {
  switch (first) {
    case TokenKind::Id: return "an assignment looks like `x := a + 1;`";
    case TokenKind::Read: return "`read` takes variables, as in `read(a, b);`";
    case TokenKind::Write: return "`write` takes expressions, as in `write(a, b + 1);`";
    default: return "a statement starts with a variable, `read` or `write`";
  }
}

Diagnosis malformedStatement(const ErrorSite& site) {
  if (site.is(0, TokenKind::Invalid)) {
    return {code::kUnexpectedCharacter, site.range(0), describeStrayCharacter(site, site.range(0))};
  }
  Diagnosis diagnosis = {code::kMalformedStatement, site.range(0),
                         std::string(statementForm(site.statementKind()))};
  bool isCutOff = site.is(0, TokenKind::ScanEof) || (site.startsLine(0) && site.startsStatement(0));
  if (isCutOff) {
    diagnosis.range = {site.end(-1), site.end(-1)};
    diagnosis.help = "this statement is unfinished; " + diagnosis.help;
  }
  if (!site.openParens().empty() && (isCutOff || site.is(0, TokenKind::Semicolon))) {
    diagnosis.notes.push_back({"this `(` is not closed", site.openParens().back().range});
  }
  return diagnosis;
}

bool parsesOn(const ErrorSite& site, const Diagnosis& diagnosis) {
  return !diagnosis.repair.empty() && site.reachWith(diagnosis.repair) == ErrorSite::kNoError;
}

// A guess that leaves more errors behind gives way to one slip that explains them all.
Diagnosis simplest(const ErrorSite& site, Diagnosis found) {
  bool isDoubtful = found.code == code::kKeywordAsName || found.code == code::kUnarySign ||
                    found.code == code::kMissingComma;
  if (!isDoubtful || found.confidence == Confidence::Certain || parsesOn(site, found)) return found;
  Finding slip = findSingleTokenSlip(site);
  return slip && parsesOn(site, *slip) ? std::move(*slip) : found;
}

}  // namespace

Diagnosis diagnose(const ErrorSite& site) {
  for (auto rule : kRules) {
    if (Finding finding = rule(site)) return simplest(site, std::move(*finding));
  }
  return malformedStatement(site);
}

}  // namespace spl::recovery
