cmake_minimum_required(VERSION 3.25)
project(spl VERSION 1.0.0 LANGUAGES C CXX
  DESCRIPTION "Compiler, grader and grammar workbench for Simple_PL1")

option(SPL_STATIC "Link statically, which is what makes spl start quickly" ON)
option(SPL_SANITIZE "Build everything with ASan and UBSan" OFF)
option(SPL_TESTS "Build the tests" ON)

include(cmake/Toolchain.cmake)
include(cmake/Library.cmake)
include(cmake/Embed.cmake)

foreach(folder support runtime lexer ast parser codegen/llvm grammar assignment grader driver packaging)
  add_subdirectory(${folder})
endforeach()

if(SPL_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
