// Sorts a program's failures by their likely cause, and finds a small example of each.
#pragma once

#include <vector>

#include "assignment/judge/judge.h"
#include "assignment/marking/marks.h"
#include "assignment/marking/program_runner.h"

namespace spl::assignment {

// `judgements` has one for each case. The findings that cost the most come first.
std::vector<Finding> findFailures(const Suite& suite, const std::vector<Judgement>& judgements,
                                  ProgramRunner& runner);

}  // namespace spl::assignment
