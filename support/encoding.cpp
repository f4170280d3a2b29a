#include "support/encoding.h"

#include <algorithm>
#include <array>

namespace spl {
namespace {

constexpr char32_t kByteOrderMark = 0xFEFF;
constexpr char32_t kCtrlZ = 0x1A;
constexpr char32_t kHighSurrogate = 0xD800;
constexpr char32_t kLowSurrogate = 0xDC00;

// UTF-32 LE comes before UTF-16 LE because its mark begins with the other's.
constexpr std::array kEncodings = {Encoding::Utf8, Encoding::Utf32LE, Encoding::Utf32BE,
                                   Encoding::Utf16LE, Encoding::Utf16BE};

size_t unitSize(Encoding encoding) {
  if (encoding == Encoding::Utf8) return 1;
  return encoding == Encoding::Utf16LE || encoding == Encoding::Utf16BE ? 2 : 4;
}

// How far the `index`th byte of a code unit is shifted within it.
size_t byteShift(Encoding encoding, size_t index) {
  bool bigEndian = encoding == Encoding::Utf16BE || encoding == Encoding::Utf32BE;
  return 8 * (bigEndian ? unitSize(encoding) - 1 - index : index);
}

char32_t firstUnit(std::string_view bytes, Encoding encoding) {
  char32_t unit = 0;
  for (size_t i = 0; i < unitSize(encoding); ++i) {
    unit |= char32_t{static_cast<unsigned char>(bytes[i])} << byteShift(encoding, i);
  }
  return unit;
}

void appendUnit(std::string& bytes, char32_t unit, Encoding encoding) {
  for (size_t i = 0; i < unitSize(encoding); ++i) {
    bytes += static_cast<char>(unit >> byteShift(encoding, i));
  }
}

std::string encodeCharacter(char32_t codePoint, Encoding encoding) {
  std::string bytes;
  if (encoding == Encoding::Utf8) {
    appendUtf8(bytes, codePoint);
  } else if (unitSize(encoding) == 2 && codePoint > 0xFFFF) {
    appendUnit(bytes, kHighSurrogate + ((codePoint - 0x10000) >> 10), encoding);
    appendUnit(bytes, kLowSurrogate + (codePoint & 0x3FF), encoding);
  } else {
    appendUnit(bytes, codePoint, encoding);
  }
  return bytes;
}

// The first character of UTF-16 or UTF-32. If it is not valid, `length` says how much to skip.
Character firstWideCharacter(std::string_view bytes, Encoding encoding) {
  auto size = static_cast<uint8_t>(unitSize(encoding));
  if (bytes.size() < size) return {0, static_cast<uint8_t>(bytes.size()), false};
  char32_t unit = firstUnit(bytes, encoding);
  if (size == 2 && (unit & ~0x3FFU) == kHighSurrogate && bytes.size() >= 4) {
    char32_t next = firstUnit(bytes.substr(2), encoding);
    if ((next & ~0x3FFU) == kLowSurrogate) {
      return {0x10000 + ((unit & 0x3FF) << 10) + (next & 0x3FF), 4, true};
    }
  }
  return {unit, size, (unit & ~0x7FFU) != kHighSurrogate && unit <= 0x10FFFF};
}

// An undecodable byte is kept as the lone surrogate U+DC00 + byte, which no valid text holds.
void appendUndecodable(std::string& text, std::string_view bytes) {
  for (unsigned char byte : bytes) {
    text += '\xED';
    text += static_cast<char>(0xB0 | byte >> 6);
    text += static_cast<char>(0x80 | (byte & 0x3F));
  }
}

// Unmarked text is wide if nearly all of its first units are printable ASCII in that encoding.
bool looksLikeUnmarked(std::string_view bytes, Encoding encoding) {
  size_t size = unitSize(encoding);
  if (size == 1 || bytes.empty() || bytes.size() % size != 0) return false;
  size_t units = std::min<size_t>(bytes.size() / size, 256);
  size_t ascii = 0;
  for (size_t i = 0; i < units; ++i) {
    char32_t unit = firstUnit(bytes.substr(i * size), encoding);
    ascii += unit >= '\t' && unit < 0x7F;
  }
  return units > 1 && ascii * 3 >= units * 2;
}

TextFormat detectEncoding(std::string_view bytes) {
  for (Encoding encoding : kEncodings) {
    if (bytes.starts_with(encodeCharacter(kByteOrderMark, encoding))) return {encoding, true};
  }
  for (Encoding encoding : kEncodings) {
    if (looksLikeUnmarked(bytes, encoding)) return {encoding};
  }
  return {};
}

}  // namespace

TextFormat detectFormat(std::string_view bytes) {
  TextFormat format = detectEncoding(bytes);
  format.endsWithCtrlZ = bytes.size() % unitSize(format.encoding) == 0 &&
                         bytes.ends_with(encodeCharacter(kCtrlZ, format.encoding));
  return format;
}

std::string_view decode(std::string_view bytes, TextFormat format, std::string& storage) {
  if (format.hasByteOrderMark) {
    bytes.remove_prefix(encodeCharacter(kByteOrderMark, format.encoding).size());
  }
  if (format.endsWithCtrlZ) bytes.remove_suffix(unitSize(format.encoding));
  if (format.encoding == Encoding::Utf8) return bytes;

  storage.clear();
  while (!bytes.empty()) {
    Character character = firstWideCharacter(bytes, format.encoding);
    if (character.valid) {
      appendUtf8(storage, character.value);
    } else {
      appendUndecodable(storage, bytes.substr(0, character.length));
    }
    bytes.remove_prefix(character.length);
  }
  return storage;
}

std::string encode(std::string_view text, TextFormat format) {
  std::string bytes;
  if (format.hasByteOrderMark) bytes = encodeCharacter(kByteOrderMark, format.encoding);
  while (!text.empty()) {
    Character character = firstDecodedCharacter(text, format.encoding);
    if (character.valid) {
      bytes += encodeCharacter(character.value, format.encoding);
    } else {
      bytes += static_cast<char>(character.value);
    }
    text.remove_prefix(character.length);
  }
  if (format.endsWithCtrlZ) bytes += encodeCharacter(kCtrlZ, format.encoding);
  return bytes;
}

Character firstDecodedCharacter(std::string_view text, Encoding encoding) {
  Character character = firstCharacter(text);
  if (character.valid || encoding == Encoding::Utf8 || text.size() < 3) return character;
  return {static_cast<char32_t>((text[1] & 0x03) << 6 | (text[2] & 0x3F)), 3, false};
}

}  // namespace spl
