spl_unit_test(parser spl_parser)
