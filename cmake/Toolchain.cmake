# Compiler settings, and the libraries that every folder shares.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
# A folder is one translation unit in a unity build, so its heavy headers are compiled once.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wimplicit-fallthrough -Werror
  -Wno-missing-field-initializers -ffunction-sections -fdata-sections)
# clang 19 warns about a deprecated call inside libstdc++ 12's own std::stable_sort.
add_compile_options(-Wno-deprecated-declarations)
add_link_options(-fuse-ld=lld -Wl,--gc-sections)

set(SPL_SANITIZER_FLAGS -fsanitize=address,undefined -fno-sanitize-recover=all)
if(SPL_SANITIZE)
  add_compile_options(${SPL_SANITIZER_FLAGS})
  add_link_options(${SPL_SANITIZER_FLAGS})
endif()

# The build folder has the layout of an installation, so spl finds its helpers the same way in both.
set(SPL_BIN_DIR "${PROJECT_BINARY_DIR}/bin")
set(SPL_HELPER_DIR "${PROJECT_BINARY_DIR}/libexec/spl")
set(SPL_LLVM_ROOT /usr/lib/llvm-19 CACHE PATH "Where LLVM 19, LLD and clang are installed")

find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_library(SPL_UTF8PROC libutf8proc.a REQUIRED)
find_program(SPL_PYTHON python3 HINTS /usr/bin REQUIRED)

# Debian ships no static fmt.
if(SPL_STATIC)
  set(SPL_FMT fmt::fmt-header-only)
else()
  set(SPL_FMT fmt::fmt)
endif()
