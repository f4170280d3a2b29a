// A document or a binary file given as source gets one error, not twenty.
#include <fmt/format.h>

#include <array>

#include "parser/recovery/rules.h"

namespace spl::recovery {
namespace {

struct Signature {
  std::string_view start;
  std::string_view kind;
};

constexpr std::array kDocuments = {
    Signature{"{\\rtf", "an RTF document"},
    Signature{"PK\x03\x04", "a Word document or a zip archive"},
    Signature{"\xD0\xCF\x11\xE0", "a Word document"},
    Signature{"%PDF-", "a PDF document"},
};

// One stray control character is a slip in a text file; many are not.
bool looksBinary(std::string_view text) {
  std::string_view sample = text.substr(0, 1024);
  auto controls = static_cast<size_t>(std::ranges::count_if(
      sample, [](unsigned char byte) { return byte < '\t' || (byte > '\r' && byte < ' '); }));
  return controls >= 3 && controls * 25 >= sample.size();
}

}  // namespace

Finding findNotText(const ErrorSite& site) {
  std::string_view text = site.source().text();
  for (const Signature& document : kDocuments) {
    if (!text.starts_with(document.start)) continue;
    return Diagnosis{code::kNotText, site.range(0),
                     fmt::format("this file is {}; save the program as plain text", document.kind)};
  }
  if (!looksBinary(text)) return std::nullopt;
  bool isExecutable = text.starts_with("\177ELF") || text.starts_with("MZ");
  return Diagnosis{code::kNotText, site.range(0),
                   fmt::format("this is a binary file{}; give the program's source, as plain text",
                               isExecutable ? ", an executable" : "")};
}

}  // namespace spl::recovery
