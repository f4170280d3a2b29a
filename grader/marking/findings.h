// Sorts a program's failures by their likely cause, and finds a small example of each.
#pragma once

#include <vector>

#include "grader/judge/judge.h"
#include "grader/marking/program_runner.h"
#include "grader/marking/result.h"

namespace spl::grader {

// `judgements` has one for each case. The findings that cost the most come first.
std::vector<Finding> findFailures(const Suite& suite, const std::vector<Judgement>& judgements,
                                  ProgramRunner& runner);

}  // namespace spl::grader
