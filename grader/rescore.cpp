#include "grader/rescore.h"

#include <fmt/format.h>

#include <algorithm>

#include "grader/gradebook/gradebook.h"
#include "grader/report/decisions.h"
#include "grader/report/reports.h"
#include "grader/report/stored_results.h"
#include "support/failure.h"
#include "support/terminal.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

// The rubric takes the stored one's place, but what was run stays as it was.
void adoptRubric(const std::filesystem::path& file, ClassResults& all,
                 std::vector<std::string>& warnings) {
  Suite& suite = all.suite;
  Rubric rubric = loadRubric(file, suite.options.project);
  for (const Weight& weight : rubric.weights) {
    bool wasRun = std::ranges::count(suite.groups, weight.group, &Group::name) > 0;
    if (wasRun || weight.weight == 0 || isSecretGroup(weight.group)) continue;
    std::string problem = fmt::format("the group `{}` was not run", weight.group);
    if (weight.isGiven) {
      throw Failure(
          ExitStatus::BadInput,
          fmt::format("{}: {}, so it cannot be given a weight\nhelp: grade the class again",
                      printable(file.string()), problem));
    }
    warnings.push_back(problem + ", so it counts for nothing");
  }
  if (!haveSameLimits(rubric, suite.rubric) && knowsLimits(suite) &&
      !haveSameLimits(rubric, Rubric())) {
    warnings.emplace_back("[limits] takes effect only when the class is graded again");
  }
  rubric.limits = suite.rubric.limits;
  suite.rubric = std::move(rubric);
  suite.options.rubric = file;
  weighGroups(suite);
}

std::string describeChanges(const std::vector<std::optional<double>>& before,
                            const ClassResults& all) {
  constexpr size_t kChangesShown = 10;
  auto shown = [](std::optional<double> score) {
    return score ? formatPoints(*score) : "no score";
  };
  size_t count = 0;
  std::string lines;
  for (size_t i = 0; i < before.size(); ++i) {
    const Result& result = all.results[i];
    if (before[i] == result.score || ++count > kChangesShown) continue;
    lines += fmt::format("  {}: from {} to {}\n", printable(result.student.name), shown(before[i]),
                         shown(result.score));
  }
  if (count > kChangesShown) lines += fmt::format("  and {} more\n", count - kChangesShown);
  return count == 0 ? "No score changed.\n" : counted(count, "score") + " changed:\n" + lines;
}

}  // namespace

void rescore(const RescoreOptions& options) {
  namespace fs = std::filesystem;
  if (!fs::is_directory(options.folder)) {
    throw Failure(ExitStatus::BadInput,
                  fmt::format("{} is not a folder\nhelp: give the --out folder of spl grade",
                              printable(options.folder.string())));
  }
  fs::path filled = options.folder / "gradebook.csv";
  refuseToOverwrite(options.gradebook, filled);
  refuseToOverwrite(options.gradebook, options.folder / "grades.csv");

  ClassResults all = readResults(options.folder / "results.json");
  std::vector<std::string> warnings;
  if (!options.rubric.empty()) adoptRubric(options.rubric, all, warnings);
  std::vector<Student> students;
  std::vector<std::optional<double>> before;
  for (const Result& result : all.results) {
    students.push_back(result.student);
    before.push_back(result.score);
  }
  if (!options.rubric.empty()) checkStudentNames(all.suite.rubric, students);
  std::optional<Gradebook> gradebook;
  if (!options.gradebook.empty()) {
    gradebook =
        readGradebook(options.gradebook, options.gradebookColumn, all.suite.options.project);
    markLateWork(*gradebook, all);
  }
  applyRubric(all);

  GradebookNotes notes;
  OutputFiles files;
  if (gradebook) files.push_back({"gradebook.csv", fillGradebook(*gradebook, all, notes)});
  bool hadGradebook = fs::exists(filled);
  std::ranges::move(reportFiles(all, notes), std::back_inserter(files));
  publish(options.folder, files);
  if (hadGradebook && !gradebook) {
    warnings.emplace_back(fs::exists(filled)
                              ? "gradebook.csv has the earlier scores; give --gradebook to renew it"
                              : "gradebook.csv had the earlier scores and was removed; give "
                                "--gradebook to write it again");
  }

  for (const std::string& warning : warnings) printError("spl: warning: " + warning + "\n");
  printOutput(describeChanges(before, all) + "\n" +
              summaryText(all, notes, wantsColour(Stream::Output)) +
              whereToLook(options.folder, gradebook.has_value()));
}

}  // namespace spl::grader
