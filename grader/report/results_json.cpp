// results.json, and the page that shows the same data.
#include "assignment/feedback/feedback.h"
#include "assignment/judge/judge.h"
#include "grader/embedded.h"
#include "grader/report/reports.h"
#include "support/json.h"
#include "support/text.h"

namespace spl::grader {
namespace {

constexpr int kResultsFormat = 1;

Json submissionJson(const Suite& suite, const Result& result) {
  Json json = studentJson(result.student);
  json.update({{"status", statusName(result.status)},
               {"feedback", feedbackPath(result)},
               {"language", result.build.isCpp ? "c++" : "c"},
               {"files", result.build.files},
               {"accommodations", result.build.accommodations},
               {"build_errors", result.build.errors}});
  json.update(marksJson(suite, result));
  return json;
}

Json classJson(const ClassResults& all, const GradebookNotes& gradebook) {
  const Suite& suite = all.suite;
  Json json = {{"format", kResultsFormat},
               {"project", projectName(suite.options.project)},
               {"seed", suite.options.seed ? Json(*suite.options.seed) : Json()},
               {"max_score", suite.rubric.maxScore},
               {"groups", Json::array()},
               {"gradebook_problems", gradebook.problems},
               {"submissions", Json::array()}};
  json.update(downloadJson(all.download));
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

OutputFiles reportFiles(const ClassResults& all, const GradebookNotes& gradebook) {
  OutputFiles files;
  for (const Result& result : all.results) {
    files.push_back({feedbackPath(result), feedbackText(all.suite, result)});
  }
  files.push_back({"grades.csv", gradesCsv(all)});
  files.push_back({"report.html", reportHtml(all, gradebook)});
  files.push_back({"results.json", resultsJson(all, gradebook)});
  return files;
}

std::string resultsJson(const ClassResults& all, const GradebookNotes& gradebook) {
  Json json = classJson(all, gradebook);
  return jsonText(json, 1) + "\n";
}

std::string reportHtml(const ClassResults& all, const GradebookNotes& gradebook) {
  Json json = classJson(all, gradebook);
  for (const Case& one : all.suite.cases) json["inputs"][one.name] = excerpt(one.expectation.input);
  for (Json& submission : json["submissions"]) {
    submission.erase("cases");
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
