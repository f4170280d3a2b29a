spl_unit_test(grammar spl_grammar spl_parser)
