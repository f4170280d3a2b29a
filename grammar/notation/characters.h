// The characters of the notation, in all the forms that slides and word processors give them.
#pragma once

#include <algorithm>
#include <cctype>
#include <span>
#include <string_view>

#include "support/text.h"

namespace spl::grammar {

// Those from U+F000 on are what PowerPoint and Word copy out of the Symbol and Wingdings fonts.
inline constexpr std::string_view kArrows[] = {"-->", "->", "::=", "→",  "⟶",      "➔",     "➝",
                                               "–>",  "—>", "−>",  "∷=", "\uF0E0", "\uF0AE"};
// These are arrows only in a file that has no others.
inline constexpr std::string_view kUnusualArrows[] = {"=", ":=", "=>",  "==>", "⇒",
                                                      "⟹", "::", ":==", ":-"};

// A quick first test for an arrow or a quote, which are sought at every byte of a file.
inline bool mayBeginMark(std::string_view text) {
  return !text.empty() && text[0] != ' ' && !isLetterOrDigit(text[0]);
}

inline bool looksLikeAnArrow(std::string_view word) {
  return isOneOf(word, kUnusualArrows) || isOneOf(word, kArrows) ||
         isOneOf(word, {">", "-", "<-", "←", "?"});
}

inline constexpr std::string_view kEmptyStringNames[] = {"ε", "ϵ", "ǫ", "λ",     "epsilon",
                                                         "ɛ", "𝜀", "𝜖", "\uF065"};

// Other names of it, in small letters: those that mean nothing else, those that seldom do, and
// those that often do.
inline constexpr std::string_view kLikelyEmptyNames[] = {
    "eps",      "epsilon",  "<empty>",   "<epsilon>", "<eps>",  "<ε>",       "<null>",
    "<nil>",    "<lambda>", "<nothing>", "(empty)",   "%empty", "\\epsilon", "\\varepsilon",
    "\\lambda", "\\eps",    "є",         "Є",         "Λ",      "Ɛ",         "ℇ",
    "ℰ",        "𝛆",        "𝜺",         "𝝐",         "𝜆",      "ԑ",         "\uF06C"};
inline constexpr std::string_view kProbableEmptyNames[] = {"empty", "lambda", "∈", "∊", "€"};
inline constexpr std::string_view kPossibleEmptyNames[] = {
    "e", "#", "^", "@", "&", "_", "~", "nil", "null", "none", "nothing", "∅", "()"};

// Where nothing else could be meant.
inline bool mayMeanEmpty(std::string_view word) {
  return isOneOf(word, kEmptyStringNames) || isOneOf(lowerCase(word), kLikelyEmptyNames) ||
         isOneOf(lowerCase(word), kProbableEmptyNames) || word == "e" || word == "^";
}

struct QuotePair {
  std::string_view open;
  std::string_view close;
};
inline constexpr QuotePair kQuotePairs[] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"},
                                            {"”", "”"},   {"’", "’"}, {"„", "“"}};

inline bool isBlank(char32_t character) {
  return contains(U" \t\n\r\v\f\u00A0\u2028\u2029\u202F\u205F\u3000", character) ||
         (character >= 0x2000 && character <= 0x200A);
}

// Soft hyphens, zero-width spaces and marks of writing direction, which nobody means to type.
inline bool isInvisible(char32_t character) {
  return character >= 0xAD && (contains(U"\u00AD\u200B\u200E\u200F\u2060\uFEFF", character) ||
                               (character >= 0x202A && character <= 0x202E) ||
                               (character >= 0x2066 && character <= 0x2069));
}

inline bool startsComment(std::string_view line) {
  return line.starts_with('#') || line.starts_with("//") || line.starts_with("```");
}

inline bool isBar(char32_t character) { return contains(U"|∣│｜", character); }
inline bool isPrime(char32_t character) { return contains(U"'′″’ʹʼ´", character); }
inline bool isEbnfOperator(char32_t character) { return contains(U"{}[]()*∗+?", character); }

// A byte of a name, not of punctuation. All that is not ASCII counts.
inline bool isWordByte(char byte) {
  auto value = static_cast<unsigned char>(byte);
  return value >= 0x80 || std::isalnum(value) != 0 || byte == '_';
}

}  // namespace spl::grammar
