// Sorts a program's failed cases by their causes.
#pragma once

#include <span>
#include <vector>

#include "assignment/faults/examiner.h"
#include "assignment/faults/fault.h"

namespace spl::assignment {

struct Cause {
  Fault fault;
  std::vector<size_t> cases;   // each failed case is in one cause; the plainest example is first
  std::vector<size_t> alsoIn;  // cases of other causes that this one would spoil too
  const Answer* example;       // from which nothing more can be taken; it lives in the examiner
};

// `answers` has one for each case. An example comes from a secret case only if there is no other.
std::vector<Cause> diagnose(std::span<const Answer> answers, const std::vector<bool>& isSecret,
                            Examiner& examiner);

}  // namespace spl::assignment
