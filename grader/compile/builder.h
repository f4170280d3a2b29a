// Builds one candidate program, making the repairs that the compiler's errors call for.
#pragma once

#include <string>
#include <vector>

#include "grader/choose/candidates.h"
#include "grader/compile/differences.h"
#include "grader/compile/toolchain.h"

namespace spl::grader {

struct Build {
  bool succeeded = false;
  bool isCpp = false;
  std::vector<std::string> files;  // those that were linked, and what they include
  std::vector<std::string> accommodations;
  std::vector<std::string> doubts;  // what the instructor should check
  std::string errors;
  std::vector<Difference> differences;  // they matter only if marks were lost
  std::string generators;               // "flex", "Bison", "flex and Bison", or empty
  bool mayRecurse = true;               // false only if it is certain that no function does
};

// On success, the program is in `place`.
Build buildCandidate(const Candidate& candidate, const Toolchain& toolchain,
                     const Workplace& place);

}  // namespace spl::grader
