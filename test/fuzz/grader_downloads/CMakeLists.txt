spl_fuzz_test(site_names site_names_fuzzer.cpp FOLDERS grader
  SEEDS "${CMAKE_CURRENT_SOURCE_DIR}/names" -max_len=300)
spl_fuzz_test(sheets sheets_fuzzer.cpp FOLDERS grader
  SEEDS "${CMAKE_CURRENT_SOURCE_DIR}/sheets" -max_len=600)
