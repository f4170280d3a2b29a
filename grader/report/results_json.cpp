// results.json, and the page that shows the same data.
#include "assignment/judge/judge.h"
#include "grader/embedded.h"
#include "grader/report/reports.h"
#include "support/json.h"
#include "support/text.h"

namespace spl::grader {
namespace {

constexpr int kResultsFormat = 1;

Json failuresJson(const Suite& suite, const Result& result) {
  Json failures = Json::array();
  for (const Finding& finding : result.findings) {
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

Json groupsJson(const Suite& suite, const Result& result) {
  Json groups = Json::array();
  for (size_t i = 0; i < result.groupPoints.size(); ++i) {
    groups.push_back({{"name", suite.groups[i].name},
                      {"score", result.groupPoints[i]},
                      {"passed", casesPassed(suite, result, i)}});
  }
  return groups;
}

Json submissionJson(const Suite& suite, const Result& result) {
  const Student& student = result.student;
  return {{"student", student.name},
          {"source", student.source},
          {"status", statusName(result.status)},
          {"score", result.score ? Json(*result.score) : Json()},
          {"max_score", suite.rubric.maxScore},
          {"id", student.id.empty() ? Json() : Json(student.id)},
          {"late", student.late},
          {"attempts", student.attempts},
          {"attention", result.attention},
          {"feedback", feedbackPath(result)},
          {"language", result.build.isCpp ? "c++" : "c"},
          {"files", result.build.files},
          {"accommodations", result.build.accommodations},
          {"build_errors", result.build.errors},
          {"groups", groupsJson(suite, result)},
          {"failures", failuresJson(suite, result)}};
}

Json classJson(const ClassResults& all, const GradebookNotes& gradebook) {
  const Suite& suite = all.suite;
  Json json = {{"format", kResultsFormat},
               {"project", projectName(suite.options.project)},
               {"seed", suite.options.seed ? Json(*suite.options.seed) : Json()},
               {"max_score", suite.rubric.maxScore},
               {"groups", Json::array()},
               {"ignored", all.ignored},
               {"gradebook_problems", gradebook.problems},
               {"submissions", Json::array()}};
  for (const Group& group : suite.groups) {
    json["groups"].push_back({{"name", group.name},
                              {"max_score", roundPoints(group.points, group.points)},
                              {"cases", group.size}});
  }
  for (const Result& result : all.results)
    json["submissions"].push_back(submissionJson(suite, result));
  return json;
}

// Control characters become visible, as they do in the feedback files.
void makePrintable(Json& value) {
  if (value.is_string()) {
    value = std::string(trimEnd(indented(value.get<std::string>(), "")));
  } else if (value.is_structured()) {
    for (Json& element : value) makePrintable(element);
  }
}

}  // namespace

std::string resultsJson(const ClassResults& all, const GradebookNotes& gradebook) {
  Json json = classJson(all, gradebook);
  for (size_t student = 0; student < all.results.size(); ++student) {
    const std::vector<Verdict>& verdicts = all.results[student].verdicts;
    Json& cases = json["submissions"][student]["cases"] = Json::array();
    for (size_t i = 0; i < verdicts.size(); ++i) {
      cases.push_back({{"name", all.suite.cases[i].name}, {"verdict", verdictName(verdicts[i])}});
    }
  }
  return jsonText(json, 1) + "\n";
}

std::string reportHtml(const ClassResults& all, const GradebookNotes& gradebook) {
  Json json = classJson(all, gradebook);
  json["description"] = all.description;
  for (const Case& one : all.suite.cases) json["inputs"][one.name] = excerpt(one.expectation.input);
  for (Json& submission : json["submissions"]) {
    for (Json& failure : submission["failures"]) {
      failure["input"] = inputExcerpt(failure["input"].get<std::string>());
    }
  }
  makePrintable(json);
  std::string page = replaceAll(embedded::report_html, "/*STYLE*/", embedded::report_css);
  page = replaceAll(page, "/*SCRIPT*/", embedded::report_js);
  // Without "<", nothing in the data can end its script element.
  return replaceAll(page, "/*DATA*/", replaceAll(jsonText(json), "<", "\\u003c"));
}

}  // namespace spl::grader
