# spl_library(NAME [USES folder...] [LINKS library...] [SOURCES file...])
#
# Makes spl_NAME from the current folder: SOURCES, or else every .cpp file in and below it.
function(spl_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;LINKS;SOURCES")
  if(NOT arg_SOURCES)
    file(GLOB_RECURSE arg_SOURCES CONFIGURE_DEPENDS *.cpp)
  endif()
  add_library(spl_${name} STATIC ${arg_SOURCES})
  target_include_directories(spl_${name} PUBLIC "${PROJECT_SOURCE_DIR}")
  list(TRANSFORM arg_USES PREPEND spl_)
  target_link_libraries(spl_${name} PUBLIC ${arg_USES} ${arg_LINKS})
endfunction()

add_custom_target(spl_layers ALL
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}"
          -P "${CMAKE_CURRENT_LIST_DIR}/CheckLayers.cmake"
  COMMENT "Checking what each folder includes" VERBATIM)
