# The toolchain file for the playground: clang, wasi-libc and libc++ as Debian packages them.
set(CMAKE_SYSTEM_NAME WASI)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
# CMake before 3.31 does not know this system, and looks for a description in Platform/.
list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}/wasm32")

set(CMAKE_C_COMPILER clang-19 CACHE STRING "")
set(CMAKE_CXX_COMPILER clang++-19 CACHE STRING "")
set(CMAKE_C_COMPILER_TARGET wasm32-wasi)
set(CMAKE_CXX_COMPILER_TARGET wasm32-wasi)

# Debian's libc++abi has no exceptions for this target. playground/core/exceptions.cpp adds them,
# so CMake's trial programs, which lack that file, are not linked.
set(CMAKE_CXX_FLAGS_INIT -fwasm-exceptions)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
