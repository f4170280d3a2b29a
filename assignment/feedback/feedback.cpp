#include "assignment/feedback/feedback.h"

#include <fmt/format.h>

#include "assignment/judge/judge.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::assignment {
namespace {

constexpr std::string_view kMargin = "   ";
constexpr std::string_view kQuoteMargin = "       ";

std::string placeText(const Finding& finding) {
  if (!finding.place) return "";
  const SourcePlace& place = *finding.place;
  std::string_view verb = finding.verdict == Verdict::Crash ? "crashes at" : "is stuck at";
  std::string function = place.function.empty() ? "" : ", in " + printable(place.function);
  return fmt::format("{}It {} {}:{}{}:\n{}", kMargin, verb, printable(place.file), place.line,
                     function, indented(excerpt(place.text), kQuoteMargin));
}

}  // namespace

GroupTally tallyOf(const Suite& suite, const Marks& marks, size_t group) {
  GroupTally tally;
  for (size_t i = 0; i < marks.credits.size(); ++i) {
    if (suite.cases[i].group != group) continue;
    tally.passed += marks.verdicts[i] == Verdict::Pass;
    tally.full += marks.credits[i] == 1;
    tally.none += marks.credits[i] == 0;
    tally.part += marks.credits[i] > 0 && marks.credits[i] < 1;
  }
  return tally;
}

std::string countedPoints(double points) {
  std::string number = formatPoints(points);
  return number + (number == "1" ? " point" : " points");
}

std::string groupTable(const Suite& suite, const Marks& marks) {
  constexpr std::string_view kRow = "  {:<14}{:>16}{:>8}{:>14}{:>14}{:>12}\n";
  std::string table =
      fmt::format(kRow, "Group", "Points", "Cases", "Full credit", "Part credit", "No credit");
  for (size_t i = 0; i < suite.groups.size(); ++i) {
    const Group& group = suite.groups[i];
    if (group.points == 0) continue;
    GroupTally tally = tallyOf(suite, marks, i);
    table += fmt::format(kRow, group.name,
                         formatPoints(marks.groupPoints[i]) + " of " + formatPoints(group.points),
                         group.size, tally.full, tally.part, tally.none);
  }
  return table;
}

std::string findingText(const Suite& suite, const Finding& finding) {
  auto credit = suite.rubric.faultCredits.find(finding.fault);
  bool isWaived = credit != suite.rubric.faultCredits.end() && credit->second == 1;
  std::string text = fmt::format("{} ({})\n", printable(finding.reason),
                                 isWaived ? "waived" : "cost " + countedPoints(finding.points));
  text += indented(finding.advice, kMargin) + placeText(finding);
  text += fmt::format("{0}Smallest input:\n{1}{0}Your program printed:\n{2}{0}Accepted:\n{3}",
                      kMargin, indented(inputExcerpt(finding.input), kQuoteMargin),
                      indented(finding.printed, kQuoteMargin),
                      indented(finding.accepted, kQuoteMargin));
  text += fmt::format("{}Verdict: {}, in {} such as {}\n", kMargin, verdictName(finding.verdict),
                      counted(finding.cases.size(), "case"),
                      printable(suite.cases[finding.cases[0]].name));
  if (!finding.fault.empty())
    text += fmt::format("{}Fault: {}\n", kMargin, printable(finding.fault));
  return text;
}

std::string scoreLine(const Suite& suite, const Marks& marks) {
  return fmt::format("Score: {} of {}\n", formatPoints(marks.score.value_or(0)),
                     formatPoints(suite.rubric.maxScore));
}

std::string faultsText(const Suite& suite, const Marks& marks) {
  if (marks.findings.empty()) return "\nEvery case passed.\n";
  std::string text = marks.problem.empty() ? "" : fmt::format("\n{}\n", printable(marks.problem));
  double lost = 0;
  for (const Finding& finding : marks.findings) lost += finding.points;
  text += fmt::format("\nWhat went wrong, at a cost of {}:\n", countedPoints(lost));
  for (size_t i = 0; i < marks.findings.size(); ++i) {
    text += fmt::format("\n{}. {}", i + 1, findingText(suite, marks.findings[i]));
  }
  return text;
}

std::string marksText(const Suite& suite, const Marks& marks) {
  return scoreLine(suite, marks) + "\n" + groupTable(suite, marks) + faultsText(suite, marks);
}

}  // namespace spl::assignment
