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

// A fault in the submission is part of the result. A fault in the machine throws Failure.
Result gradeSubmission(const Submission& submission, const GradingContext& context);

}  // namespace spl::grader
