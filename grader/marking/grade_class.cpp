#include "grader/marking/grade_class.h"

#include <fmt/format.h>

#include "grader/isolate/workers.h"
#include "grader/marking/result_json.h"
#include "support/json.h"

namespace spl::grader {
namespace {

// CBOR, because a student's file names and output need not be UTF-8.
std::string packResult(const Suite& suite, const Result& result) {
  Json sources = Json::array();
  for (const SourceCopy& source : result.sources) {
    sources.push_back(Json::array({source.name, source.file.string()}));
  }
  std::string bytes;
  Json::to_cbor(Json::array({resultJson(suite, result), sources}), bytes);
  return bytes;
}

Result unpackResult(const Suite& suite, const std::string& bytes) {
  Json both = Json::from_cbor(bytes);
  Result result = resultFromJson(suite, both[0]);
  for (const Json& source : both[1]) {
    result.sources.push_back({source[0].get<std::string>(), source[1].get<std::string>()});
  }
  return result;
}

}  // namespace

std::vector<Result> gradeClass(const std::vector<Submission>& submissions,
                               const GradingContext& context, unsigned jobs,
                               const std::function<void(size_t)>& onProgress) {
  std::vector<Result> results(submissions.size());
  size_t done = 0;
  auto store = [&](size_t i, Result result) {
    results[i] = std::move(result);
    results[i].student = submissions[i].student;
    onProgress(++done);
  };
  auto grade = [&](size_t i) {
    GradingContext own = context;
    own.spool /= fmt::format("submission-{}", i);
    std::filesystem::create_directory(own.spool);
    return packResult(context.suite, gradeSubmission(submissions[i], own));
  };
  auto onAnswer = [&](size_t i, const std::string& answer) {
    store(i, unpackResult(context.suite, answer));
  };
  auto onLoss = [&](size_t i, const std::string& cause) {
    store(i, notRun(submissions[i], "the grader failed on it: " + cause, context));
  };
  runInWorkers({submissions.size(), grade, onAnswer, onLoss}, jobs);
  return results;
}

}  // namespace spl::grader
