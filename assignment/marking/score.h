// From verdicts and faults to points.
#pragma once

#include "assignment/marking/marks.h"

namespace spl::assignment {

// Sets the credits, the groups' points, the score and what each finding cost, by the suite's
// rubric. The costs add up to exactly what was lost.
void score(const Suite& suite, Marks& marks);

}  // namespace spl::assignment
