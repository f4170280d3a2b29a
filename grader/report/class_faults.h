// The faults of a whole class.
#pragma once

#include <vector>

#include "grader/marking/result.h"

namespace spl::grader {

struct ClassFault {
  const Finding* example;        // the one with the smallest input
  std::vector<size_t> students;  // indexes of results
  double points = 0;             // what it cost them together
};

// The costliest come first. The findings of version 1.0, which have no ids, go by their reasons.
std::vector<ClassFault> classFaults(const ClassResults& all);

}  // namespace spl::grader
