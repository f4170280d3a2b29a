#include "assignment/feedback/feedback.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

Json failuresJson(const Suite& suite, const Marks& marks) {
  Json failures = Json::array();
  for (const Finding& finding : marks.findings) {
    Json cases = Json::array();
    for (size_t index : finding.cases) cases.push_back(suite.cases[index].name);
    failures.push_back({{"verdict", verdictName(finding.verdict)},
                        {"reason", finding.reason},
                        {"cases", cases},
                        {"input", finding.input},
                        {"printed", indented(finding.printed, "")},
                        {"accepted", finding.accepted}});
  }
  return failures;
}

Json groupsJson(const Suite& suite, const Marks& marks) {
  Json groups = Json::array();
  for (size_t i = 0; i < marks.groupPoints.size(); ++i) {
    groups.push_back({{"name", suite.groups[i].name},
                      {"score", marks.groupPoints[i]},
                      {"passed", casesPassed(suite, marks, i)}});
  }
  return groups;
}

}  // namespace

Json marksJson(const Suite& suite, const Marks& marks) {
  Json cases = Json::array();
  for (size_t i = 0; i < marks.verdicts.size(); ++i) {
    cases.push_back({{"name", suite.cases[i].name}, {"verdict", verdictName(marks.verdicts[i])}});
  }
  return {{"score", marks.score ? Json(*marks.score) : Json()},
          {"max_score", suite.rubric.maxScore},
          {"attention", marks.attention},
          {"groups", groupsJson(suite, marks)},
          {"failures", failuresJson(suite, marks)},
          {"cases", cases}};
}

}  // namespace spl::assignment
