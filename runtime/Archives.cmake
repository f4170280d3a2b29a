# For the LLVM back end: lib/spl/TARGET/libspl_runtime.a.
set(tools "${SPL_LLVM_ROOT}/bin")

function(spl_runtime_archive target triple system)
  set(members)
  foreach(source IN LISTS shared ITEMS runtime.cpp ${system} start.cpp)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source STEM stem)
    set(object "${CMAKE_CURRENT_BINARY_DIR}/${target}/${stem}.o")
    add_custom_command(OUTPUT "${object}"
      COMMAND "${tools}/clang++" --target=${triple} ${freestanding} -nostdlibinc
              -MD -MF "${object}.d" -c "${source}" -o "${object}"
      DEPENDS "${source}" DEPFILE "${object}.d" VERBATIM)
    list(APPEND members "${object}")
  endforeach()
  set(archive "${PROJECT_BINARY_DIR}/lib/spl/${target}/libspl_runtime.a")
  set(embeddable "${CMAKE_CURRENT_BINARY_DIR}/${target}.a")
  # L takes in the members of an import library instead of nesting it.
  add_custom_command(OUTPUT "${archive}" "${embeddable}"
    COMMAND "${CMAKE_COMMAND}" -E rm -f "${archive}"
    COMMAND "${tools}/llvm-ar" qcsDL "${archive}" ${members} ${ARGN}
    COMMAND "${CMAKE_COMMAND}" -E copy "${archive}" "${embeddable}"
    DEPENDS ${members} ${ARGN} VERBATIM)
  set(archives ${archives} "${embeddable}" PARENT_SCOPE)
endfunction()

set(imports "${CMAKE_CURRENT_BINARY_DIR}/kernel32.lib")
add_custom_command(OUTPUT "${imports}"
  COMMAND "${tools}/llvm-dlltool" -m i386:x86-64 -d "${CMAKE_CURRENT_SOURCE_DIR}/kernel32.def"
          -l "${imports}"
  DEPENDS kernel32.def VERBATIM)

spl_runtime_archive(x86_64-linux x86_64-pc-linux-gnu linux.cpp)
spl_runtime_archive(aarch64-linux aarch64-unknown-linux-gnu linux.cpp)
spl_runtime_archive(x86_64-windows x86_64-pc-windows-msvc windows.cpp "${imports}")
add_custom_target(spl_runtime_archives DEPENDS ${archives})
set(SPL_RUNTIME_ARCHIVES ${archives} PARENT_SCOPE)
