// From the judgements of all cases to a score.
#pragma once

#include <vector>

#include "assignment/judge/judge.h"
#include "assignment/marking/marks.h"

namespace spl::assignment {

// The program gives one answer to inputs that need different ones.
bool ignoresInput(const std::vector<Judgement>& judgements);

// The program gets some valid, non-empty input right, so it is an attempt at this assignment.
bool handlesValidInput(const Suite& suite, const std::vector<Judgement>& judgements);

// Sets the verdicts, the points and the score, and what is odd about them.
void score(const Suite& suite, const std::vector<Judgement>& judgements, Marks& result);

}  // namespace spl::assignment
