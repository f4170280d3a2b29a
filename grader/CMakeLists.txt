find_package(LibArchive REQUIRED)
find_package(pugixml REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(Threads REQUIRED)
find_library(SPL_SECCOMP seccomp REQUIRED)

# The judge is a library of its own, so that a lit suite can carry it without the rest.
file(GLOB judge CONFIGURE_DEPENDS judge/*.cpp text.cpp)
list(FILTER judge EXCLUDE REGEX "_main\\.cpp$")
add_library(spl_judge STATIC ${judge})
target_link_libraries(spl_judge PUBLIC spl_support spl_lexer spl_parser)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${judge})
list(FILTER sources EXCLUDE REGEX "(_main|limited_run)\\.cpp$")
spl_library(grader USES support lexer parser SOURCES ${sources}
  LINKS spl_judge LibArchive::LibArchive pugixml::pugixml tomlplusplus::tomlplusplus
        Threads::Threads "${SPL_SECCOMP}")

file(GLOB compat CONFIGURE_DEPENDS compile/compat/*)
spl_embed(grader ${compat} report/report.html report/report.css report/report.js
  export/case.test.in export/lit.cfg.py.in export/lit_readme.txt export/run_autograder
  export/setup.sh)

add_executable(spl-judge judge/judge_main.cpp isolate/limited_run.cpp)
target_link_libraries(spl-judge PRIVATE spl_judge)
if(SPL_STATIC)
  target_link_options(spl-judge PRIVATE -static -s)
endif()

# A sandbox has no libraries and no /proc, so its supervisor is static and never sanitized.
add_executable(spl-supervisor isolate/supervisor_main.cpp isolate/limited_run.cpp)
target_include_directories(spl-supervisor PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(spl-supervisor PRIVATE -fno-sanitize=all)
target_link_options(spl-supervisor PRIVATE -fno-sanitize=all -static -s)

set_target_properties(spl-judge spl-supervisor PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${SPL_HELPER_DIR}")
add_dependencies(spl_grader spl-judge spl-supervisor)
