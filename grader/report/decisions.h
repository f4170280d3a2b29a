// Applies the instructor's decisions, which the rubric holds, to a whole class.
#pragma once

#include <vector>

#include "grader/marking/result.h"

namespace spl::grader {

// Throws Failure, with the nearest match, unless each entry of [students] is about one student.
void checkStudentNames(const Rubric& rubric, const std::vector<Student>& students);

// Scores everybody anew by `all.suite.rubric`. An entry of [students] that is about nobody is
// passed over. Throws Failure if the results are of version 1.0 and lack what the rubric needs.
void applyRubric(ClassResults& all);

}  // namespace spl::grader
