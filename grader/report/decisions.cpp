#include "grader/report/decisions.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "assignment/marking/score.h"
#include "support/diagnostic.h"
#include "support/failure.h"
#include "support/mapped.h"
#include "support/nearest.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

constexpr std::string_view kNothingToAddTo =
    "the rubric gives points, but there is no score to add them to; give a `score` instead";

// A name in the reports goes before the site's number.
std::vector<size_t> studentsCalled(const std::string& name, const std::vector<Student>& students) {
  std::vector<size_t> found;
  for (auto field : {&Student::name, &Student::id}) {
    for (size_t i = 0; i < students.size(); ++i) {
      if (!name.empty() && students[i].*field == name) found.push_back(i);
    }
    if (!found.empty()) break;
  }
  return found;
}

void adjust(Result& result, double score, double maxScore, const std::string& reason) {
  score = std::round(std::clamp(score, 0.0, maxScore) * 100) / 100;
  double change = std::round((score - result.score.value_or(0)) * 100) / 100;
  result.adjustments.push_back({change == 0 ? 0 : change, reason});
  result.score = score;
}

void applyDecisions(const Rubric& rubric, const StudentRule& rule, Result& result) {
  result.note = rule.note;
  if (rule.score)
    return adjust(result, *rule.score, rubric.maxScore, "score set by the instructor");
  if (!result.score) {
    if (rule.points != 0) result.attention.emplace_back(kNothingToAddTo);
    return;
  }
  if (rule.late.value_or(result.student.late) && rubric.late.points + rubric.late.percent > 0) {
    double penalty = rubric.late.points + *result.score * rubric.late.percent / 100;
    adjust(result, *result.score - penalty, rubric.maxScore, "late penalty");
  }
  if (rule.points != 0) {
    adjust(result, *result.score + rule.points, rubric.maxScore, "from the instructor");
  }
}

void refuseWhatOldResultsLack(const ClassResults& all) {
  if (all.suite.rubric.isLost) {
    throw Failure(ExitStatus::BadInput,
                  "these results are from spl 1.0, which did not keep the rubric that they were "
                  "scored by\nhelp: give it with --rubric");
  }
  if (all.suite.rubric.faultCredits.empty()) return;
  for (const Result& result : all.results) {
    if (std::ranges::count(result.findings, "", &Finding::fault) == 0) continue;
    throw Failure(ExitStatus::BadInput,
                  "these results are from spl 1.0, which did not name faults, so [faults] cannot "
                  "be applied\nhelp: grade the class again");
  }
}

}  // namespace

void checkStudentNames(const Rubric& rubric, const std::vector<Student>& students) {
  std::map<size_t, const StudentRule*> ruled;
  for (const StudentRule& rule : rubric.students) {
    auto refuse = [&](const std::string& message) {
      throw Failure(ExitStatus::BadInput, rule.where + ": " + message);
    };
    std::vector<size_t> found = studentsCalled(rule.name, students);
    if (found.empty()) {
      std::vector<std::string> names = mapped(students, &Student::name);
      refuse(fmt::format("there is no student {}\nhelp: the nearest is `{}`", backticked(rule.name),
                         printable(nearestMatch(rule.name, names))));
    }
    if (found.size() > 1) refuse(backticked(rule.name) + " is the number of several students");
    if (auto [earlier, isNew] = ruled.emplace(found[0], &rule); !isNew) {
      refuse(fmt::format("{} and {} are the same student", backticked(earlier->second->name),
                         backticked(rule.name)));
    }
  }
}

void applyRubric(ClassResults& all) {
  refuseWhatOldResultsLack(all);
  std::vector<Student> students = mapped(all.results, &Result::student);
  std::vector<StudentRule> rules(students.size());
  for (const StudentRule& rule : all.suite.rubric.students) {
    std::vector<size_t> found = studentsCalled(rule.name, students);
    if (found.size() == 1) rules[found[0]] = rule;
  }
  for (size_t i = 0; i < rules.size(); ++i) {
    Result& result = all.results[i];
    result.score.reset();
    result.adjustments.clear();
    std::erase(result.attention, kNothingToAddTo);
    if (result.status == Status::Graded) score(all.suite, result);
    result.earned = result.score;
    applyDecisions(all.suite.rubric, rules[i], result);
  }
}

}  // namespace spl::grader
