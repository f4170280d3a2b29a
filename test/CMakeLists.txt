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

file(GLOB pages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/README.md"
  "${PROJECT_SOURCE_DIR}/docs/*.md")
foreach(page IN LISTS pages)
  cmake_path(GET page STEM name)
  spl_script_test(docs.${name} docs/check_examples.py "${page}")
endforeach()
