#include "grader/report/stored_results.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "grader/marking/result_json.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/mapped.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

[[noreturn]] void refuseResults(const std::string& why) {
  throw Failure(ExitStatus::BadInput, why);
}

Json limitsJson(const Limits& limits) {
  return {{"cpu_ms", limits.cpu.count()},
          {"wall_ms", limits.wall.count()},
          {"memory_bytes", limits.memoryBytes},
          {"output_bytes", limits.outputBytes}};
}

Limits limitsFromJson(const Json& json) {
  return {.cpu = std::chrono::milliseconds(json.at("cpu_ms").get<int64_t>()),
          .wall = std::chrono::milliseconds(json.at("wall_ms").get<int64_t>()),
          .memoryBytes = json.at("memory_bytes").get<uint64_t>(),
          .outputBytes = json.at("output_bytes").get<uint64_t>()};
}

// Version 1.0 has the names only beside each graded student's verdicts.
std::vector<std::string> storedCaseNames(const Json& json) {
  if (json.contains("suite")) return json["suite"].at("cases").get<std::vector<std::string>>();
  std::vector<std::string> names;
  for (const Json& submission : json.at("submissions")) {
    for (const Json& one : submission.at("cases"))
      names.push_back(one.at("name").get<std::string>());
    if (!names.empty()) break;
  }
  return names;
}

Rubric storedRubric(const Json& json, Project project) {
  constexpr const char* kName = "the rubric in results.json";
  if (!json.contains("suite")) {
    return parseRubric(fmt::format("max_score = {}\n", json.at("max_score").get<double>()), kName,
                       project);
  }
  const Json& suite = json["suite"];
  Rubric rubric = parseRubric(suite.at("rubric").get<std::string>(), kName, project);
  rubric.limits = limitsFromJson(suite.at("limits"));
  return rubric;
}

Suite storedSuite(const Json& json) {
  Suite suite;
  auto project = json.at("project").get<std::string>();
  if (!isOneOf(project, {"scanner", "parser"})) refuseResults("it names no known project");
  suite.options.project = project == "scanner" ? Project::Scanner : Project::Parser;
  if (!json.at("seed").is_null()) suite.options.seed = json["seed"].get<uint64_t>();
  suite.rubric = storedRubric(json, suite.options.project);

  std::vector<std::string> names = storedCaseNames(json);
  for (const Json& stored : json.at("groups")) {
    auto name = stored.at("name").get<std::string>();
    Group group = {name, 0, 0, isSecretGroup(name), stored.value("digest", "")};
    for (const std::string& one : names) {
      if (!one.starts_with(name + "/")) continue;
      suite.cases.push_back({one, suite.groups.size()});
      ++group.size;
    }
    auto size = stored.at("cases").get<size_t>();
    if (!names.empty() && (size != group.size || size == 0)) {
      refuseResults("its groups and its cases disagree");
    }
    group.size = size;
    suite.groups.push_back(group);
  }
  if (suite.groups.empty()) refuseResults("it has no groups");
  weighGroups(suite);
  return suite;
}

ClassResults classFromJson(const Json& json) {
  if (!json.is_object() || !json.contains("submissions")) {
    refuseResults("it is not the results of spl grade");
  }
  if (json.at("format") != kResultsFormat) {
    refuseResults(fmt::format("this spl reads results of format {} only", kResultsFormat));
  }
  ClassResults all = {storedSuite(json), downloadFromJson(json)};
  std::set<std::string> fileNames;
  bool scoresDiffer = false;
  for (const Json& submission : json["submissions"]) {
    Result& result = all.results.emplace_back(resultFromJson(all.suite, submission));
    if (result.fileName.empty() || !fileNames.insert(result.fileName).second) {
      refuseResults("not every student has a feedback file of their own");
    }
    const Json& stored = submission.at("score");
    result.score = stored.is_null() ? std::nullopt : std::optional(stored.get<double>());
    scoresDiffer |= std::abs(result.score.value_or(0) - result.earned.value_or(0)) > 0.001;
  }
  // Version 1.0 did not keep the rubric. The default one will do if it gives the same numbers.
  for (size_t i = 0; i < all.suite.groups.size(); ++i) {
    double points = json["groups"][i].at("max_score").get<double>();
    scoresDiffer |= std::abs(points - all.suite.groups[i].points) > 0.006;
  }
  all.suite.rubric.isLost = !json.contains("suite") && scoresDiffer;
  return all;
}

std::vector<std::string> namesIn(const Suite& suite, size_t group) {
  std::vector<std::string> names;
  for (const Case& one : suite.cases) {
    if (one.group == group) names.push_back(one.name);
  }
  return names;
}

std::string groupDifference(const Suite& stored, const Suite& now) {
  auto groupNames = [](const Suite& suite) {
    return mapped(suite.groups, [](const Group& group) { return printable(group.name); });
  };
  bool hadOwnCases = isOneOf(kInstructorGroup, groupNames(stored));
  if (hadOwnCases != isOneOf(kInstructorGroup, groupNames(now))) {
    return hadOwnCases ? "they were graded with --cases" : "they were graded without --cases";
  }
  if (groupNames(stored) != groupNames(now)) {
    return "they were graded with a rubric that runs the groups " +
           listed(groupNames(stored), "and");
  }
  for (size_t i = 0; i < stored.groups.size(); ++i) {
    const std::string& digest = stored.groups[i].digest;
    if (digest.empty() ? namesIn(stored, i) == namesIn(now, i) : digest == now.groups[i].digest) {
      continue;
    }
    return stored.groups[i].name == kInstructorGroup
               ? "they were graded with other files for --cases"
               : "they were graded by a version of spl with other cases";
  }
  return "";
}

}  // namespace

ClassResults readResults(const std::filesystem::path& file) {
  std::string why;
  std::string bytes;
  try {
    bytes = readFile(file);
  } catch (const Failure& failure) {
    refuseResults(failure.what());
  }
  try {
    return classFromJson(Json::parse(decodeText(bytes)));
  } catch (const Json::exception& error) {
    std::string_view message = error.what();  // "[json.exception.type_error.302] type must be..."
    why = "it is damaged: " + printable(message.substr(message.find(' ') + 1, 200));
  } catch (const Failure& failure) {
    why = failure.what();
  }
  refuseResults(fmt::format("cannot use {}: {}", printable(file.string()), why));
}

bool knowsLimits(const Suite& stored) { return !stored.groups[0].digest.empty(); }

bool haveSameLimits(const Rubric& first, const Rubric& second) {
  return limitsJson(first.limits) == limitsJson(second.limits);
}

std::string suiteDifference(const Suite& stored, const Suite& now) {
  if (stored.options.project != now.options.project) {
    return fmt::format("they were graded with --project={}", projectName(stored.options.project));
  }
  if (stored.options.seed != now.options.seed) {
    return stored.options.seed
               ? fmt::format("they were graded with --seed {}", *stored.options.seed)
               : "they were graded without --seed";
  }
  if (std::string difference = groupDifference(stored, now); !difference.empty()) return difference;
  if (knowsLimits(stored) && !haveSameLimits(stored.rubric, now.rubric)) {
    return "they were graded with a rubric that has other [limits]";
  }
  return "";
}

Json suiteJson(const Suite& suite) {
  Json cases = Json::array();
  for (const Case& one : suite.cases) cases.push_back(one.name);
  return {{"rubric", suite.rubric.source},
          {"limits", limitsJson(suite.rubric.limits)},
          {"cases", cases}};
}

}  // namespace spl::grader
