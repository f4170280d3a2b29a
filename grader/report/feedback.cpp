// The text that a student gets back.
#include <fmt/format.h>

#include "assignment/feedback/feedback.h"
#include "grader/report/reports.h"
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

}  // namespace

std::string buildFeedback(const Result& result) {
  std::string text;
  if (result.status == Status::BuildFailed) {
    text = "\nThe compiler could not build it:\n" + indented(result.build.errors, "  ");
  } else if (result.status != Status::Graded) {
    text = fmt::format("\nIt could not be graded: {}.\n", printable(result.problem));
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
  if (result.score) text += faultsText(suite, result);
  return text;
}

}  // namespace spl::grader
