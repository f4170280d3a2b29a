# What to build. The defaults suit the machine; the presets state their choices.
include(CheckLinkerFlag)

# The LLVM back end and the grader need Linux.
set(native_linux OFF)
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CMAKE_CROSSCOMPILING)
  set(native_linux ON)
endif()

if(native_linux AND NOT DEFINED SPL_LLVM)
  find_package(LLVM 19.1 CONFIG QUIET HINTS ${SPL_LLVM_ROOT})
  if(NOT LLVM_FOUND)
    message(NOTICE "LLVM 19 was not found, so spl will have only its direct back end. "
                   "To add it: -DSPL_LLVM=ON -DLLVM_DIR=FOLDER_OF_LLVMConfig.cmake")
  endif()
endif()
if(NOT DEFINED SPL_STATIC)
  check_linker_flag(CXX -static SPL_CAN_LINK_STATICALLY)
endif()

option(SPL_LLVM "Build the LLVM back end" ${LLVM_FOUND})
option(SPL_GRADER "Build the commands for a class, which need the sandbox" ${native_linux})
option(SPL_STATIC "Link statically, which makes spl start quickly" ${SPL_CAN_LINK_STATICALLY})
option(SPL_SANITIZE "Build everything with ASan and UBSan" OFF)
option(SPL_TESTS "Build the tests, which need clang, LLVM and the grader" OFF)

if(SPL_TESTS AND NOT (SPL_LLVM AND SPL_GRADER))
  message(FATAL_ERROR "SPL_TESTS needs SPL_LLVM and SPL_GRADER. scripts/test runs all tests.")
endif()
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release or Debug" FORCE)
endif()
