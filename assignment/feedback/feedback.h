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

// Parts of marksText, for a caller that has more to say between them.
std::string scoreLine(const Suite& suite, const Marks& marks);
std::string groupTable(const Suite& suite, const Marks& marks);
std::string faultsText(const Suite& suite, const Marks& marks);
std::string findingText(const Suite& suite, const Finding& finding);

size_t casesPassed(const Suite& suite, const Marks& marks, size_t group);

}  // namespace spl::assignment
