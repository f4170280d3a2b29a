spl_unit_test(ast spl_ast spl_parser)
