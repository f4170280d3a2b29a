# spl_embed(NAME file...)
#
# Compiles files into the library spl_NAME. After #include "NAME/embedded.h", the bytes of
# report.css are the std::string_view spl::NAME::embedded::report_css.
function(spl_embed name)
  set(root "${CMAKE_CURRENT_BINARY_DIR}/embedded")
  set(writer "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/WriteLiteral.cmake")
  set(literals)
  set(declarations)
  set(definitions)
  foreach(file IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH file OUTPUT_VARIABLE path)
    cmake_path(GET path FILENAME id)
    string(MAKE_C_IDENTIFIER "${id}" id)
    set(literal "${root}/${id}.inc")
    add_custom_command(OUTPUT "${literal}"
      COMMAND "${CMAKE_COMMAND}" "-DINPUT=${path}" "-DOUTPUT=${literal}" -P "${writer}"
      DEPENDS "${path}" "${writer}" COMMENT "Embedding ${id}" VERBATIM)
    list(APPEND literals "${literal}")
    string(APPEND declarations "extern const std::string_view ${id};\n")
    string(APPEND definitions
      "alignas(16) static constexpr char ${id}_bytes[] =\n#include \"${id}.inc\"\n;\n"
      "const std::string_view ${id}(${id}_bytes, sizeof ${id}_bytes - 1);\n")
  endforeach()

  set(open "namespace spl::${name}::embedded {\n")
  file(CONFIGURE OUTPUT "${root}/${name}/embedded.h" @ONLY
    CONTENT "#pragma once\n#include <string_view>\n${open}${declarations}}\n")
  file(CONFIGURE OUTPUT "${root}/embedded.cpp" @ONLY CONTENT
    "#include \"${name}/embedded.h\"\n#pragma GCC diagnostic ignored \"-Woverlength-strings\"\n${open}${definitions}}\n")
  set_source_files_properties("${root}/embedded.cpp" PROPERTIES
    OBJECT_DEPENDS "${literals}" SKIP_UNITY_BUILD_INCLUSION ON)
  target_sources(spl_${name} PRIVATE "${root}/embedded.cpp")
  target_include_directories(spl_${name} PUBLIC "${root}")
endfunction()
