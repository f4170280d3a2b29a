# The libraries that more than one folder uses.

set(CMAKE_FIND_PACKAGE_TARGETS_GLOBAL ON)  # The tests link a folder's libraries too.
find_program(SPL_PYTHON python3 HINTS /usr/bin REQUIRED NO_CMAKE_FIND_ROOT_PATH)

# spl_header_library(TARGET HEADER): a library that is used as headers alone, so that one installed
# copy serves every target. Only its own folder is put on the include path, because the rest of
# /usr/include would hide a foreign target's C library.
function(spl_header_library target header)
  cmake_path(GET header PARENT_PATH folder)
  string(MAKE_C_IDENTIFIER "SPL_${folder}_INCLUDE_DIR" found)
  find_path(${found} "${header}" PATHS /usr/local/include /usr/include
    REQUIRED NO_CMAKE_FIND_ROOT_PATH)
  set(links "${PROJECT_BINARY_DIR}/third-party")
  file(MAKE_DIRECTORY "${links}")
  file(CREATE_LINK "${${found}}/${folder}" "${links}/${folder}" SYMBOLIC)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE "${links}")
endfunction()

if(CMAKE_CROSSCOMPILING)
  spl_header_library(fmt::fmt-header-only fmt/format.h)
  target_compile_definitions(fmt::fmt-header-only INTERFACE FMT_HEADER_ONLY=1)
  spl_header_library(nlohmann_json::nlohmann_json nlohmann/json.hpp)
  spl_header_library(CLI11::CLI11 CLI/CLI.hpp)
else()
  find_package(fmt 9 REQUIRED)
  find_package(nlohmann_json 3.11 REQUIRED)
  find_package(CLI11 2.1 REQUIRED)
endif()
spl_header_library(spl::toml toml++/toml.h)

# Debian ships no static fmt.
if(SPL_STATIC OR CMAKE_CROSSCOMPILING)
  set(SPL_FMT fmt::fmt-header-only)
else()
  set(SPL_FMT fmt::fmt)
endif()

if(SPL_LLVM)
  find_package(LLVM 19.1 REQUIRED CONFIG HINTS ${SPL_LLVM_ROOT})
  set(SPL_LLVM_ROOT "${LLVM_INSTALL_PREFIX}")
endif()
