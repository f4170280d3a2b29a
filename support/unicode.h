// Characters in UTF-8 text that may hold invalid bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace spl {

struct Character {
  char32_t value;  // the code point, or the byte if it is not valid
  uint8_t length;  // in bytes
  bool valid;
};

// The first character of `text`, which must not be empty.
Character firstCharacter(std::string_view text);

void appendUtf8(std::string& text, char32_t codePoint);
bool isValidUtf8(std::string_view text);
size_t countCharacters(std::string_view text);

// Whether Unicode counts it as a letter, or as an accent on one.
bool isUnicodeLetter(char32_t codePoint);

// The ASCII that a ligature, a full-width character or a styled letter stands for (NFKC). Any other
// character comes back as it is.
std::string compatibilityForm(char32_t codePoint);

// Terminal cells: 2 for a wide character, 0 for a combining one.
int displayWidth(char32_t codePoint);
size_t displayWidth(std::string_view text);

// The character as itself, or as \x1B if it is a control character or an invalid byte.
std::string printable(Character character);

// Text that is valid UTF-8 and cannot steer a terminal. Line ends and tabs are escaped too.
std::string printable(std::string_view text);

}  // namespace spl
