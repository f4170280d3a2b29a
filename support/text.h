// Small string helpers. Letters and digits are those of ASCII, whatever the locale.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace spl {

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline bool isAlphabetic(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
// As in an identifier, the underscore counts.
inline bool isLetterOrDigit(char c) { return isAlphabetic(c) || isDigit(c) || c == '_'; }
inline bool isNumber(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, isDigit);
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
bool containsAny(std::string_view text, std::initializer_list<std::string_view> parts);
inline bool contains(std::u32string_view characters, char32_t character) {
  return characters.find(character) != std::u32string_view::npos;
}

template <typename Choices = std::initializer_list<std::string_view>>
bool isOneOf(std::string_view text, const Choices& choices) {
  return std::ranges::find(choices, text) != std::ranges::end(choices);
}

// ASCII letters only.
std::string lowerCase(std::string_view text);

inline constexpr std::string_view kBlanks = " \t\r\n\v\f";
std::string_view trimEnd(std::string_view text, std::string_view characters = kBlanks);
std::string_view trim(std::string_view text, std::string_view characters = kBlanks);

// The non-empty pieces between any of `separators`.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

// Every line, empty ones included, without its line feed.
std::vector<std::string_view> linesOf(std::string_view text);

// The runs of letters, digits and underscores.
std::vector<std::string_view> wordsOf(std::string_view text);

std::string replaceAll(std::string_view text, std::string_view from, std::string_view to);

std::string repeated(std::string_view text, size_t times);

// Each line made printable and put behind `margin`.
std::string indented(std::string_view text, std::string_view margin);

// The first lines, each cut short if it is long.
std::string excerpt(std::string_view text);

// "1 case", "2 cases".
std::string counted(size_t count, std::string_view noun);

// "a", "a or b", "a, b or c".
std::string listed(const std::vector<std::string>& parts, std::string_view conjunction);

// Replaces each @NAME@ that `values` has. A value is never searched for further names.
std::string fillTemplate(std::string_view text,
                         const std::map<std::string_view, std::string>& values);

// Bytes that are not UTF-8 are read in a single-byte code page.
enum class CodePage { Windows1252, Dos437 };
std::string toUtf8(std::string_view bytes, CodePage fallback);

// A text file however it was saved, as UTF-8 with LF line ends and no mark or final Ctrl-Z.
std::string decodeText(std::string_view bytes);

}  // namespace spl
