#include "assignment/feedback/feedback.h"

#include <fmt/format.h>

#include "assignment/judge/judge.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::assignment {

size_t casesPassed(const Suite& suite, const Marks& marks, size_t group) {
  size_t passed = 0;
  for (size_t i = 0; i < marks.verdicts.size(); ++i) {
    passed += suite.cases[i].group == group && marks.verdicts[i] == Verdict::Pass;
  }
  return passed;
}

std::string groupTable(const Suite& suite, const Marks& marks) {
  std::string table = fmt::format("  {:<14}{:>16}{:>16}\n", "Group", "Points", "Cases passed");
  for (size_t i = 0; i < suite.groups.size(); ++i) {
    const Group& group = suite.groups[i];
    table += fmt::format("  {:<14}{:>16}{:>16}\n", group.name,
                         formatPoints(marks.groupPoints[i]) + " of " + formatPoints(group.points),
                         fmt::format("{} of {}", casesPassed(suite, marks, i), group.size));
  }
  return table;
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

std::string scoreLine(const Suite& suite, const Marks& marks) {
  return fmt::format("Score: {} of {}\n", formatPoints(marks.score.value_or(0)),
                     formatPoints(suite.rubric.maxScore));
}

std::string faultsText(const Suite& suite, const Marks& marks) {
  std::string text = marks.problem.empty() ? "" : fmt::format("\n{}\n", marks.problem);
  text += marks.findings.empty() ? "\nEvery case passed.\n" : "\nWhat went wrong:\n";
  for (size_t i = 0; i < marks.findings.size(); ++i) {
    text += fmt::format("\n{}. {}", i + 1, findingText(suite, marks.findings[i]));
  }
  return text;
}

std::string marksText(const Suite& suite, const Marks& marks) {
  return scoreLine(suite, marks) + "\n" + groupTable(suite, marks) + faultsText(suite, marks);
}

}  // namespace spl::assignment
