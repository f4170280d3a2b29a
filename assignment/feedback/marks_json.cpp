#include <algorithm>
#include <map>

#include "assignment/feedback/feedback.h"
#include "assignment/marking/oddities.h"
#include "assignment/marking/score.h"
#include "support/failure.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::assignment {
namespace {

Json caseNames(const Suite& suite, const std::vector<size_t>& cases) {
  Json names = Json::array();
  for (size_t index : cases) names.push_back(suite.cases[index].name);
  return names;
}

Json placeJson(const std::optional<SourcePlace>& place) {
  if (!place) return nullptr;
  return {{"file", place->file},
          {"line", place->line},
          {"function", place->function},
          {"text", place->text}};
}

Json findingJson(const Suite& suite, const Finding& finding) {
  return {{"fault", finding.fault.empty() ? Json() : Json(finding.fault)},
          {"points", finding.points},
          {"verdict", verdictName(finding.verdict)},
          {"reason", finding.reason},
          {"advice", finding.advice},
          {"place", placeJson(finding.place)},
          {"input", finding.input},
          {"printed", indented(finding.printed, "")},
          {"accepted", finding.accepted},
          {"cases", caseNames(suite, finding.cases)},
          {"also_in", caseNames(suite, finding.alsoIn)}};
}

Json groupsJson(const Suite& suite, const Marks& marks) {
  Json groups = Json::array();
  for (size_t i = 0; i < marks.groupPoints.size(); ++i) {
    GroupTally tally = tallyOf(suite, marks, i);
    groups.push_back({{"name", suite.groups[i].name},
                      {"score", marks.groupPoints[i]},
                      {"passed", tally.passed},
                      {"full_credit", tally.full},
                      {"part_credit", tally.part},
                      {"no_credit", tally.none}});
  }
  return groups;
}

[[noreturn]] void refuseStored(const std::string& what) {
  throw Failure(ExitStatus::BadInput, printable(what));
}

Verdict verdictFromJson(const Json& json) {
  auto name = json.get<std::string>();
  const auto* found =
      std::find(kVerdictNames.data(), kVerdictNames.data() + kVerdictNames.size(), name);
  auto index = static_cast<size_t>(found - kVerdictNames.data());
  if (index == kVerdictNames.size()) refuseStored("`" + name + "` is not a verdict");
  return static_cast<Verdict>(index);
}

using CaseIndex = std::map<std::string_view, size_t>;

std::vector<size_t> casesFromJson(const CaseIndex& index, const Json& names) {
  std::vector<size_t> cases;
  for (const Json& name : names) {
    auto found = index.find(name.get<std::string>());
    if (found == index.end()) refuseStored("there is no case " + name.get<std::string>());
    cases.push_back(found->second);
  }
  return cases;
}

Finding findingFromJson(const CaseIndex& index, const Json& json) {
  Json fault = json.value("fault", Json());
  Finding finding = {.fault = fault.is_null() ? "" : fault.get<std::string>(),
                     .verdict = verdictFromJson(json.at("verdict")),
                     .reason = json.at("reason").get<std::string>(),
                     .advice = json.value("advice", ""),
                     .cases = casesFromJson(index, json.at("cases")),
                     .alsoIn = casesFromJson(index, json.value("also_in", Json::array())),
                     .input = json.at("input").get<std::string>(),
                     .printed = json.at("printed").get<std::string>(),
                     .accepted = json.at("accepted").get<std::string>()};
  if (finding.cases.empty()) refuseStored("a failure has no cases");
  if (Json place = json.value("place", Json()); !place.is_null()) {
    finding.place = {place.at("file").get<std::string>(), place.at("line").get<int>(),
                     place.at("function").get<std::string>(), place.at("text").get<std::string>()};
  }
  return finding;
}

}  // namespace

Json marksJson(const Suite& suite, const Marks& marks) {
  Json failures = Json::array();
  for (const Finding& finding : marks.findings) failures.push_back(findingJson(suite, finding));
  Json cases = Json::array();
  for (size_t i = 0; i < marks.verdicts.size(); ++i) {
    Json& one = cases.emplace_back();
    one["name"] = suite.cases[i].name;
    one["verdict"] = verdictName(marks.verdicts[i]);
  }
  Json json = {{"score", marks.score ? Json(*marks.score) : Json()},
               {"max_score", suite.rubric.maxScore},
               {"attention", marks.attention},
               {"groups", groupsJson(suite, marks)}};
  json["failures"] = std::move(failures);
  json["cases"] = std::move(cases);
  return json;
}

Marks marksFromJson(const Suite& suite, const Json& json) {
  Marks marks = {.attention = json.at("attention").get<std::vector<std::string>>()};
  const Json& cases = json.at("cases");
  if (cases.empty()) return marks;
  if (!cases.is_array() || cases.size() != suite.cases.size()) {
    refuseStored("a student's cases are not those of the class");
  }
  CaseIndex index;
  for (size_t i = 0; i < cases.size(); ++i) {
    if (cases[i].at("name").get_ref<const std::string&>() != suite.cases[i].name) {
      refuseStored("a student's cases are not those of the class");
    }
    marks.verdicts.push_back(verdictFromJson(cases[i].at("verdict")));
    index.emplace(suite.cases[i].name, i);
  }
  for (const Json& failure : json.at("failures")) {
    marks.findings.push_back(findingFromJson(index, failure));
  }
  marks.ignoresInput = isOneOf(kIgnoresInputNote, marks.attention);
  if (marks.ignoresInput) marks.problem = kIgnoresInputProblem;
  score(suite, marks);
  return marks;
}

}  // namespace spl::assignment
