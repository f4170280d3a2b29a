spl_fuzz_test(front_end front_end_fuzzer.cpp FOLDERS parser ast lexer support runtime
  SEEDS "-dict=${CMAKE_CURRENT_SOURCE_DIR}/words.dict" -max_len=300)
