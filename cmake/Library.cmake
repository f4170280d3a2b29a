# spl_library(NAME [USES folder...] [LINKS library...] [SOURCES file...])
#
# Makes spl_NAME from the current folder: SOURCES, or else every .cpp file in and below it. The
# build fails if the folder includes a header from a folder that USES does not list.
function(spl_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;LINKS;SOURCES")
  file(GLOB_RECURSE code CONFIGURE_DEPENDS *.cpp *.h)
  if(NOT arg_SOURCES)
    set(arg_SOURCES ${code})
    list(FILTER arg_SOURCES INCLUDE REGEX "\\.cpp$")
  endif()

  set(checker "${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake")
  set(allowed ${name} ${arg_USES})
  list(JOIN allowed "|" allowed)
  add_custom_command(OUTPUT layers.checked
    COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}" "-DALLOWED=${allowed}"
            -P "${checker}"
    COMMAND "${CMAKE_COMMAND}" -E touch layers.checked
    DEPENDS ${code} "${checker}"
    COMMENT "Checking what ${name}/ includes" VERBATIM)

  add_library(spl_${name} STATIC ${arg_SOURCES} layers.checked)
  target_include_directories(spl_${name} PUBLIC "${PROJECT_SOURCE_DIR}")
  list(TRANSFORM arg_USES PREPEND spl_)
  target_link_libraries(spl_${name} PUBLIC ${arg_USES} ${arg_LINKS})
endfunction()
