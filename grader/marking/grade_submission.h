// Takes one submission from its uploads to its result.
#pragma once

#include <filesystem>

#include "grader/compile/toolchain.h"
#include "grader/marking/result.h"

namespace spl::grader {

struct GradingContext {
  const Suite& suite;
  const Toolchain& toolchain;
  std::filesystem::path spool;
  bool keepsSources;
};

// Whatever goes wrong is part of the result. It throws only on an interrupt, and if the machine
// cannot run a program that is known to be good either.
Result gradeSubmission(const Submission& submission, const GradingContext& context);

// The result when grading has broken down. It throws as gradeSubmission does.
Result notRun(const Submission& submission, const std::string& reason,
              const GradingContext& context);

}  // namespace spl::grader
