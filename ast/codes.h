// The stable code of every diagnostic. A test fails if one has no case in test/lit/errors or no
// section in docs/errors.md.
#pragma once

#include <string_view>

namespace spl::code {

// Characters and files
inline constexpr std::string_view kNotText = "not-text";
inline constexpr std::string_view kUnexpectedCharacter = "unexpected-character";
inline constexpr std::string_view kPastedCharacter = "pasted-character";
inline constexpr std::string_view kInvalidByte = "invalid-byte";
inline constexpr std::string_view kLetterInName = "letter-in-name";

// Habits from other languages
inline constexpr std::string_view kAssignSpelling = "assign-spelling";
inline constexpr std::string_view kCompoundAssignment = "compound-assignment";
inline constexpr std::string_view kComment = "comment";
inline constexpr std::string_view kString = "string";
inline constexpr std::string_view kFraction = "fraction";
inline constexpr std::string_view kDigitGroups = "digit-groups";
inline constexpr std::string_view kNumberSpelling = "number-spelling";
inline constexpr std::string_view kNameSpelling = "name-spelling";
inline constexpr std::string_view kInnerAssignment = "inner-assignment";
inline constexpr std::string_view kEndMarker = "end-marker";
inline constexpr std::string_view kUnknownOperator = "unknown-operator";
inline constexpr std::string_view kUnarySign = "unary-sign";
inline constexpr std::string_view kBrackets = "brackets";
inline constexpr std::string_view kDeclaration = "declaration";
inline constexpr std::string_view kKeywordSpelling = "keyword-spelling";
inline constexpr std::string_view kKeywordAsName = "keyword-as-name";
inline constexpr std::string_view kUnknownStatement = "unknown-statement";
inline constexpr std::string_view kFunctionCall = "function-call";
inline constexpr std::string_view kBareList = "bare-list";

// Slips
inline constexpr std::string_view kMissingSemicolon = "missing-semicolon";
inline constexpr std::string_view kMissingComma = "missing-comma";
inline constexpr std::string_view kMissingOperator = "missing-operator";
inline constexpr std::string_view kMissingOperand = "missing-operand";
inline constexpr std::string_view kMissingName = "missing-name";
inline constexpr std::string_view kMissingAssign = "missing-assign";
inline constexpr std::string_view kMissingKeyword = "missing-keyword";
inline constexpr std::string_view kMissingLParen = "missing-lparen";
inline constexpr std::string_view kUnclosedParen = "unclosed-paren";
inline constexpr std::string_view kUnmatchedParen = "unmatched-paren";
inline constexpr std::string_view kExtraToken = "extra-token";
inline constexpr std::string_view kWrongToken = "wrong-token";
inline constexpr std::string_view kMalformedStatement = "malformed-statement";
inline constexpr std::string_view kTooDeep = "too-deep";

// Meaning
inline constexpr std::string_view kUnassignedVariable = "unassigned-variable";
inline constexpr std::string_view kNumberTooLarge = "number-too-large";
inline constexpr std::string_view kDivisionByZero = "division-by-zero";
inline constexpr std::string_view kOverflow = "overflow";
inline constexpr std::string_view kUnusedVariable = "unused-variable";

}  // namespace spl::code
