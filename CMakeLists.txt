cmake_minimum_required(VERSION 3.25)
project(spl VERSION 1.0.0 LANGUAGES C CXX
  DESCRIPTION "Compiler, grader and grammar workbench for Simple_PL1")

include(cmake/Options.cmake)
include(cmake/Toolchain.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Library.cmake)
include(cmake/Embed.cmake)

# The portable core.
foreach(folder support runtime lexer ast parser codegen/direct grammar)
  add_subdirectory(${folder})
endforeach()

if(CMAKE_SYSTEM_NAME STREQUAL "WASI")
  add_subdirectory(playground)
  return()
endif()

add_subdirectory(assignment)
if(SPL_LLVM)
  add_subdirectory(codegen/llvm)
endif()
if(SPL_GRADER)
  add_subdirectory(grader)
endif()
add_subdirectory(driver)
if(NOT CMAKE_CROSSCOMPILING)
  add_subdirectory(packaging)
endif()

if(SPL_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
