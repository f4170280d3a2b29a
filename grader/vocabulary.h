// The grader speaks of suites, runs and verdicts as assignment/ defines them.
#pragma once

#include "assignment/project.h"
#include "assignment/run.h"

namespace spl::grader {

using namespace assignment;

}  // namespace spl::grader
