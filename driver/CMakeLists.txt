# The driver may use every folder, so there are no layers to check.
add_library(spl_driver STATIC command_line.cpp)
target_link_libraries(spl_driver PUBLIC spl_support CLI11::CLI11)
target_compile_definitions(spl_driver PRIVATE SPL_VERSION="${PROJECT_VERSION}"
  PUBLIC SPL_LLVM=$<BOOL:${SPL_LLVM}> SPL_GRADER=$<BOOL:${SPL_GRADER}>
         SPL_FOR_WINDOWS=$<BOOL:${WIN32}>)

# spl_executable(NAME FOLDER SOURCES pattern... LINKS library...)
function(spl_executable name folder)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "SOURCES;LINKS")
  file(GLOB sources CONFIGURE_DEPENDS ${arg_SOURCES})
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE spl_driver ${arg_LINKS})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${folder}")
endfunction()

spl_executable(spl "${SPL_BIN_DIR}"
  SOURCES spl_main.cpp scan_command.cpp parse_command.cpp run_command.cpp check_command.cpp
          build_command.cpp build_direct.cpp report.cpp grammar_*.cpp
          test_command.cpp suite_options.cpp
  LINKS spl_parser spl_direct spl_grammar spl_assignment)

set(quick spl)

if(SPL_LLVM)
  spl_executable(spl-build "${SPL_HELPER_DIR}"
    SOURCES build_*.cpp report.cpp
    LINKS spl_parser spl_direct spl_codegen)
  list(APPEND quick spl-build)
endif()

# These must start quickly.
if(SPL_STATIC)
  # A file that was written through a mapping stays cached in small pages, and then starts a tenth
  # slower than an installed copy of it.
  include(CheckLinkerFlag)
  check_linker_flag(CXX LINKER:--no-mmap-output-file SPL_LINKER_CAN_WRITE)
  foreach(name IN LISTS quick)
    target_link_options(${name} PRIVATE -static
      $<$<BOOL:${SPL_LINKER_CAN_WRITE}>:LINKER:--no-mmap-output-file>)
  endforeach()
endif()

if(SPL_GRADER)
  spl_executable(spl-grade "${SPL_HELPER_DIR}"
    SOURCES grade_*.cpp rescore_*.cpp suite_*.cpp
    LINKS spl_grader)
endif()
