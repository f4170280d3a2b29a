// Turns a file's bytes into UTF-8 and back, without loss.
#pragma once

#include <string>
#include <string_view>

#include "support/unicode.h"

namespace spl {

enum class Encoding { Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE };

// Everything about how a file was saved that is not its text.
struct TextFormat {
  Encoding encoding = Encoding::Utf8;
  bool hasByteOrderMark = false;
  bool endsWithCtrlZ = false;
};

// Goes by the byte-order mark or, without one, by where the zero bytes are.
TextFormat detectFormat(std::string_view bytes);

// The text without its mark and final Ctrl-Z. Line ends are untouched, and so are invalid bytes in
// UTF-8. For UTF-8 the result is a view of `bytes`, otherwise of `storage`.
std::string_view decode(std::string_view bytes, TextFormat format, std::string& storage);

// The inverse of decode.
std::string encode(std::string_view text, TextFormat format);

// The first character of decoded text; an undecodable byte comes back as the byte in the file.
Character firstDecodedCharacter(std::string_view text, Encoding encoding);

}  // namespace spl
