spl_unit_test(support spl_support)
