// The closing summary on the terminal.
#include <fmt/format.h>

#include <numeric>

#include "assignment/feedback/feedback.h"
#include "grader/report/class_faults.h"
#include "grader/report/reports.h"
#include "support/terminal.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

std::string describeScores(std::vector<double> scores, double maxScore) {
  std::ranges::sort(scores);
  size_t count = scores.size();
  double mean = std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(count);
  return fmt::format("Scores out of {}: lowest {}, median {}, mean {}, highest {}.\n",
                     formatPoints(maxScore), formatPoints(scores.front()),
                     formatPoints((scores[(count - 1) / 2] + scores[count / 2]) / 2),
                     formatPoints(mean), formatPoints(scores.back()));
}

std::string section(const std::string& heading, const std::vector<std::string>& lines,
                    bool colour) {
  if (lines.empty()) return "";
  std::string text = "\n" + (colour ? styled(heading, Style::Yellow) : heading) + "\n";
  for (const std::string& line : lines) text += "  " + printable(line) + "\n";
  return text;
}

std::vector<std::string> costliestFaults(const ClassResults& all) {
  constexpr size_t kFaultsShown = 5;
  std::vector<ClassFault> faults = classFaults(all);
  std::vector<std::string> lines;
  for (const auto& [example, students, points] : faults) {
    if (lines.size() == kFaultsShown) {
      lines.push_back(fmt::format("and {} more in the report", faults.size() - kFaultsShown));
      break;
    }
    lines.push_back(fmt::format("{} ({}, {})",
                                example->fault.empty() ? example->reason : example->fault,
                                counted(students.size(), "student"), countedPoints(points)));
  }
  return lines;
}

}  // namespace

std::string whereToLook(const std::filesystem::path& folder, bool hasGradebook) {
  return fmt::format("\nOpen {}. Beside it are grades.csv, {}results.json and feedback/.\n",
                     printable((folder / "report.html").string()),
                     hasGradebook ? "gradebook.csv, " : "");
}

std::string summaryText(const ClassResults& all, const GradebookNotes& gradebook, bool colour) {
  std::vector<double> scores;
  std::vector<std::string> attention;
  for (const Result& result : all.results) {
    if (result.score) scores.push_back(*result.score);
    for (const std::string& note : result.attention) {
      attention.push_back(fmt::format(
          "{} ({}): {}", result.student.name,
          result.score ? formatPoints(*result.score) : std::string(statusName(result.status)),
          note));
    }
  }
  std::string text;
  for (const std::string& warning : all.download.warnings) {
    text +=
        (colour ? styled("Warning:", Style::Yellow) : "Warning:") + " " + printable(warning) + "\n";
  }
  text += fmt::format("Graded {} of {} from {}, on {} each.\n",
                      std::ranges::count(all.results, Status::Graded, &Result::status),
                      counted(all.results.size(), projectName(all.suite.options.project)),
                      all.download.description, counted(all.suite.cases.size(), "case"));
  if (scores.size() > 1) text += describeScores(scores, all.suite.rubric.maxScore);
  if (std::string counts = entryCounts(all.download); !counts.empty()) text += counts + "\n";
  if (!gradebook.summary.empty()) text += printable(gradebook.summary) + "\n";
  if (all.results.size() > 1)
    text += section("The faults that cost the most:", costliestFaults(all), false);
  return text + section("Needs your attention:", attention, colour) +
         section("Check in the gradebook:", gradebook.problems, colour) +
         section("Superseded by a later upload:", all.download.superseded, colour) +
         section("Ignored, as nobody's submission:", all.download.ignored, colour);
}

}  // namespace spl::grader
