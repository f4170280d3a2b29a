#include "grader/marking/locate.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <cstring>
#include <vector>

#include "grader/isolate/lookout.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

// A sighting in the student's own source.
struct Spot {
  Sighting::Kind kind;
  const CFile* file;
  int line;
  std::string function;

  bool operator==(const Spot&) const = default;
};

// Two lines for each sighting: the function, and FILE:LINE. The program is a stranger's, so
// addr2line reads it in a sandbox.
std::string describeSightings(const std::vector<Sighting>& sightings, const Workplace& place,
                              const Toolchain& toolchain) {
  Command command = {"addr2line", "--functions", "--demangle", "-e", Workplace::kProgram};
  for (const Sighting& sighting : sightings)
    command.push_back(fmt::format("{:x}", sighting.address));
  try {
    return Sandbox::forCompiler(place, toolchain.compiler().path())
        .runTool(command, Toolchain::limits())
        .output;
  } catch (const SandboxFailure&) {
    return "";  // The marks do not depend on the line.
  }
}

// The debug information has the student's path after that of the folder it was compiled in.
const CFile* fileNamed(std::string_view name, const CFiles& files, const Workplace& place) {
  std::string folder = place.isolation() == Isolation::Full ? "job" : place.path().filename();
  auto found = std::ranges::find_if(files, [&](const CFile* file) {
    return name.ends_with(fmt::format("/{}/{}", folder, printable(file->path)));
  });
  return found == files.end() ? nullptr : *found;
}

std::vector<Spot> spotsOf(std::string_view report, const CFiles& files, const Workplace& place,
                          const Toolchain& toolchain) {
  std::vector<Sighting> sightings(report.size() / sizeof(Sighting));
  if (sightings.empty()) return {};
  std::memcpy(sightings.data(), report.data(), sightings.size() * sizeof(Sighting));
  std::string described = describeSightings(sightings, place, toolchain);
  std::vector<std::string_view> lines = linesOf(described);

  static const RE2 position(R"((.*):(\d+)(?: \(discriminator \d+\))?)");
  std::vector<Spot> spots;
  for (size_t i = 0; i < sightings.size() && 2 * i + 1 < lines.size(); ++i) {
    std::string name;
    int line = 0;
    if (!RE2::FullMatch(std::string(lines[2 * i + 1]), position, &name, &line)) continue;
    const CFile* file = fileNamed(name, files, place);
    if (file == nullptr || line < 1) continue;
    std::string_view function = lines[2 * i].substr(0, lines[2 * i].find_first_of("(["));
    spots.push_back({sightings[i].kind, file, line, std::string(function)});
  }
  return spots;
}

const Spot& mostTelling(const std::vector<Spot>& spots) {
  // A loop is known by its first line.
  auto rank = [](const Spot& spot) { return std::pair(spot.kind != Sighting::Loop, spot.line); };
  const Spot& first = *std::ranges::min_element(spots, {}, rank);
  if (first.kind == Sighting::Loop) return first;
  // Recursion without end is known by a call that recurs, and not by whatever found the stack full.
  const Spot* recurring = nullptr;
  for (const Spot& spot : spots) {
    bool recurs = spot.kind == Sighting::OverflownFrame && std::ranges::count(spots, spot) > 2;
    if (recurs && (recurring == nullptr || spot.line < recurring->line)) recurring = &spot;
  }
  return recurring != nullptr ? *recurring : spots.front();
}

// A head such as `while (1)` or `do` has no instruction of its own, so it is looked for just above
// the first line that has.
size_t headOfLoop(const std::vector<std::string_view>& lines, size_t first) {
  static const RE2 head(R"(^\s*(while|for|do)\b)");
  static const RE2 inert(R"(\s*(\{|//.*|/\*.*\*/|\w+[\s*]+\w+;)?\s*)");
  for (size_t line = first; line > 0; --line) {
    std::string text(lines[line - 1]);
    if (RE2::PartialMatch(text, head)) return line;
    if (line != first && !RE2::FullMatch(text, inert)) break;
  }
  return first;
}

// The build gives a function whose name the library has too a prefix.
std::string nameInSource(const Spot& spot) {
  constexpr std::string_view kPrefix = "own_";
  bool isRenamed = spot.function.starts_with(kPrefix) && !contains(spot.file->text, spot.function);
  return spot.function.substr(isRenamed ? kPrefix.size() : 0);
}

}  // namespace

std::optional<SourcePlace> locate(std::string_view report, const CFiles& files,
                                  const Workplace& place, const Toolchain& toolchain) {
  std::vector<Spot> spots = spotsOf(report, files, place, toolchain);
  if (spots.empty()) return std::nullopt;
  const Spot& spot = mostTelling(spots);
  std::vector<std::string_view> lines = linesOf(spot.file->text);
  size_t line = spot.line;
  if (line > lines.size()) return std::nullopt;
  if (spot.kind == Sighting::Loop) line = headOfLoop(lines, line);
  return SourcePlace{spot.file->path, static_cast<int>(line), printable(nameInSource(spot)),
                     std::string(trim(excerpt(trim(lines[line - 1]))))};
}

}  // namespace spl::grader
