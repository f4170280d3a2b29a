spl_unit_test(grader spl_grader)
