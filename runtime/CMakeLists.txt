set(shared session.cpp reader.cpp word.cpp)
list(TRANSFORM shared PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/")

# For `spl run`. On any other system, the program that links this defines runtime/system.h.
set(system)
if(WIN32)
  set(system "${CMAKE_CURRENT_SOURCE_DIR}/windows.cpp")
elseif(CMAKE_SYSTEM_NAME STREQUAL Linux)
  set(system "${CMAKE_CURRENT_SOURCE_DIR}/linux.cpp")
endif()
spl_library(runtime SOURCES ${shared} "${CMAKE_CURRENT_SOURCE_DIR}/runtime.cpp" ${system})
set_source_files_properties(linux.cpp windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# For executables, it is compiled again for each target, and embedded in the back ends.
set(freestanding -std=c++20 -O2 -ffreestanding -fno-exceptions -fno-rtti -fno-stack-protector
  -fno-asynchronous-unwind-tables -fvisibility=hidden -ffunction-sections -fdata-sections -fno-ident
  -Wall -Wextra "-I${PROJECT_SOURCE_DIR}")
if(CMAKE_COMPILE_WARNING_AS_ERROR)
  list(APPEND freestanding -Werror)
endif()

include(direct/Images.cmake)
if(SPL_LLVM)
  include(Archives.cmake)
endif()
