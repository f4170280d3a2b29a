spl_fuzz_test(reader reader_fuzzer.cpp SEEDS -max_len=256)
target_sources(reader_fuzzer PRIVATE "${PROJECT_SOURCE_DIR}/runtime/reader.cpp"
  "${PROJECT_SOURCE_DIR}/runtime/word.cpp" "${PROJECT_SOURCE_DIR}/test/unit/runtime/fake_system.cpp")
