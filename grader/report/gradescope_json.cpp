// One student's result as Gradescope reads it: a test for each group of cases.
#include <fmt/format.h>

#include "assignment/feedback/feedback.h"
#include "grader/report/reports.h"
#include "support/json.h"
#include "support/text.h"

namespace spl::grader {
namespace {

// A finding's example comes from a secret case only if all its cases are secret.
bool belongsUnder(const Suite& suite, const Finding& finding, size_t group) {
  return std::ranges::any_of(finding.cases,
                             [&](size_t index) { return suite.cases[index].group == group; });
}

Json groupTest(const Suite& suite, const Result& result, size_t index) {
  const Group& group = suite.groups[index];
  GroupTally tally = tallyOf(suite, result, index);
  std::string output = fmt::format("Of {}, {} got full credit, {} part and {} none.\n",
                                   counted(group.size, "case"), tally.full, tally.part, tally.none);
  for (const Finding& finding : result.findings) {
    if (belongsUnder(suite, finding, index)) output += "\n" + findingText(suite, finding);
  }
  return {{"name", group.name},
          {"score", result.groupPoints[index]},
          {"max_score", roundPoints(group.points, group.points)},
          {"status", tally.full == group.size ? "passed" : "failed"},
          {"output", output},
          {"output_format", "text"},
          {"visibility", group.isSecret ? "after_published" : "visible"}};
}

}  // namespace

// Gradescope insists on a score. The student sees the reason for a 0 at once, and can try again.
std::string gradescopeJson(const Suite& suite, const Result& result) {
  Json json = {{"score", result.score.value_or(0)},
               {"output", trim((result.status == Status::Graded ? result.problem + "\n" : "") +
                               buildFeedback(result))},
               {"output_format", "text"},
               {"tests", Json::array()}};
  for (size_t i = 0; i < result.groupPoints.size(); ++i)
    json["tests"].push_back(groupTest(suite, result, i));
  if (!result.score) {
    json["tests"].push_back({{"name", statusName(result.status)},
                             {"score", 0},
                             {"max_score", suite.rubric.maxScore},
                             {"status", "failed"},
                             {"output", json["output"]},
                             {"visibility", "visible"}});
  }
  return jsonText(json, 1) + "\n";
}

}  // namespace spl::grader
