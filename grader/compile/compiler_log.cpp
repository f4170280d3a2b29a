#include "grader/compile/compiler_log.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

#include "grader/compile/compat.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

constexpr size_t kMessagesShown = 12;
constexpr size_t kLongestMessage = 400;

bool isErrorLine(std::string_view line) {
  if (containsAny(line, {"ld returned", "linker command failed"})) return false;
  return containsAny(line, {"error: ", "Error: ", "undefined reference", "multiple definition"});
}

// Starts a message at its FILE:LINE, as the linker puts its own name and folder in front.
std::string withSourceLine(std::string_view message, const CFiles& files) {
  const CFile* named = nullptr;
  size_t start = std::string_view::npos;
  for (const CFile* file : files) {
    size_t at = message.find(printable(file->path) + ":");
    if (at < start) std::tie(start, named) = std::pair(at, file);
  }
  if (named == nullptr) return fmt::format("{}\n", message.substr(0, kLongestMessage));

  message.remove_prefix(start);
  size_t number = 0;
  std::from_chars(message.begin() + printable(named->path).size() + 1, message.end(), number);
  std::vector<std::string_view> lines = linesOf(named->text);
  std::string shown = fmt::format("{}\n", message.substr(0, kLongestMessage));
  if (number == 0 || number > lines.size()) return shown;
  return shown + fmt::format("{:>6} | {}\n", number, lines[number - 1].substr(0, kLongestMessage));
}

bool includesHeader(const CFiles& files, std::string_view header) {
  return std::ranges::any_of(files, [&](const CFile* file) {
    return std::ranges::any_of(file->tokens, [&](const CToken& token) {
      return token.kind == CTokenKind::IncludedName && lowerCase(token.text) == header;
    });
  });
}

// MinGW's headers tell the names of the C library. Those of <windows.h> are too many to list.
std::string gapsInTheGrader(std::string_view log, const CFiles& files) {
  static const RE2 kUnknown(
      R"(undefined reference to `(\w+)'|error: '(\w+)' (?:undeclared|was not declared|does not name))"
      R"(|error: (?:unknown type name|use of undeclared identifier) '(\w+)')");
  static const RE2 kNoHeader(R"(fatal error: '?([^':]+)(?:' file not found|: No such file))");
  std::set<std::string> lines;
  for (const std::string& name : namesIn(log, kUnknown)) {
    if (definesFunction(files, name)) continue;
    if (isMissingName(name)) {
      lines.insert(fmt::format(
          "error: Visual Studio has `{}` and the grader does not: the gap is the grader's\n",
          name));
    } else if (name[0] >= 'A' && name[0] <= 'Z' && includesHeader(files, "<windows.h>")) {
      lines.insert(
          fmt::format("error: the grader's <windows.h> has no `{}`: if Windows has it, the gap is "
                      "the grader's\n",
                      name));
    }
  }
  for (const std::string& name : namesIn(log, kNoHeader)) {
    if (!includesHeader(files, fmt::format("<{}>", lowerCase(name)))) continue;
    lines.insert(fmt::format(
        "error: the grader has no <{}>: if Visual Studio has it, the gap is the grader's\n", name));
  }
  std::vector<std::string> shown(lines.begin(), lines.end());
  shown.resize(std::min(shown.size(), kMessagesShown));
  return fmt::format("{}", fmt::join(shown, ""));
}

}  // namespace

std::optional<Place> placeOf(std::string_view message, const CFiles& files) {
  for (const CFile* file : files) {
    std::string start = printable(file->path) + ":";
    size_t line = 0;
    if (message.starts_with(start))
      std::from_chars(message.begin() + start.size(), message.end(), line);
    if (line > 0) return Place{file, line};
  }
  return std::nullopt;
}

std::optional<Place> firstCompileError(std::string_view log, const CFiles& files) {
  for (std::string_view line : linesOf(log)) {
    if (!contains(line, "error: ")) continue;
    if (auto place = placeOf(line, files)) return place;
  }
  return std::nullopt;
}

size_t countErrors(std::string_view log) {
  return std::ranges::count_if(linesOf(log), isErrorLine);
}

std::vector<std::string> namesIn(std::string_view log, const RE2& pattern) {
  std::vector<std::string> names;
  std::vector<re2::StringPiece> groups(pattern.NumberOfCapturingGroups() + 1);
  for (std::string_view line : linesOf(log)) {
    if (!pattern.Match(line, 0, line.size(), RE2::UNANCHORED, groups.data(), groups.size()))
      continue;
    auto name =
        std::find_if(groups.begin() + 1, groups.end(), [](auto group) { return !group.empty(); });
    if (name != groups.end()) names.emplace_back(name->data(), name->size());
  }
  return names;
}

std::string errorsForStudent(std::string_view log, const CFiles& files) {
  std::string shown = gapsInTheGrader(log, files);
  size_t count = 0;
  bool inError = false;
  for (std::string_view line : linesOf(log)) {
    inError =
        isErrorLine(line) || (inError && contains(line, ": note: ") && !line.starts_with("cc1"));
    if (!inError) continue;
    if (++count > kMessagesShown) return shown + "(and more)\n";
    bool lacksMain = containsAny(line, {"reference to `main'", "reference to `wmain'"});
    std::string message = replaceAll(line, fmt::format("`{}", kStandInPrefix), "`");
    shown +=
        lacksMain ? "error: no file defines a main function\n" : withSourceLine(message, files);
  }
  return count > 0 ? shown : std::string(log.substr(0, kLongestMessage));
}

}  // namespace spl::grader
