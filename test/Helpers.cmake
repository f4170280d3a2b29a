# The kinds of test, for the CMakeLists.txt files below this folder.

set(SPL_LIT "${SPL_LLVM_ROOT}/build/utils/lit/lit.py")

# spl_unit_test(NAME library...): every .cpp file in the current folder, as one GoogleTest program.
function(spl_unit_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  target_compile_definitions(${name}_test PRIVATE SPL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # The code under test is optimised; optimising the tests would only slow the build.
  target_compile_options(${name}_test PRIVATE -O0)
  add_test(NAME unit.${name} COMMAND ${name}_test --gtest_brief=1)
endfunction()

# spl_script_test(NAME SCRIPT argument...): a Python script, with spl and LLVM's tools on PATH.
function(spl_script_test name script)
  cmake_path(ABSOLUTE_PATH script)
  add_test(NAME ${name} COMMAND "${SPL_PYTHON}" -B "${script}" ${ARGN})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "SPL_LIT=${SPL_LIT};SPL_BUILD_DIR=${PROJECT_BINARY_DIR}"
    ENVIRONMENT_MODIFICATION
      "PATH=path_list_prepend:${SPL_BIN_DIR};PATH=path_list_append:${SPL_LLVM_ROOT}/bin")
endfunction()

# spl_fuzz_test(NAME SOURCE FOLDERS folder... [SEEDS path...]): a libFuzzer target under ASan and
# UBSan, run briefly by CTest. The folders are compiled again for it, with instrumentation.
function(spl_fuzz_test name source)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "FOLDERS;SEEDS")
  add_executable(${name}_fuzzer ${source})
  spl_instrument(${name}_fuzzer)
  target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer ${SPL_SANITIZER_FLAGS})
  foreach(folder IN LISTS arg_FOLDERS)
    spl_instrumented_copy(${folder})
    target_link_libraries(${name}_fuzzer PRIVATE spl_${folder}_instrumented)
  endforeach()
  set(corpus "${CMAKE_CURRENT_BINARY_DIR}/${name}_corpus")
  file(MAKE_DIRECTORY "${corpus}")
  add_test(NAME fuzz.${name}
    COMMAND ${name}_fuzzer -seed=1 -max_total_time=10 -timeout=60 -len_control=0
            "${corpus}" ${arg_SEEDS})
endfunction()

function(spl_instrument target)
  target_compile_options(${target} PRIVATE -O1 -gline-tables-only -UNDEBUG -D_GLIBCXX_ASSERTIONS
    -fsanitize=fuzzer-no-link ${SPL_SANITIZER_FLAGS})
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(${target} PRIVATE fmt::fmt nlohmann_json::nlohmann_json "${SPL_UTF8PROC}")
endfunction()

function(spl_instrumented_copy folder)
  set(copy spl_${folder}_instrumented)
  if(TARGET ${copy})
    return()
  endif()
  get_target_property(sources spl_${folder} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  add_library(${copy} STATIC ${sources})
  spl_instrument(${copy})
  get_target_property(includes spl_${folder} INCLUDE_DIRECTORIES)
  target_include_directories(${copy} PUBLIC ${includes})
  target_compile_options(${copy} PRIVATE -Wno-c23-extensions)
  set_target_properties(${copy} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endfunction()
