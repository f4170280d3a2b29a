if(SPL_GRADER)
  spl_fuzz_test(c_sources c_sources_fuzzer.cpp FOLDERS grader
    SEEDS "${PROJECT_SOURCE_DIR}/test/system/grader/Inputs/models" -max_len=600
          "-dict=${CMAKE_CURRENT_SOURCE_DIR}/c.dict")
endif()
