#include "assignment/cases/rubric.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <toml++/toml.h>

#include <cmath>

#include "assignment/faults/fault.h"
#include "support/diagnostic.h"
#include "support/files.h"
#include "support/nearest.h"
#include "support/spelling.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

class RubricReader {
 public:
  RubricReader(std::string name, Project project)
      : name_(std::move(name)), rubric_(defaultRubric(project)) {}

  Rubric read(const std::string& text) {
    rubric_.source = text;
    toml::table document;
    try {
      document = toml::parse(text);
    } catch (const toml::parse_error& error) {
      refuse(error.source(),
             printable(error.description()) + helpForSyntax(error.source().begin.line));
    }
    if (const toml::node* format = document.get("format"); format && format->value_or(0.0) != 1) {
      refuseQuotes("format", *format);
      refuse(format->source(), "this spl reads rubrics of format 1 only");
    }
    // A score for one student is checked against this, wherever in the file it stands.
    if (auto max = document.find("max_score"); max != document.end()) {
      rubric_.maxScore = number(max->first, max->second, 0.01, 1e6);
    }
    for (const auto& [key, node] : document) {
      switch (choose(key, {"format", "max_score", "weights", "credits", "limits", "faults",
                           "students", "late"})) {
        case 2: readWeights(section(key, node)); break;
        case 3: readCredits(section(key, node)); break;
        case 4: readLimits(section(key, node)); break;
        case 5: readFaults(section(key, node)); break;
        case 6: readStudents(section(key, node)); break;
        case 7: readLate(section(key, node)); break;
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
      Weight& weight = rubric_.weights[choose(key, groups)];
      weight.weight = number(key, node, 0, 1e6);
      weight.isGiven = true;
    }
  }

  void readCredits(const toml::table& table) {
    for (const auto& [key, node] : table) {
      size_t verdict = choose(key, {kVerdictNames.begin(), kVerdictNames.end()});
      rubric_.credits[verdict] = number(key, node, 0, 1);
    }
  }

  void readFaults(const toml::table& table) {
    std::vector<std::string> ids = faultIds();
    for (const auto& [key, node] : table) {
      if (!isOneOf(key.str(), ids)) {
        refuse(key.source(), fmt::format("there is no fault {}\nhelp: the nearest is `{}`",
                                         backticked(key.str()), nearestMatch(key.str(), ids)));
      }
      rubric_.faultCredits[std::string(key.str())] = number(key, node, 0, 1);
    }
  }

  void readStudents(const toml::table& table) {
    for (const auto& [name, node] : table) {
      if (!node.is_table()) {
        refuse(
            name.source(),
            fmt::format("say what {0} gets\nhelp: write \"{1}\" = {{ points = 5, note = \"...\" }} "
                        "to add points, or `score` in place of `points` to set the score",
                        backticked(name.str()), printable(name.str())));
      }
      rubric_.students.push_back(readStudent(name, *node.as_table()));
    }
  }

  StudentRule readStudent(const toml::key& name, const toml::table& table) const {
    StudentRule rule = {std::string(name.str()), placeOf(name.source())};
    double most = rubric_.maxScore;
    for (const auto& [key, node] : table) {
      switch (choose(key, {"points", "score", "late", "note"})) {
        case 0: rule.points = number(key, node, -most, most); break;
        case 1: rule.score = number(key, node, 0, most); break;
        case 2:
          refuseQuotes(key.str(), node);
          if (!node.is_boolean()) refuse(key.source(), "`late` must be true or false");
          rule.late = node.value_or(false);
          break;
        default:
          if (!node.is_string()) refuse(key.source(), "`note` must be text in quotes");
          rule.note = node.value_or(std::string());
      }
    }
    if (rule.score && table.contains("points")) {
      refuse(name.source(), "give a student `points` or a `score`, and not both");
    }
    return rule;
  }

  void readLate(const toml::table& table) {
    for (const auto& [key, node] : table) {
      if (choose(key, {"points", "percent"}) == 0) {
        rubric_.late.points = number(key, node, 0, rubric_.maxScore);
      } else {
        rubric_.late.percent = number(key, node, 0, 100);
      }
    }
    if (table.size() > 1) refuse(table.source(), "give [late] `points` or `percent`, and not both");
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
    refuseQuotes(key.str(), node);
    double value = node.is_number() ? node.value_or(NAN * 1.0) : NAN;
    if (value >= least && value <= most) return value;
    refuse(key.source(),
           fmt::format("`{}` must be a number from {} to {}", key.str(), least, most));
  }

  std::chrono::milliseconds duration(const toml::key& key, const toml::node& node) const {
    return std::chrono::milliseconds(std::llround(1000 * number(key, node, 0.05, 600)));
  }

  void refuseQuotes(std::string_view key, const toml::node& node) const {
    std::string text(trim(node.value_or(std::string_view())));
    bool isNumeric = std::ranges::any_of(text, isDigit) &&
                     text.find_first_not_of("+-.0123456789") == std::string::npos;
    if (!isNumeric && !isOneOf(text, {"true", "false"})) return;
    refuse(node.source(), fmt::format("the quotes make text of `{0}`\nhelp: write `{1} = {0}`",
                                      text, printable(key)));
  }

  // For the habits of spreadsheets and of plain lists, which TOML's own messages do not name.
  std::string helpForSyntax(size_t lineNumber) const {
    std::vector<std::string_view> lines = linesOf(rubric_.source);
    if (lineNumber == 0 || lineNumber > lines.size()) return "";
    std::string_view line = lines[lineNumber - 1];
    if (containsAny(line, {"\u201C", "\u201D"})) return "\nhelp: use straight quotes, `\"`";
    std::string_view key = trim(line.substr(0, line.find('=')));
    if (contains(line, "=") && !containsAny(key, {"\"", "'"}) && contains(key, " ")) {
      return fmt::format("\nhelp: a name with a blank needs quotes: \"{}\"", printable(key));
    }
    line = line.substr(0, line.find('#', line.rfind('"') + 1));
    for (size_t at = line.find('='); at != line.npos; at = line.find('=', at + 1)) {
      std::string_view value = trim(line.substr(at + 1));
      size_t end = value.find_first_not_of("+-.0123456789");
      if (end == 0 || end == value.npos) continue;
      if (value[end] == ',' && isNumber(value.substr(end + 1, 1))) {
        return "\nhelp: write decimals with a point, as in 0.5";
      }
      if (trim(value.substr(end)).starts_with('%')) {
        return "\nhelp: leave out the `%`; a credit is a share from 0 to 1, as in 0.5";
      }
    }
    return "";
  }

  std::string placeOf(const toml::source_region& where) const {
    return fmt::format("{}:{}", name_, where.begin.line);
  }

  [[noreturn]] void refuse(const toml::source_region& where, const std::string& message) const {
    throw Failure(ExitStatus::BadInput, fmt::format("{}: {}", placeOf(where), message));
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

Rubric parseRubric(const std::string& text, const std::string& name, Project project) {
  return RubricReader(name, project).read(text);
}

Rubric loadRubric(const std::filesystem::path& file, Project project) {
  try {
    return parseRubric(decodeText(readFile(file)), printable(file.string()), project);
  } catch (const Failure& failure) {
    throw Failure(ExitStatus::BadInput, failure.what());
  }
}

}  // namespace spl::assignment
