// What grading finds out about one student, and about the class.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "assignment/cases/suite.h"
#include "assignment/marking/marks.h"
#include "grader/collect/collect.h"
#include "grader/compile/builder.h"
#include "grader/vocabulary.h"

namespace spl::grader {

enum class Status { Graded, BuildFailed, NoSource, Unreadable };

constexpr std::string_view statusName(Status status) {
  constexpr std::array kNames = {"graded", "build-failed", "no-source", "unreadable"};
  return kNames[static_cast<size_t>(status)];
}

struct SourceCopy {
  std::string name;
  std::filesystem::path file;  // in the scratch folder
};

struct Result : Marks {
  Student student;
  Status status = Status::Graded;
  Build build;
  std::vector<SourceCopy> sources;  // only if they are to be exported
  std::string fileName;             // the student's name, made safe and unique for a file
};

struct ClassResults {
  const Suite& suite;
  std::string description;
  std::vector<Result> results;
  std::vector<std::string> ignored;
};

}  // namespace spl::grader
