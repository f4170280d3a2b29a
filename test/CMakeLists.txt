find_package(GTest REQUIRED)
include(Helpers.cmake)

# Each folder under unit/, fuzz/ and system/ that has a CMakeLists.txt registers its own tests.
file(GLOB lists CONFIGURE_DEPENDS unit/*/CMakeLists.txt fuzz/*/CMakeLists.txt
  system/*/CMakeLists.txt)
foreach(list IN LISTS lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()

configure_file(lit/lit.site.cfg.py.in lit/lit.site.cfg.py @ONLY)
file(GLOB suites CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/lit" lit/*)
list(FILTER suites EXCLUDE REGEX "\\.|^Inputs$")
foreach(suite IN LISTS suites)
  add_test(NAME lit.${suite}
    COMMAND "${SPL_PYTHON}" "${SPL_LIT}" -sv "${CMAKE_CURRENT_BINARY_DIR}/lit/${suite}")
endforeach()

foreach(target aarch64-linux x86_64-windows)
  add_test(NAME lit.execution.${target} COMMAND "${SPL_PYTHON}" "${SPL_LIT}" -sv -Dtarget=${target}
    "${CMAKE_CURRENT_BINARY_DIR}/lit/execution")
endforeach()

# Wine gets a folder and a server of its own, which stays up between programs.
add_test(NAME wine.start COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/wine-server" start)
add_test(NAME wine.stop COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/wine-server" stop)
set_tests_properties(wine.start PROPERTIES FIXTURES_SETUP wine)
set_tests_properties(wine.stop PROPERTIES FIXTURES_CLEANUP wine)
spl_needs_wine(lit.execution.x86_64-windows)
set_tests_properties(wine.start wine.stop PROPERTIES ENVIRONMENT "${SPL_WINE_ENVIRONMENT}")

file(GLOB pages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/README.md"
  "${PROJECT_SOURCE_DIR}/docs/*.md")
foreach(page IN LISTS pages)
  cmake_path(GET page STEM name)
  spl_script_test(docs.${name} docs/check_examples.py "${page}")
endforeach()
