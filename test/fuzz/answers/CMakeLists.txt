spl_fuzz_test(answers answers_fuzzer.cpp FOLDERS assignment
  SEEDS -max_len=300 "-dict=${CMAKE_CURRENT_SOURCE_DIR}/answers.dict")
