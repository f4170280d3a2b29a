#include "grader/collect/entry_names.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <iconv.h>
#include <utf8proc.h>

#include <memory>
#include <optional>

#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

std::optional<std::string> fromCodePage(std::string bytes, const char* codePage) {
  iconv_t converter = ::iconv_open("UTF-8", codePage);
  if (reinterpret_cast<intptr_t>(converter) == -1) return std::nullopt;
  std::string text(3 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  size_t inLeft = bytes.size();
  size_t outLeft = text.size();
  ::iconv(converter, &in, &inLeft, &out, &outLeft);
  ::iconv_close(converter);
  if (inLeft != 0) return std::nullopt;
  return text.substr(0, text.size() - outLeft);
}

// The wrong code page puts symbols, capitals and another alphabet in the middle of words.
size_t oddities(std::string_view name) {
  auto isCyrillic = [](utf8proc_int32_t letter) { return letter >= 0x400; };
  size_t count = 0;
  utf8proc_int32_t previous = ' ';
  while (!name.empty()) {
    Character character = firstCharacter(name);
    auto current = static_cast<utf8proc_int32_t>(character.value);
    bool isUpper = ::utf8proc_category(current) == UTF8PROC_CATEGORY_LU;
    bool isLetter = isUpper || ::utf8proc_category(current) == UTF8PROC_CATEGORY_LL;
    bool followsLower = ::utf8proc_category(previous) == UTF8PROC_CATEGORY_LL;
    bool followsLetter = followsLower || ::utf8proc_category(previous) == UTF8PROC_CATEGORY_LU;
    if (current >= 0x80) count += !isLetter ? 2 : isUpper && followsLower;
    count += isLetter && followsLetter && isCyrillic(current) != isCyrillic(previous);
    previous = current;
    name.remove_prefix(character.length);
  }
  return count;
}

// Nothing records the code page, so the likeliest reading wins. 850 has every letter of 437.
std::string decodedPart(std::string_view raw, NameOrigin origin) {
  if (isValidUtf8(raw)) return std::string(raw);
  std::vector<std::string> readings;
  for (const char* codePage : {"CP850", "CP852", "CP866"}) {
    if (auto text = fromCodePage(std::string(raw), codePage)) readings.push_back(*text);
  }
  if (readings.empty()) readings.push_back(toUtf8(raw, CodePage::Dos437));
  readings.insert(readings.begin() + (origin == NameOrigin::Dos ? 1 : 0),
                  toUtf8(raw, CodePage::Windows1252));
  return *std::ranges::min_element(readings, {}, oddities);
}

// macOS writes accents apart from their letters.
std::string composed(const std::string& name) {
  std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> text(
      ::utf8proc_NFC(reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())), std::free);
  return text ? reinterpret_cast<const char*>(text.get()) : name;
}

}  // namespace

std::string normalName(std::string_view raw, NameOrigin origin) {
  std::vector<std::string> parts;
  for (std::string_view part : split(raw, "/\\")) {
    if (part != ".") parts.push_back(composed(decodedPart(part, origin)));
  }
  bool isAbsolute = raw.starts_with('/') || raw.starts_with('\\');
  return fmt::format("{}{}", isAbsolute ? "/" : "", fmt::join(parts, "/"));
}

}  // namespace spl::grader
