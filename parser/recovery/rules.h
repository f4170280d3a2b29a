// The rules that explain a syntax error. Each looks at the site and, if it knows the mistake, says
// what it is and how the statement would read without it.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>

#include "ast/codes.h"
#include "parser/recovery/error_site.h"
#include "support/spelling.h"

namespace spl::recovery {

enum class Confidence {
  Certain,  // the only sensible reading: --fix applies it
  Lossy,    // the right reading, but it would delete the user's words
  Guess,    // offered, never applied
  StandIn,  // only lets parsing go on, so it is not offered
};

struct Diagnosis {
  std::string_view code;
  SourceRange range;
  std::string help;
  std::vector<Edit> repair;  // in order; if there is none, the statement is skipped
  Confidence confidence = Confidence::StandIn;
  std::vector<Note> notes;
};

using Finding = std::optional<Diagnosis>;

// The first rule that applies or, failing all, the single-token repair that parses furthest.
Diagnosis diagnose(const ErrorSite& site);

Finding findNotText(const ErrorSite& site);  // file_kinds.cpp

Finding findComment(const ErrorSite& site);  // comments.cpp

Finding findPastedCharacter(const ErrorSite& site);  // foreign_characters.cpp
Finding findLetterInName(const ErrorSite& site);
Finding findInvalidByte(const ErrorSite& site);

Finding findNameSpelling(const ErrorSite& site);  // names.cpp

Finding findNumberSpelling(const ErrorSite& site);  // numbers.cpp
Finding findFraction(const ErrorSite& site);
Finding findDigitGroups(const ErrorSite& site);

Finding findString(const ErrorSite& site);  // expression_habits.cpp
Finding findUnknownOperator(const ErrorSite& site);
Finding findUnarySign(const ErrorSite& site);
Finding findBrackets(const ErrorSite& site);
Finding findInnerAssignment(const ErrorSite& site);
Finding findConditional(const ErrorSite& site);
Finding findFunctionCall(const ErrorSite& site);

Finding findAssignSpelling(const ErrorSite& site);  // statement_habits.cpp
Finding findEndMarker(const ErrorSite& site);
Finding findCompoundAssignment(const ErrorSite& site);
Finding findDeclaration(const ErrorSite& site);
Finding findKeywordSpelling(const ErrorSite& site);
Finding findKeywordAsName(const ErrorSite& site);
Finding findUnknownStatement(const ErrorSite& site);
Finding findBareList(const ErrorSite& site);
Finding findListClosedEarly(const ErrorSite& site);

Finding findMissingSemicolon(const ErrorSite& site);  // slips.cpp
Finding findMissingComma(const ErrorSite& site);
Finding findSingleTokenSlip(const ErrorSite& site);

inline Edit insertion(uint32_t offset, std::string text) {
  return {{offset, offset}, std::move(text)};
}

// A diagnosis that points at `range` and mends it by writing `text` there.
inline Diagnosis replacing(std::string_view code, SourceRange range, std::string text,
                           Confidence confidence, std::string help) {
  return {code, range, std::move(help), {{range, std::move(text)}}, confidence};
}

inline bool isOneOfIgnoringCase(std::string_view word,
                                std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](auto each) { return equalIgnoringCase(word, each); });
}

// The offset at which the line that holds `offset` ends.
inline uint32_t endOfLine(const SourceFile& source, uint32_t offset) {
  return std::min(source.text().find_first_of("\r\n", offset), source.text().size());
}

}  // namespace spl::recovery
