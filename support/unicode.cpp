#include "support/unicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <span>

namespace spl {
namespace {

struct CodePointRange {
  char32_t first;
  char32_t last;
};

struct AsciiForm {
  char32_t codePoint;
  char text[8];
};

// kLetters, kZeroWidth, kWide and kAsciiForms, which unicode_tables.py writes.
#include "unicode_tables.inc"

bool isAmong(std::span<const CodePointRange> ranges, char32_t codePoint) {
  auto range = std::ranges::lower_bound(ranges, codePoint, {}, &CodePointRange::last);
  return range != ranges.end() && range->first <= codePoint;
}

// The least code point that needs a sequence of each length.
constexpr char32_t kLeastOfLength[] = {0, 0, 0x80, 0x800, 0x10000};

}  // namespace

Character firstCharacter(std::string_view text) {
  auto lead = static_cast<uint8_t>(text[0]);
  if (lead < 0x80) return {lead, 1, true};
  const Character invalid = {lead, 1, false};
  auto length = static_cast<uint8_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return invalid;
  char32_t value = lead & (0x7F >> length);
  for (char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return invalid;
    value = value << 6 | (byte & 0x3F);
  }
  bool isSurrogate = value >= 0xD800 && value <= 0xDFFF;
  if (value < kLeastOfLength[length] || value > 0x10FFFF || isSurrogate) return invalid;
  return {value, length, true};
}

void appendUtf8(std::string& text, char32_t codePoint) {
  if (codePoint > 0x10FFFF) return;
  int length = 4;
  while (codePoint < kLeastOfLength[length]) --length;
  int shift = 6 * (length - 1);
  unsigned leadingOnes = length == 1 ? 0 : 0xFF00 >> length;
  text += static_cast<char>(leadingOnes | codePoint >> shift);
  while (shift > 0) {
    shift -= 6;
    text += static_cast<char>(0x80 | (codePoint >> shift & 0x3F));
  }
}

bool isValidUtf8(std::string_view text) {
  while (!text.empty()) {
    Character character = firstCharacter(text);
    if (!character.valid) return false;
    text.remove_prefix(character.length);
  }
  return true;
}

size_t countCharacters(std::string_view text) {
  size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(firstCharacter(text).length);
  return count;
}

bool isUnicodeLetter(char32_t codePoint) { return isAmong(kLetters, codePoint); }

std::string compatibilityForm(char32_t codePoint) {
  const auto* form = std::ranges::lower_bound(kAsciiForms, codePoint, {}, &AsciiForm::codePoint);
  if (form != std::end(kAsciiForms) && form->codePoint == codePoint) return form->text;
  std::string text;
  appendUtf8(text, codePoint);
  return text;
}

int displayWidth(char32_t codePoint) {
  if (codePoint >= ' ' && codePoint <= '~') return 1;
  if (isAmong(kZeroWidth, codePoint)) return 0;
  return isAmong(kWide, codePoint) ? 2 : 1;
}

size_t displayWidth(std::string_view text) {
  size_t width = 0;
  while (!text.empty()) {
    Character character = firstCharacter(text);
    width += character.valid ? displayWidth(character.value) : 1;
    text.remove_prefix(character.length);
  }
  return width;
}

std::string printable(Character character) {
  bool isControl = character.value < 0x20 || (character.value >= 0x7F && character.value < 0xA0);
  if (!character.valid || isControl) {
    return fmt::format("\\x{:02X}", static_cast<uint32_t>(character.value));
  }
  std::string text;
  appendUtf8(text, character.value);
  return text;
}

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    Character character = firstCharacter(text);
    result += printable(character);
    text.remove_prefix(character.length);
  }
  return result;
}

}  // namespace spl
