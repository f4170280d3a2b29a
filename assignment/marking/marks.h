// What the cases find out about one program.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assignment/cases/suite.h"

namespace spl::assignment {

// One fault of a program, shown on a smallest input.
struct Finding {
  std::string fault;  // its id; empty in the results of version 1.0
  Verdict verdict;    // that of the example
  std::string reason;
  std::string advice;
  std::vector<size_t> cases;   // the first is the one that was shrunk
  std::vector<size_t> alsoIn;  // cases of other findings that this fault would spoil too
  std::string input;
  std::string printed;
  std::string accepted;
  std::optional<SourcePlace> place;
  double points = 0;  // what it cost
};

struct Marks {
  std::string problem;                 // why there is no score, or why it is 0 whatever the cases
  std::vector<std::string> attention;  // what the instructor should look at
  std::vector<Verdict> verdicts;       // one for each case of the suite, if graded
  std::vector<Finding> findings;       // the costliest first
  bool ignoresInput = false;

  // These follow from the above and the rubric.
  std::optional<double> score;
  std::vector<double> groupPoints;
  std::vector<double> credits;  // one for each case
};

// At most two decimals, and none that are not needed: "97.5".
std::string formatPoints(double points);

// To hundredths. Anything short of full marks stays short of them.
double roundPoints(double points, double full);

}  // namespace spl::assignment
