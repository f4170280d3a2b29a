// Where a program relies on something that the grader cannot make as it is on Windows.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/compile/repairs.h"

namespace spl::grader {

struct Difference {
  std::string file;
  size_t line = 0;
  std::string what;  // a clause, such as "`long` has 64 bits here and 32 on Windows"
};

// The first place of each kind. `warnings` is what the compiler printed.
std::vector<Difference> findDifferences(const CFiles& files, const Repairs& repairs,
                                        std::string_view warnings);

}  // namespace spl::grader
