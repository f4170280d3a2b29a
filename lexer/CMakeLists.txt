spl_library(lexer USES support)
# Otherwise the speed of the inner loops depends on where the linker happens to put them.
target_compile_options(spl_lexer PRIVATE -falign-functions=64)
