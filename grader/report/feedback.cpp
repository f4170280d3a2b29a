// The text that a student gets back: the marks, and around them what only the grader knows.
#include "assignment/feedback/feedback.h"

#include <fmt/format.h>

#include <cmath>

#include "grader/report/reports.h"
#include "support/mapped.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

std::string bulleted(std::string_view heading, const std::vector<std::string>& items) {
  if (items.empty()) return "";
  std::string text = fmt::format("\n{}\n", heading);
  for (const std::string& item : items) text += fmt::format("  - {}\n", printable(item));
  return text;
}

std::string decisionsText(const Result& result) {
  std::string text;
  if (result.earned && !result.adjustments.empty()) {
    text += fmt::format("  {:>7}  from the cases\n", formatPoints(*result.earned));
  }
  for (const auto& [points, reason] : result.adjustments) {
    std::string change = (points < 0 ? "-" : "+") + formatPoints(std::abs(points));
    text += fmt::format("  {:>7}  {}\n", change, reason);
  }
  if (!result.note.empty())
    text += "\nA note from your instructor:\n" + indented(result.note, "  ");
  return text;
}

std::string differencesText(const Result& result) {
  if (result.findings.empty()) return "";
  std::vector<std::string> lines = mapped(result.build.differences, [](const auto& difference) {
    const auto& [file, line, what] = difference;
    return fmt::format("{}:{}: {}", file, line, what);
  });
  return bulleted("If it does better in Visual Studio, show your instructor these differences:",
                  lines);
}

}  // namespace

std::string buildFeedback(const Result& result) {
  std::string text;
  if (result.status == Status::BuildFailed) {
    text = "\nThe compiler could not build it:\n" + indented(result.build.errors, "  ");
  } else if (result.status != Status::Graded) {
    text = fmt::format("\nIt could not be graded: {}.\n", printable(result.problem));
  }
  if (result.build.isCpp) text += "\nThis is C++. The course asks for C.\n";
  return text + differencesText(result) + bulleted("Built from:", result.build.files) +
         bulleted("Accommodations made to build it, at no cost to you:",
                  result.build.accommodations);
}

std::string feedbackText(const Suite& suite, const Result& result) {
  std::string text =
      fmt::format("{}: {}\n", printable(result.student.name), projectName(suite.options.project));
  text += result.score ? scoreLine(suite, result)
                       : fmt::format("No score yet ({})\n", statusName(result.status));
  text += decisionsText(result);
  if (result.student.attempts > 1) {
    text += fmt::format("This is the latest of your {} attempts.\n", result.student.attempts);
  }
  if (result.status == Status::Graded) {
    text += "\n" + groupTable(suite, result) + faultsText(suite, result);
  }
  return text + buildFeedback(result);
}

}  // namespace spl::grader
