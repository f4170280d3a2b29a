// What the cases find out about one program.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assignment/cases/suite.h"

namespace spl::assignment {

// One way in which a program fails, shown on a smallest input.
struct Finding {
  Verdict verdict;
  std::string reason;
  std::vector<size_t> cases;  // the first is the one that was shrunk
  std::string input;
  std::string printed;
  std::string accepted;
};

struct Marks {
  std::string problem;                 // why there is no score, or why it is 0 whatever the cases
  std::vector<std::string> attention;  // what the instructor should look at
  std::optional<double> score;
  std::vector<double> groupPoints;
  std::vector<Verdict> verdicts;  // one for each case of the suite, if graded
  std::vector<Finding> findings;
};

// At most two decimals, and none that are not needed: "97.5".
std::string formatPoints(double points);

// To hundredths. Anything short of full marks stays short of them.
double roundPoints(double points, double full);

}  // namespace spl::assignment
