#include "grader/marking/result_json.h"

#include <algorithm>

#include "assignment/feedback/feedback.h"
#include "support/failure.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

Json buildJson(const Build& build) {
  Json differences = Json::array();
  for (const auto& [file, line, what] : build.differences) {
    differences.push_back({{"file", file}, {"line", line}, {"what", what}});
  }
  return {{"language", build.isCpp ? "c++" : "c"},
          {"files", build.files},
          {"accommodations", build.accommodations},
          {"build_errors", build.errors},
          {"differences", differences}};
}

Build buildFromJson(const Json& json) {
  Build build;
  build.isCpp = json.at("language") == "c++";
  json.at("files").get_to(build.files);
  json.at("accommodations").get_to(build.accommodations);
  json.at("build_errors").get_to(build.errors);
  for (const Json& one : json.value("differences", Json::array())) {
    build.differences.push_back({one.at("file").get<std::string>(), one.at("line").get<size_t>(),
                                 one.at("what").get<std::string>()});
  }
  return build;
}

Status statusFromJson(const Json& json) {
  auto name = json.get<std::string>();
  auto index = static_cast<size_t>(std::ranges::find(kStatusNames, name) - kStatusNames.begin());
  if (index < kStatusNames.size()) return static_cast<Status>(index);
  throw Failure(ExitStatus::BadInput, "`" + printable(name) + "` is not a status");
}

std::string fileNameFromJson(const Json& json) {
  constexpr std::string_view kFolder = "feedback/";
  constexpr std::string_view kExtension = ".txt";
  auto path = json.get<std::string>();
  if (!path.starts_with(kFolder) || !path.ends_with(kExtension) || printable(path) != path ||
      std::ranges::count(path, '/') != 1) {
    throw Failure(ExitStatus::BadInput, "`" + printable(path) + "` is not a feedback file");
  }
  return path.substr(kFolder.size(), path.size() - kFolder.size() - kExtension.size());
}

}  // namespace

Json resultJson(const Suite& suite, const Result& result) {
  Json adjustments = Json::array();
  for (const auto& [points, reason] : result.adjustments) {
    adjustments.push_back({{"points", points}, {"reason", reason}});
  }
  Json json = studentJson(result.student);
  json.update({{"status", statusName(result.status)},
               {"problem", result.problem},
               {"score", nullptr},
               {"earned", result.earned ? Json(*result.earned) : Json()},
               {"adjustments", adjustments},
               {"note", result.note},
               {"feedback", feedbackPath(result)}});
  json.update(buildJson(result.build));
  Json marks = marksJson(suite, result);
  for (const auto& [key, value] : marks.items()) json[key] = std::move(value);
  return json;
}

Result resultFromJson(const Suite& suite, const Json& json) {
  Result result;
  static_cast<Marks&>(result) = marksFromJson(suite, json);
  result.earned = result.score;
  result.student = studentFromJson(json);
  result.status = statusFromJson(json.at("status"));
  result.build = buildFromJson(json);
  result.build.succeeded = result.status == Status::Graded;
  result.fileName = fileNameFromJson(json.at("feedback"));
  if (result.build.succeeded != result.score.has_value()) {
    throw Failure(ExitStatus::BadInput, "a student's status does not go with the cases");
  }
  if (result.status != Status::Graded) {
    // Version 1.0 has the problem only as the first line of the attention.
    result.problem = json.value("problem", result.attention.empty() ? "" : result.attention[0]);
  }
  return result;
}

}  // namespace spl::grader
