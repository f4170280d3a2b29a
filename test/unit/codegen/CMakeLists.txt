spl_unit_test(codegen spl_codegen spl_direct spl_parser)
