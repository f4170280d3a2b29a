// What one answer cannot show: which of a program's lines are banners, and which means success.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "assignment/judge/expectation.h"
#include "assignment/run.h"

namespace spl::assignment {

struct Habits {
  // Printed for every input, so they report nothing. One that is always printed twice is here
  // twice.
  std::vector<std::string> banners;
  // What a parser prints in place of the handout's success line, or empty.
  std::string successLine;

  // The numbers in it may differ, as in "OK, 3 statements".
  bool isSuccessLine(std::string_view line) const;
};

struct Sample {
  const Expectation* expectation;
  Run run;
};

// The samples must have valid and invalid inputs among them, and the empty one.
Habits learnHabits(std::span<const Sample> samples);

}  // namespace spl::assignment
