// One student's result as it stands in results.json.
#pragma once

#include "grader/marking/result.h"
#include "support/json.h"

namespace spl::grader {

Json resultJson(const Suite& suite, const Result& result);

// The inverse, also for what version 1.0 wrote. It has the score that the cases earn by the suite's
// rubric, without adjustments, and no sources. Throws Json::exception or Failure.
Result resultFromJson(const Suite& suite, const Json& json);

}  // namespace spl::grader
