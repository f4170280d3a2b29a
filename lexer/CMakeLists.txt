spl_library(lexer USES support)
