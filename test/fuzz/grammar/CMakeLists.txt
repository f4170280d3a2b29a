spl_fuzz_test(grammar reader_fuzzer.cpp FOLDERS grammar support
  SEEDS "${PROJECT_SOURCE_DIR}/docs/examples/grammars" -max_len=600
        "-dict=${CMAKE_CURRENT_SOURCE_DIR}/notation.dict")
