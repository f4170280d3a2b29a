#include "grader/compile/edits.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {

void Edits::replace(size_t first, size_t end, const std::string& text) {
  for (size_t i = first; i < end; ++i) replace(i, i == first ? text : "");
}

std::string Edits::result() {
  std::string name = replaceAll(replaceAll(printable(file.path), "\\", "\\\\"), "\"", "\\\"");
  std::string text = fmt::format("{}\n#line 1 \"{}\"\n", preamble_, name);
  size_t copied = 0;
  for (size_t i = 0; i < tokens.size(); ++i) {
    size_t begin = tokens[i].text.data() - file.text.data();
    text += mendedGap(copied, begin);
    text += textOf(i);
    copied = begin + tokens[i].text.size();
  }
  return text + mendedGap(copied, file.text.size()) + "\n";
}

// A literal can go on in the next line after a backslash. Such line ends stay where they were.
std::string Edits::textOf(size_t index) const {
  auto joined = [](std::string_view text) { return replaceAll(text, "\\\n", ""); };
  std::string_view original = tokens[index].text;
  auto insertion = insertions_.find(index);
  std::string text = insertion != insertions_.end() ? joined(insertion->second) : "";
  auto replacement = replacements_.find(index);
  if (replacement == replacements_.end()) return text.append(original);
  return text + joined(replacement->second) + repeated("\\\n", std::ranges::count(original, '\n'));
}

// To gcc and clang, a comment that ends in a backslash and blanks goes on in the next line.
std::string Edits::mendedGap(size_t begin, size_t end) {
  static const RE2 kBackslashAndBlanks(R"(\\[ \t\f\v]+\n)", RE2::Latin1);
  std::string gap = file.text.substr(begin, end - begin);
  if (contains(gap, "\\") && RE2::GlobalReplace(&gap, kBackslashAndBlanks, "|\n") > 0) {
    noteInFile("a comment that ends in a backslash and a blank was ended there");
  }
  return gap;
}

std::string spelled(const CTokens& tokens, size_t first, size_t end) {
  std::string text;
  for (size_t i = first; i < end; ++i) {
    if (i > first && tokens[i - 1].text.end() != tokens[i].text.begin()) text += ' ';
    text += tokens[i].text;
  }
  return text;
}

}  // namespace spl::grader
