#include "grader/collect/name_keys.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <re2/re2.h>
#include <utf8proc.h>

#include <memory>

#include "support/text.h"

namespace spl::grader {
namespace {

std::string unicodeMapped(const std::string& text, int options) {
  utf8proc_uint8_t* result = nullptr;
  utf8proc_ssize_t size =
      ::utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                     &result, static_cast<utf8proc_option_t>(options));
  std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
  return size < 0 ? text : std::string(reinterpret_cast<const char*>(result), size);
}

}  // namespace

std::string folded(std::string_view text) {
  // Other marks, such as the vowels of Hindi, are not accents: they tell names apart.
  static const RE2 accent(R"([\x{300}-\x{36F}])");
  std::string apart =
      unicodeMapped(toUtf8(text, CodePage::Windows1252),
                    UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
  RE2::GlobalReplace(&apart, accent, "");
  return unicodeMapped(apart, UTF8PROC_COMPOSE);
}

std::vector<std::string> foldedWords(std::string_view text) {
  static const RE2 pattern(R"(([\pL\pM\pN]+))");
  std::string plain = folded(text);
  re2::StringPiece rest(plain);
  std::vector<std::string> words;
  for (std::string word; RE2::FindAndConsume(&rest, pattern, &word);) words.push_back(word);
  return words;
}

std::string nameKey(std::string_view name) {
  return fmt::format("{}", fmt::join(foldedWords(name), ""));
}

}  // namespace spl::grader
