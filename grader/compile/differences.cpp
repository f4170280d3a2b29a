#include "grader/compile/differences.h"

#include <re2/re2.h>

#include "grader/compile/compiler_log.h"
#include "support/text.h"

namespace spl::grader {
namespace {

constexpr std::string_view kDanglingReturn =
    "the address of a local variable is returned, and what is left there differs from Windows";

// `long size = ftell(file);` holds the same on both systems.
bool holdsFileSize(const CTokens& tokens, size_t i) {
  constexpr size_t kReach = 8;
  for (size_t end = i + kReach; i < end && !isOneOf(textAt(tokens, i), {";", ")", ""}); ++i) {
    if (isOneOf(tokens[i].text, {"ftell", "_filelength"})) return true;
  }
  return false;
}

bool dependsOnLong(const CTokens& tokens, size_t i) {
  static const RE2 kLongTarget(R"(%\d*l[diuxo])", RE2::Latin1);
  std::string_view text = tokens[i].text;
  if (tokens[i].kind == CTokenKind::Literal) {
    bool isScanned =
        contains(textAt(tokens, i - 2), "scanf") || contains(textAt(tokens, i - 4), "scanf");
    return isScanned && RE2::PartialMatch(text, kLongTarget);
  }
  if (text != "long") {
    return isOneOf(text, {"LONG_MAX", "LONG_MIN", "ULONG_MAX", "atol", "strtol", "strtoul"});
  }
  return textAt(tokens, i - 1) != "long" && !isOneOf(textAt(tokens, i + 1), {"long", "double"}) &&
         !holdsFileSize(tokens, i);
}

bool runsCommand(const CTokens& tokens, size_t i) {
  static const RE2 kCosmetic(R"((?i)L?"\s*(pause|cls|clear|color|title|chcp|mode)\b.*)",
                             RE2::Latin1);
  return isOneOf(tokens[i].text, {"system", "_popen", "popen"}) && textAt(tokens, i + 1) == "(" &&
         !RE2::FullMatch(textAt(tokens, i + 2), kCosmetic);
}

std::string_view differenceAt(const CTokens& tokens, size_t i, const Repairs& repairs) {
  std::string_view text = tokens[i].text;
  if (dependsOnLong(tokens, i)) return "`long` has 64 bits here and 32 on Windows";
  if (text == "long" && textAt(tokens, i + 1) == "double") {
    return "`long double` is longer than `double` here, and the same on Windows";
  }
  if (isOneOf(text, {"wchar_t", "WCHAR", "wstring"})) {
    return "`wchar_t` has 32 bits here and 16 on Windows";
  }
  if (tokens[i].kind == CTokenKind::Literal && contains(text, "ccs=")) {
    return "a file's `ccs=` encoding is ignored here";
  }
  if (text == "__except") return "`__except` catches nothing here";
  if (runsCommand(tokens, i)) return "no command is run here";
  if (isConfigurationMacro(text)) return "another configuration would compile other code";
  if (!isPlatformMacro(text)) return "";
  return repairs.onWindows ? "the code for Windows was graded, not that for other systems"
                           : "the code for Windows does not build here, so the other was graded";
}

std::string_view differenceWarnedOf(std::string_view warning) {
  if (contains(warning, "[-Wuninitialized]")) {
    return "a variable is read before it is set, and its value then differs from Windows";
  }
  if (containsAny(warning, {"[-Wsequence-point]", "[-Wunsequenced]"})) {
    return "the result depends on the order of evaluation, which may differ from Windows";
  }
  if (containsAny(warning, {"pointer-to-int-cast]"})) {
    return "a pointer is kept in a smaller integer, which works only in a 32-bit Windows program";
  }
  if (contains(warning, "does not return a value")) {
    return "a function can end without `return`, and its result then differs from Windows";
  }
  return contains(warning, "[-Wreturn-stack-address]") ? kDanglingReturn : "";
}

}  // namespace

std::vector<Difference> findDifferences(const CFiles& files, const Repairs& repairs,
                                        std::string_view warnings) {
  std::vector<Difference> differences;
  auto isNew = [&](std::string_view what) {
    return !what.empty() && std::ranges::count(differences, what, &Difference::what) == 0;
  };
  auto add = [&](const CFile* file, size_t line, std::string_view what) {
    if (holds(files, file) && isNew(what))
      differences.push_back({file->path, line, std::string(what)});
  };
  for (const CFile* file : files) {
    for (size_t i = 0; i < file->tokens.size(); ++i) {
      std::string_view what = differenceAt(file->tokens, i, repairs);
      if (isNew(what)) add(file, lineOf(*file, i), what);
    }
  }
  for (std::string_view warning : linesOf(warnings)) {
    if (auto place = placeOf(warning, files))
      add(place->file, place->line, differenceWarnedOf(warning));
  }
  for (const auto& [file, line] : repairs.danglingReturns) add(file, line, kDanglingReturn);
  return differences;
}

}  // namespace spl::grader
