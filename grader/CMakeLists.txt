find_package(LibArchive REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_library(SPL_SECCOMP seccomp REQUIRED)
find_library(SPL_UNARR unarr REQUIRED)
find_library(SPL_RE2 re2 REQUIRED)
find_library(SPL_UTF8PROC NAMES libutf8proc.a utf8proc REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "_main\\.cpp$|/isolate/inside/|/compile/compat/")
spl_library(grader USES support assignment SOURCES ${sources}
  LINKS LibArchive::LibArchive pugixml::pugixml Threads::Threads "${SPL_SECCOMP}" "${SPL_RE2}"
        "${SPL_UNARR}" "${SPL_UTF8PROC}")

# The lookout is linked into students' programs, as if it were a part of the C library.
add_library(spl_lookout OBJECT isolate/inside/lookout.cpp)
target_include_directories(spl_lookout PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(spl_lookout PRIVATE -O1 -g0 -fno-sanitize=all -fno-lto -fno-exceptions
  -fno-builtin -fasynchronous-unwind-tables)
set(lookout "${CMAKE_CURRENT_BINARY_DIR}/lookout.o")
add_custom_command(OUTPUT "${lookout}"
  COMMAND "${CMAKE_COMMAND}" -E copy $<TARGET_OBJECTS:spl_lookout> "${lookout}"
  DEPENDS spl_lookout $<TARGET_OBJECTS:spl_lookout> VERBATIM)

include(compile/kit.cmake)

# A file is embedded under its name alone, so no two may share one.
file(GLOB templates CONFIGURE_DEPENDS report/* export/*)
list(FILTER templates EXCLUDE REGEX "\\.(cpp|h)$")
spl_embed(grader "${kit}" ${templates} "${lookout}")

add_executable(spl-judge export/judge_main.cpp isolate/inside/child.cpp
  isolate/inside/limited_run.cpp)
target_link_libraries(spl-judge PRIVATE spl_assignment)
if(SPL_STATIC)
  target_link_options(spl-judge PRIVATE -static -s)
endif()

# A sandbox has no libraries and no /proc, so its supervisor is static and never sanitized.
file(GLOB inside CONFIGURE_DEPENDS isolate/inside/*.cpp)
list(FILTER inside EXCLUDE REGEX "/lookout\\.cpp$")
add_executable(spl-supervisor ${inside})
target_include_directories(spl-supervisor PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(spl-supervisor PRIVATE -fno-sanitize=all)
target_link_options(spl-supervisor PRIVATE -fno-sanitize=all -static -s)

set_target_properties(spl-judge spl-supervisor PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${SPL_HELPER_DIR}")
add_dependencies(spl_grader spl-judge spl-supervisor)
