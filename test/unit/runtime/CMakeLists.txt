# The portable part of the runtime, on a made-up system.
spl_unit_test(runtime)
target_sources(runtime_test PRIVATE
  "${PROJECT_SOURCE_DIR}/runtime/reader.cpp" "${PROJECT_SOURCE_DIR}/runtime/word.cpp")
target_include_directories(runtime_test PRIVATE "${PROJECT_SOURCE_DIR}")
