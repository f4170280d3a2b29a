# Settings for gcc and clang. Which compiler and linker, and -Werror, are left to the presets.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
# A folder is one translation unit in a unity build, so its heavy headers are compiled once.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wimplicit-fallthrough
  -Wno-missing-field-initializers -ffunction-sections -fdata-sections)
# clang 19 warns about a deprecated call inside libstdc++ 12's own std::stable_sort.
add_compile_options(-Wno-deprecated-declarations)
add_link_options(-Wl,--gc-sections)

set(SPL_SANITIZER_FLAGS -fsanitize=address,undefined -fno-sanitize-recover=all)
if(SPL_SANITIZE)
  add_compile_options(${SPL_SANITIZER_FLAGS})
  add_link_options(${SPL_SANITIZER_FLAGS})
endif()

# The build folder has the layout of an installation, so spl finds its helpers the same way in both.
set(SPL_BIN_DIR "${PROJECT_BINARY_DIR}/bin")
set(SPL_HELPER_DIR "${PROJECT_BINARY_DIR}/libexec/spl")
