// Grades many submissions side by side.
#pragma once

#include <functional>
#include <vector>

#include "grader/marking/grade_submission.h"

namespace spl::grader {

// The results are in the order of `submissions`, whatever the number of jobs. `onProgress` is
// given the number done. The caller must have one thread, as each job is a copy of its process.
std::vector<Result> gradeClass(const std::vector<Submission>& submissions,
                               const GradingContext& context, unsigned jobs,
                               const std::function<void(size_t)>& onProgress);

}  // namespace spl::grader
