# Packs what every student's build needs into the file ${kit}: the headers of compat/, its runtime
# as a library, and the names that the library defines. The runtime is compiled once, here, and
# without this build's options, since it is linked into other programs.
set(compat "${CMAKE_CURRENT_LIST_DIR}/compat")
set(staging "${CMAKE_CURRENT_BINARY_DIR}/kit")
set(kit "${CMAKE_CURRENT_BINARY_DIR}/kit.tar")
file(GLOB_RECURSE kit_headers CONFIGURE_DEPENDS "${compat}/*.h")
file(GLOB_RECURSE kit_files CONFIGURE_DEPENDS RELATIVE "${compat}" "${compat}/*")
list(FILTER kit_files EXCLUDE REGEX "^runtime/")
file(GLOB kit_sources CONFIGURE_DEPENDS "${compat}/runtime/*.c")

set(kit_objects)
foreach(source IN LISTS kit_sources)
  cmake_path(GET source STEM name)
  set(object "${CMAKE_CURRENT_BINARY_DIR}/msvc_${name}.o")
  add_custom_command(OUTPUT "${object}"
    COMMAND "${CMAKE_C_COMPILER}" -c -std=gnu17 -O1 -fno-builtin -fno-omit-frame-pointer
            -fasynchronous-unwind-tables -fno-stack-protector -U_FORTIFY_SOURCE -fsigned-char
            -Wall -Wextra -Wno-unused-parameter
            $<$<BOOL:${CMAKE_COMPILE_WARNING_AS_ERROR}>:-Werror>
            -I "${compat}" -include msvc_prelude.h "${source}" -o "${object}"
    DEPENDS "${source}" ${kit_headers}
    COMMENT "Compiling the stand-ins in ${name}.c" COMMAND_EXPAND_LISTS VERBATIM)
  list(APPEND kit_objects "${object}")
endforeach()

list(TRANSFORM kit_files PREPEND "${compat}/" OUTPUT_VARIABLE kit_paths)
add_custom_command(OUTPUT "${kit}"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${staging}"
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${compat}" "${staging}"
  COMMAND "${CMAKE_AR}" rcsD "${staging}/msvc.a" ${kit_objects}
  COMMAND "${CMAKE_NM}" -gj --defined-only "${staging}/msvc.a" > "${staging}/defined.txt"
  COMMAND "${CMAKE_COMMAND}" -E chdir "${staging}" "${CMAKE_COMMAND}" -E tar cf "${kit}"
          --format=gnutar --mtime=2000-01-01 ${kit_files} msvc.a defined.txt
  DEPENDS ${kit_objects} ${kit_paths}
  COMMENT "Packing the kit for students' builds" VERBATIM)
