// The text that a student gets back.
#include <fmt/format.h>

#include "assignment/judge/judge.h"
#include "grader/report/reports.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

std::string groupTable(const Suite& suite, const Result& result) {
  std::string table = fmt::format("  {:<14}{:>16}{:>16}\n", "Group", "Points", "Cases passed");
  for (size_t i = 0; i < suite.groups.size(); ++i) {
    const Group& group = suite.groups[i];
    table += fmt::format("  {:<14}{:>16}{:>16}\n", group.name,
                         formatPoints(result.groupPoints[i]) + " of " + formatPoints(group.points),
                         fmt::format("{} of {}", casesPassed(suite, result, i), group.size));
  }
  return table;
}

std::string bulleted(std::string_view heading, const std::vector<std::string>& items) {
  if (items.empty()) return "";
  std::string text = fmt::format("\n{}\n", heading);
  for (const std::string& item : items) text += fmt::format("  - {}\n", printable(item));
  return text;
}

}  // namespace

size_t casesPassed(const Suite& suite, const Result& result, size_t group) {
  size_t passed = 0;
  for (size_t i = 0; i < result.verdicts.size(); ++i) {
    passed += suite.cases[i].group == group && result.verdicts[i] == Verdict::Pass;
  }
  return passed;
}

std::string findingText(const Suite& suite, const Finding& finding) {
  return fmt::format(
      "{}\n   Verdict: {}, in {} such as {}\n   Smallest input:\n{}   Your program printed:\n{}"
      "   Accepted:\n{}",
      finding.reason, verdictName(finding.verdict), counted(finding.cases.size(), "case"),
      printable(suite.cases[finding.cases[0]].name),
      indented(inputExcerpt(finding.input), "       "), indented(finding.printed, "       "),
      indented(finding.accepted, "       "));
}

std::string buildFeedback(const Result& result) {
  std::string text;
  if (result.status == Status::BuildFailed) {
    text = "\nThe compiler could not build it:\n" + indented(result.build.errors, "  ");
  } else if (result.status != Status::Graded) {
    text = fmt::format("\nIt could not be graded: {}.\n", printable(result.problem));
  } else if (!result.problem.empty()) {
    text = fmt::format("\n{}\n", result.problem);
  }
  if (result.build.isCpp) text += "\nThis is C++. The course asks for C.\n";
  return text + bulleted("Built from:", result.build.files) +
         bulleted("Accommodations made to build it, at no cost to you:",
                  result.build.accommodations);
}

std::string feedbackText(const Suite& suite, const Result& result) {
  std::string text =
      fmt::format("{}: {}\n", printable(result.student.name), projectName(suite.options.project));
  text += result.score ? fmt::format("Score: {} of {}\n", formatPoints(*result.score),
                                     formatPoints(suite.rubric.maxScore))
                       : fmt::format("No score yet ({})\n", statusName(result.status));
  if (result.student.attempts > 1) {
    text += fmt::format("This is the latest of your {} attempts.\n", result.student.attempts);
  }
  if (result.score) text += "\n" + groupTable(suite, result);
  text += buildFeedback(result);
  if (result.score)
    text += result.findings.empty() ? "\nEvery case passed.\n" : "\nWhat went wrong:\n";
  for (size_t i = 0; i < result.findings.size(); ++i) {
    text += fmt::format("\n{}. {}", i + 1, findingText(suite, result.findings[i]));
  }
  return text;
}

}  // namespace spl::grader
