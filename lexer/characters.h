// The classes of character that tokens are made of. Unlike <cctype>, these ignore the locale.
#pragma once

namespace spl {

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }

constexpr bool isLetter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

constexpr bool isLetterOrDigit(char c) { return isLetter(c) || isDigit(c); }

// Space, or one of tab, LF, VT, FF and CR.
constexpr bool isWhiteSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

}  // namespace spl
