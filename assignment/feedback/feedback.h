// What a student is told of one program's marks.
#pragma once

#include <string>

#include "assignment/marking/marks.h"
#include "support/json.h"

namespace spl::assignment {

// The score, the table of groups and the faults. `marks` must have a score.
std::string marksText(const Suite& suite, const Marks& marks);

// `score`, `max_score`, `attention`, `groups`, `failures` and `cases`, as in results.json.
Json marksJson(const Suite& suite, const Marks& marks);

// The inverse, also for what version 1.0 wrote. The points are worked out anew by the suite's
// rubric. Throws Json::exception, or Failure if the cases are not the suite's.
Marks marksFromJson(const Suite& suite, const Json& json);

// Parts of marksText, for a caller that has more to say between them.
std::string scoreLine(const Suite& suite, const Marks& marks);
std::string groupTable(const Suite& suite, const Marks& marks);
std::string faultsText(const Suite& suite, const Marks& marks);
std::string findingText(const Suite& suite, const Finding& finding);

// The cases of one group.
struct GroupTally {
  size_t passed = 0;  // by their verdicts
  size_t full = 0;    // these three by their credit, which the rubric decides
  size_t part = 0;
  size_t none = 0;
};
GroupTally tallyOf(const Suite& suite, const Marks& marks, size_t group);

// "1 point", "2.5 points".
std::string countedPoints(double points);

}  // namespace spl::assignment
