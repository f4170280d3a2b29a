# For the direct back end: the runtime as a flat image for each target. See image.h.
#
# Any compiler that can link for x86-64 Linux makes both images, whatever spl itself is built for.
# Without one they are empty, and `spl build` says that they were left out.

set(image_flags ${freestanding} -fPIE -mno-red-zone -fcf-protection=none -nostdlib -static
  -Wl,--gc-sections,--build-id=none,--oformat=binary)

function(spl_find_image_compiler)
  set(candidates clang++-19 clang++ x86_64-linux-gnu-g++ g++)
  if(NOT CMAKE_CROSSCOMPILING)
    list(PREPEND candidates "${CMAKE_CXX_COMPILER}")
  endif()
  set(probe "${CMAKE_CURRENT_BINARY_DIR}/probe.cpp")
  file(WRITE "${probe}" "#include <stdint.h>\nconstinit int64_t fits = __x86_64__ + __ELF__;\n"
                        "extern \"C\" void _start() {}\n")
  foreach(compiler IN LISTS candidates)
    foreach(options "--target=x86_64-linux-gnu;-fuse-ld=lld" -m64)
      execute_process(COMMAND "${compiler}" ${options} ${image_flags} "${probe}" -o "${probe}.bin"
        RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
      if(status STREQUAL 0)
        set(SPL_IMAGE_COMPILER "${compiler};${options}" CACHE STRING
          "The command that compiles and links the runtime of the direct back end")
        return()
      endif()
    endforeach()
  endforeach()
endfunction()

function(spl_runtime_image target)
  set(image "${CMAKE_CURRENT_BINARY_DIR}/${target}.image")
  set(images ${images} "${image}" PARENT_SCOPE)
  if(NOT SPL_IMAGE_COMPILER)
    message(WARNING "`spl build --backend=direct` will not be able to build for ${target}: "
      "its runtime needs clang++ with lld, or a g++ for x86-64 Linux, and neither was found.")
    file(CONFIGURE OUTPUT "${image}" CONTENT "")
    return()
  endif()
  set(sources ${shared} direct/entry_points.cpp direct/divide.s ${ARGN})
  file(GLOB headers CONFIGURE_DEPENDS *.h direct/*.h)
  add_custom_command(OUTPUT "${image}"
    COMMAND ${SPL_IMAGE_COMPILER} ${image_flags} -Wl,-T,direct/image.ld ${sources} -o "${image}"
    DEPENDS ${sources} ${headers} direct/image.ld
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    COMMENT "Linking the runtime for ${target}" VERBATIM)
endfunction()

if(NOT DEFINED SPL_IMAGE_COMPILER)
  spl_find_image_compiler()
endif()
spl_runtime_image(x86_64-linux linux.cpp)
spl_runtime_image(x86_64-windows windows.cpp direct/kernel32.s)
add_custom_target(spl_runtime_images DEPENDS ${images})
set(SPL_RUNTIME_IMAGES ${images} PARENT_SCOPE)
