// results.json, and the page that shows the same data.
#include "assignment/judge/judge.h"
#include "grader/embedded.h"
#include "grader/marking/result_json.h"
#include "grader/report/class_faults.h"
#include "grader/report/reports.h"
#include "grader/report/stored_results.h"
#include "support/json.h"
#include "support/text.h"

namespace spl::grader {
namespace {

Json classFaultsJson(const ClassResults& all) {
  Json faults = Json::array();
  for (const auto& [example, students, points] : classFaults(all)) {
    Json names = Json::array();
    for (size_t index : students) names.push_back(all.results[index].student.name);
    auto credit = all.suite.rubric.faultCredits.find(example->fault);
    faults.push_back(
        {{"fault", example->fault.empty() ? Json() : Json(example->fault)},
         {"reason", example->reason},
         {"count", students.size()},
         {"points", points},
         {"credit", credit == all.suite.rubric.faultCredits.end() ? Json() : Json(credit->second)},
         {"input", example->input},
         {"students", names}});
  }
  return faults;
}

Json classJson(const ClassResults& all, const GradebookNotes& gradebook) {
  const Suite& suite = all.suite;
  Json json = {{"format", kResultsFormat},
               {"project", projectName(suite.options.project)},
               {"seed", suite.options.seed ? Json(*suite.options.seed) : Json()},
               {"max_score", suite.rubric.maxScore},
               {"faults", classFaultsJson(all)},
               {"groups", Json::array()},
               {"gradebook_problems", gradebook.problems}};
  json.update(downloadJson(all.download));
  for (const Group& group : suite.groups) {
    json["groups"].push_back({{"name", group.name},
                              {"max_score", roundPoints(group.points, group.points)},
                              {"cases", group.size},
                              {"digest", group.digest}});
  }
  json["suite"] = suiteJson(suite);
  Json& submissions = json["submissions"] = Json::array();
  for (const Result& result : all.results) submissions.push_back(resultJson(suite, result));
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

void shortenInput(Json& failure) {
  failure["input"] = inputExcerpt(failure["input"].get<std::string>());
}

std::string reportHtml(const ClassResults& all, Json json) {
  constexpr size_t kCasesNamed = 4;
  json.erase("suite");
  json["entry_counts"] = entryCounts(all.download);
  for (Json& fault : json["faults"]) shortenInput(fault);
  for (Json& submission : json["submissions"]) {
    submission.erase("cases");
    for (Json& failure : submission["failures"]) {
      shortenInput(failure);
      failure.erase("also_in");
      size_t count = failure["cases"].size();
      failure["cases"].get_ref<Json::array_t&>().resize(std::min(count, kCasesNamed));
      failure["count"] = count;
    }
  }
  makePrintable(json);
  // Without "<", nothing in the data can end its script element.
  return fillTemplate(embedded::report_html,
                      {{"STYLE", std::string(embedded::report_css)},
                       {"SCRIPT", std::string(embedded::report_js)},
                       {"DATA", replaceAll(jsonText(json), "<", "\\u003c")}});
}

}  // namespace

OutputFiles reportFiles(const ClassResults& all, const GradebookNotes& gradebook) {
  OutputFiles files;
  for (const Result& result : all.results) {
    files.push_back({feedbackPath(result), feedbackText(all.suite, result)});
  }
  Json json = classJson(all, gradebook);
  std::string results = jsonText(json, 1) + "\n";
  files.push_back({"grades.csv", gradesCsv(all)});
  files.push_back({"report.html", reportHtml(all, std::move(json))});
  files.push_back({"results.json", std::move(results)});
  return files;
}

}  // namespace spl::grader
