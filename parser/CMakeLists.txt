spl_library(parser USES support lexer ast)
