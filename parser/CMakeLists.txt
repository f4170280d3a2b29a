spl_library(parser USES support lexer ast)
target_compile_options(spl_parser PRIVATE -falign-functions=64)  # as for the lexer
