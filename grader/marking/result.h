// What grading finds out about one student, and about the class.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "assignment/cases/suite.h"
#include "assignment/marking/marks.h"
#include "grader/collect/collect.h"
#include "grader/collect/download.h"
#include "grader/compile/builder.h"
#include "grader/vocabulary.h"

namespace spl::grader {

enum class Status { Graded, BuildFailed, NoSource, Unreadable, NotRun };

inline constexpr std::array<std::string_view, 5> kStatusNames = {
    "graded", "build-failed", "no-source", "unreadable", "not-run"};

constexpr std::string_view statusName(Status status) {
  return kStatusNames[static_cast<size_t>(status)];
}

struct SourceCopy {
  std::string name;
  std::filesystem::path file;  // in the scratch folder
};

// A change to the score that the cases gave.
struct Adjustment {
  double points;
  std::string reason;
};

struct Result : Marks {
  Student student;
  Status status = Status::Graded;
  Build build;
  // What the cases gave. `score` has the adjustments too, and the instructor may give one to a
  // student who was not graded.
  std::optional<double> earned;
  std::vector<Adjustment> adjustments;
  std::string note;                 // from the instructor
  std::vector<SourceCopy> sources;  // only if they are to be exported
  std::string fileName;             // the student's name, made safe and unique for a file
};

inline std::string feedbackPath(const Result& result) {
  return "feedback/" + result.fileName + ".txt";
}

struct ClassResults {
  Suite suite;
  Download download;
  std::vector<Result> results;
};

}  // namespace spl::grader
