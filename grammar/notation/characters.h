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
inline constexpr std::string_view kEmptyStringNames[] = {"ε", "ϵ", "ǫ", "λ",     "epsilon",
                                                         "ɛ", "𝜀", "𝜖", "\uF065"};

// Other names of it, which might also be meant as terminals.
inline constexpr std::string_view kLikelyEmptyNames[] = {
    "eps",      "<empty>",  "<epsilon>", "<eps>",   "<ε>",       "<null>",
    "<nil>",    "<lambda>", "<nothing>", "%empty",  "\\epsilon", "\\varepsilon",
    "\\lambda", "\\eps",    "(empty)",   "epsilon", "∈",         "є",
    "Є",        "Λ",        "Ɛ",         "ℇ",       "ℰ",         "𝛆",
    "𝜺",        "𝝐",        "𝜆",         "ԑ",       "€",         "∊",
    "\uF06C"};
inline constexpr std::string_view kPossibleEmptyNames[] = {
    "empty", "lambda", "e", "#", "^", "@", "&", "nil", "null", "none", "∅"};

inline bool mayMeanEmpty(std::string_view word) {
  return isOneOf(word, kEmptyStringNames) || isOneOf(lowerCase(word), kLikelyEmptyNames) ||
         isOneOf(lowerCase(word), {"empty", "lambda", "e", "^"});
}

struct QuotePair {
  std::string_view open;
  std::string_view close;
};
inline constexpr QuotePair kQuotePairs[] = {{"\"", "\""}, {"'", "'"}, {"“", "”"},
                                            {"‘", "’"},   {"”", "”"}, {"’", "’"}};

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

inline bool isBar(char32_t character) { return contains(U"|∣│｜", character); }
inline bool isPrime(char32_t character) { return contains(U"'′″’ʹʼ´", character); }
inline bool isEbnfOperator(char32_t character) { return contains(U"{}[]()*∗+?", character); }

// A byte of a name, not of punctuation. All that is not ASCII counts.
inline bool isWordByte(char byte) {
  auto value = static_cast<unsigned char>(byte);
  return value >= 0x80 || std::isalnum(value) != 0 || byte == '_';
}

}  // namespace spl::grammar
