// What grading finds out about one student, and about the class.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "grader/cases/suite.h"
#include "grader/collect/collect.h"
#include "grader/compile/builder.h"

namespace spl::grader {

enum class Status { Graded, BuildFailed, NoSource, Unreadable };

constexpr std::string_view statusName(Status status) {
  constexpr std::array kNames = {"graded", "build-failed", "no-source", "unreadable"};
  return kNames[static_cast<size_t>(status)];
}

// One way in which a program fails, shown on a smallest input.
struct Finding {
  Verdict verdict;
  std::string reason;
  std::vector<size_t> cases;  // the first is the one that was shrunk
  std::string input;
  std::string printed;
  std::string accepted;
};

struct SourceCopy {
  std::string name;
  std::filesystem::path file;  // in the scratch folder
};

struct Result {
  Student student;
  Status status = Status::Graded;
  std::string problem;                 // why there is no score, or why it is 0 whatever the cases
  std::vector<std::string> attention;  // what the instructor should look at
  Build build;
  std::optional<double> score;
  std::vector<double> groupPoints;
  std::vector<Verdict> verdicts;  // one for each case of the suite, if graded
  std::vector<Finding> findings;
  std::vector<SourceCopy> sources;  // only if they are to be exported
  std::string fileName;             // the student's name, made safe and unique for a file
};

struct ClassResults {
  const Suite& suite;
  std::string description;
  std::vector<Result> results;
  std::vector<std::string> ignored;
};

// At most two decimals, and none that are not needed: "97.5".
std::string formatPoints(double points);

// To hundredths. Anything short of full marks stays short of them.
double roundPoints(double points, double full);

}  // namespace spl::grader
