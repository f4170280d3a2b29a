# The kinds of test, for the CMakeLists.txt files below this folder.

set(SPL_LIT "${SPL_LLVM_ROOT}/build/utils/lit/lit.py")

# spl_unit_test(NAME library...): every .cpp file in the current folder, as one GoogleTest program.
# The grader's and the judge's read what students wrote, so they always run under ASan and UBSan.
function(spl_unit_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE GTest::gmock GTest::gtest_main)
  if(name MATCHES "^(grader|assignment)")
    spl_sanitize(${name}_test)
    spl_link_sanitized(${name}_test ${ARGN})
  else()
    target_link_libraries(${name}_test PRIVATE ${ARGN})
  endif()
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

# spl_needs_wine(TEST...): the tests run while the build's own Wine server is up.
# Wine starts its debugger on a crash even where Windows would start none, so that is turned off.
set(SPL_WINE_ENVIRONMENT "WINEPREFIX=${CMAKE_CURRENT_BINARY_DIR}/wine" WINEDEBUG=-all
  "WINEDLLOVERRIDES=mscoree,mshtml,winedbg.exe=")
function(spl_needs_wine)
  set_property(TEST ${ARGN} APPEND PROPERTY FIXTURES_REQUIRED wine)
  set_property(TEST ${ARGN} APPEND PROPERTY ENVIRONMENT ${SPL_WINE_ENVIRONMENT})
endfunction()

# spl_fuzz_test(NAME SOURCE FOLDERS folder... [SEEDS path...]): a libFuzzer target under ASan and
# UBSan, run briefly by CTest. It links the sanitized copies of the folders and of what they use.
function(spl_fuzz_test name source)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "FOLDERS;SEEDS")
  add_executable(${name}_fuzzer ${source})
  spl_sanitize(${name}_fuzzer)
  target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
  list(TRANSFORM arg_FOLDERS PREPEND spl_)
  spl_link_sanitized(${name}_fuzzer ${arg_FOLDERS})
  set(corpus "${CMAKE_CURRENT_BINARY_DIR}/${name}_corpus")
  file(MAKE_DIRECTORY "${corpus}")
  add_test(NAME fuzz.${name}
    COMMAND ${name}_fuzzer -seed=1 -max_total_time=10 -timeout=60 -len_control=0
            "${corpus}" ${arg_SEEDS})
endfunction()

function(spl_sanitize target)
  target_compile_options(${target} PRIVATE -O1 -gline-tables-only -UNDEBUG -D_GLIBCXX_ASSERTIONS
    -fsanitize=fuzzer-no-link ${SPL_SANITIZER_FLAGS})
  target_link_options(${target} PRIVATE ${SPL_SANITIZER_FLAGS})
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
endfunction()

# Links the libraries, with a sanitized copy in place of each of ours.
function(spl_link_sanitized target)
  foreach(library IN LISTS ARGN)
    if(library MATCHES "^spl_")
      spl_sanitized_copy(${library})
      string(APPEND library _sanitized)
    elseif(library STREQUAL "fmt::fmt-header-only")
      set(library fmt::fmt)  # compiled already, which saves time
    endif()
    target_link_libraries(${target} PUBLIC "${library}")
  endforeach()
endfunction()

function(spl_sanitized_copy library)
  set(copy ${library}_sanitized)
  if(TARGET ${copy})
    return()
  endif()
  get_target_property(folder ${library} SOURCE_DIR)
  get_target_property(listed ${library} SOURCES)
  list(FILTER listed INCLUDE REGEX "\\.cpp$")
  set(sources)
  foreach(source IN LISTS listed)
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY "${folder}")
    list(APPEND sources "${source}")
  endforeach()
  add_library(${copy} STATIC ${sources})
  spl_sanitize(${copy})
  foreach(property INCLUDE_DIRECTORIES INTERFACE_INCLUDE_DIRECTORIES COMPILE_DEFINITIONS)
    get_property(value TARGET ${library} PROPERTY ${property})
    set_property(TARGET ${copy} APPEND PROPERTY ${property} ${value})
  endforeach()
  get_property(uses TARGET ${library} PROPERTY LINK_LIBRARIES)
  spl_link_sanitized(${copy} ${uses})
  add_dependencies(${copy} ${library})  # which makes the generated sources
  set_target_properties(${copy} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endfunction()
