set(traced "${CMAKE_CURRENT_BINARY_DIR}/traced_parser.inc")
set(tracer "${CMAKE_CURRENT_SOURCE_DIR}/../tools/trace_parser.py")
add_custom_command(OUTPUT "${traced}"
  COMMAND "${SPL_PYTHON}" "${tracer}" "${PROJECT_SOURCE_DIR}/parser/parser.cpp" "${traced}"
  DEPENDS "${tracer}" "${PROJECT_SOURCE_DIR}/parser/parser.cpp" VERBATIM)

spl_library(playground USES support runtime lexer ast parser direct grammar)
target_sources(spl_playground PRIVATE "${traced}")
target_include_directories(spl_playground PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
# The first keeps the parser's copy to itself. The second defines what <exception> declares.
set_source_files_properties(parser_trace.cpp exceptions.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(core $<TARGET_OBJECTS:spl_playground>)
target_link_libraries(core PRIVATE spl_playground)
# With the stack first, overflowing it is a trap and not a silent overwrite.
target_link_options(core PRIVATE -mexec-model=reactor
  -Wl,--stack-first,-z,stack-size=4194304,--max-memory=1073741824,--strip-all)
