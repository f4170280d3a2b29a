spl_unit_test(lexer spl_lexer)
