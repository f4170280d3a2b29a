spl_library(parser USES support lexer ast)

# With a copy of the scanner at each place that takes a token, the processor predicts each copy's
# branches by what the grammar expects there. The alignment keeps the linker from changing the speed.
set_source_files_properties(parser.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS
  "-falign-functions=64;$<IF:$<CXX_COMPILER_ID:GNU>,-finline-limit=3000,-mllvm=-inline-threshold=3000>")
