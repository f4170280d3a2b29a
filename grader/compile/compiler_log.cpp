#include "grader/compile/compiler_log.h"

#include <fmt/format.h>

#include <charconv>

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

}  // namespace

size_t countErrors(std::string_view log) {
  return std::ranges::count_if(linesOf(log), isErrorLine);
}

std::vector<std::string> namesAfter(std::string_view log,
                                    std::initializer_list<std::string_view> phrases) {
  std::vector<std::string> names;
  for (std::string_view line : linesOf(log)) {
    for (std::string_view phrase : phrases) {
      size_t open = line.find('\'', line.find(phrase));
      if (open == std::string_view::npos) continue;
      names.emplace_back(line.substr(open + 1, line.find('\'', open + 1) - open - 1));
    }
  }
  return names;
}

std::string errorsForStudent(std::string_view log, const CFiles& files) {
  std::string shown;
  size_t count = 0;
  bool inError = false;
  for (std::string_view line : linesOf(log)) {
    inError =
        isErrorLine(line) || (inError && contains(line, ": note: ") && !line.starts_with("cc1"));
    if (!inError) continue;
    if (++count > kMessagesShown) return shown + "(and more)\n";
    bool lacksMain = contains(line, "undefined reference to `main'");
    shown += lacksMain ? "error: no file defines a main function\n" : withSourceLine(line, files);
  }
  return count > 0 ? shown : std::string(log.substr(0, kLongestMessage));
}

}  // namespace spl::grader
