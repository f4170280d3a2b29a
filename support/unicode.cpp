#include "support/unicode.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <cstdlib>
#include <memory>

namespace spl {

Character firstCharacter(std::string_view text) {
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data());
  if (bytes[0] < 0x80) return {bytes[0], 1, true};
  utf8proc_int32_t codePoint = 0;
  auto length = utf8proc_iterate(bytes, static_cast<utf8proc_ssize_t>(text.size()), &codePoint);
  if (length <= 0) return {bytes[0], 1, false};
  return {static_cast<char32_t>(codePoint), static_cast<uint8_t>(length), true};
}

void appendUtf8(std::string& text, char32_t codePoint) {
  utf8proc_uint8_t bytes[4];
  auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(codePoint), bytes);
  text.append(reinterpret_cast<const char*>(bytes), static_cast<size_t>(length));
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

bool isUnicodeLetter(char32_t codePoint) {
  char category = *utf8proc_category_string(static_cast<utf8proc_int32_t>(codePoint));
  return category == 'L' || category == 'M';
}

std::string compatibilityForm(char32_t codePoint) {
  std::string text;
  appendUtf8(text, codePoint);
  std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> form(
      utf8proc_NFKC(reinterpret_cast<const utf8proc_uint8_t*>(text.c_str())), std::free);
  return form ? reinterpret_cast<const char*>(form.get()) : text;
}

int displayWidth(char32_t codePoint) {
  return utf8proc_charwidth(static_cast<utf8proc_int32_t>(codePoint));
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
