#include "assignment/cases/rubric.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <toml++/toml.h>

#include <cmath>

#include "support/diagnostic.h"
#include "support/files.h"
#include "support/spelling.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

class RubricReader {
 public:
  RubricReader(const std::filesystem::path& file, Project project)
      : name_(printable(file.string())), rubric_(defaultRubric(project)) {}

  Rubric read(const std::string& text) {
    rubric_.source = text;
    toml::table document;
    try {
      document = toml::parse(text);
    } catch (const toml::parse_error& error) {
      refuse(error.source(), printable(error.description()));
    }
    if (const toml::node* format = document.get("format"); format && format->value_or(0) != 1) {
      refuse(format->source(), "this spl reads rubrics of format 1 only");
    }
    for (const auto& [key, node] : document) {
      switch (choose(key, {"format", "max_score", "weights", "credits", "limits"})) {
        case 1: rubric_.maxScore = number(key, node, 0.01, 1e6); break;
        case 2: readWeights(section(key, node)); break;
        case 3: readCredits(section(key, node)); break;
        case 4: readLimits(section(key, node)); break;
        default: break;
      }
    }
    return rubric_;
  }

 private:
  void readWeights(const toml::table& table) {
    std::vector<std::string_view> groups;
    std::ranges::transform(rubric_.weights, std::back_inserter(groups), &Weight::group);
    for (const auto& [key, node] : table) {
      rubric_.weights[choose(key, groups)].weight = number(key, node, 0, 1e6);
    }
  }

  void readCredits(const toml::table& table) {
    for (const auto& [key, node] : table) {
      size_t verdict = choose(key, {kVerdictNames.begin(), kVerdictNames.end()});
      rubric_.credits[verdict] = number(key, node, 0, 1);
    }
  }

  void readLimits(const toml::table& table) {
    Limits& limits = rubric_.limits;
    for (const auto& [key, node] : table) {
      switch (choose(key, {"cpu_seconds", "wall_seconds", "memory_mib", "output_kib"})) {
        case 0: limits.cpu = duration(key, node); break;
        case 1: limits.wall = duration(key, node); break;
        case 2: limits.memoryBytes = std::llround(number(key, node, 16, 65536)) << 20; break;
        default: limits.outputBytes = std::llround(number(key, node, 1, 16384)) << 10;
      }
    }
    if (!table.contains("wall_seconds")) limits.wall = std::max(limits.wall, limits.cpu);
  }

  // The key's place among `known`.
  size_t choose(const toml::key& key, const std::vector<std::string_view>& known) const {
    auto found = std::ranges::find(known, key.str());
    if (found != known.end()) return found - known.begin();
    auto closest = closestSpelling(key.str(), known);
    refuse(key.source(),
           fmt::format("{} means nothing here\nhelp: {}", backticked(key.str()),
                       closest ? fmt::format("did you mean `{}`?", *closest)
                               : fmt::format("the names are {}", fmt::join(known, ", "))));
  }

  const toml::table& section(const toml::key& key, const toml::node& node) const {
    if (!node.is_table()) refuse(key.source(), fmt::format("write [{}] as a section", key.str()));
    return *node.as_table();
  }

  double number(const toml::key& key, const toml::node& node, double least, double most) const {
    double value = node.is_number() ? node.value_or(NAN * 1.0) : NAN;
    if (value >= least && value <= most) return value;
    refuse(key.source(),
           fmt::format("`{}` must be a number from {} to {}", key.str(), least, most));
  }

  std::chrono::milliseconds duration(const toml::key& key, const toml::node& node) const {
    return std::chrono::milliseconds(std::llround(1000 * number(key, node, 0.05, 600)));
  }

  [[noreturn]] void refuse(const toml::source_region& where, const std::string& message) const {
    throw Failure(ExitStatus::BadInput, fmt::format("{}:{}: {}", name_, where.begin.line, message));
  }

  std::string name_;
  Rubric rubric_;
};

}  // namespace

// A parser that accepts every sequence of tokens earns `valid`, `lexical` and one handout example
// in five, which must stay under 40 in all.
Rubric defaultRubric(Project project) {
  Rubric rubric;
  if (project == Project::Scanner) {
    rubric.weights = {{"handout", 20},  {"tokens", 15}, {"identifiers", 15}, {"numbers", 10},
                      {"adjacent", 10}, {"layout", 15}, {"lexical", 15}};
  } else {
    rubric.weights = {{"handout", 10},     {"valid", 25},       {"statements", 15}, {"lists", 15},
                      {"expressions", 15}, {"end-of-file", 10}, {"lexical", 10}};
  }
  rubric.weights.insert(rubric.weights.end(), {{kUnseenGroup, 10}, {kInstructorGroup, 20}});
  return rubric;
}

Rubric loadRubric(const std::filesystem::path& file, Project project) {
  try {
    return RubricReader(file, project).read(decodeText(readFile(file)));
  } catch (const Failure& failure) {
    throw Failure(ExitStatus::BadInput, failure.what());
  }
}

}  // namespace spl::assignment
