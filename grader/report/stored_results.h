// Reads results.json back, to rescore a class or to grade one of its students again.
#pragma once

#include <filesystem>
#include <string>

#include "grader/marking/result.h"
#include "support/json.h"

namespace spl::grader {

inline constexpr int kResultsFormat = 1;

// The suite has the stored rubric, and its cases have names but no inputs. The scores are those
// that the file has. Throws Failure.
ClassResults readResults(const std::filesystem::path& file);

// Empty if a student who is graded on `now` can join a class that was graded on `stored`. Otherwise
// a clause about the class, such as "they were graded with --seed 7".
std::string suiteDifference(const Suite& stored, const Suite& now);

// False for the results of version 1.0, which do not have them.
bool knowsLimits(const Suite& stored);
bool haveSameLimits(const Rubric& first, const Rubric& second);

// What results.json has of the suite, apart from the groups.
Json suiteJson(const Suite& suite);

}  // namespace spl::grader
