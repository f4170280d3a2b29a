# The toolchain for spl.exe: clang and LLD, with MinGW-w64's headers and libraries.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
foreach(language C CXX)
  set(CMAKE_${language}_COMPILER_TARGET x86_64-w64-mingw32)
endforeach()
set(CMAKE_C_COMPILER clang-19)
set(CMAKE_CXX_COMPILER clang++-19)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

# gcc built MinGW's libstdc++, and gcc emulates thread-local storage there. The version is Windows
# 10 1809, the first with pseudoconsoles.
set(CMAKE_CXX_FLAGS_INIT
  "-femulated-tls -D_WIN32_WINNT=0x0A00 -DNTDDI_VERSION=0x0A000006 -DWIN32_LEAN_AND_MEAN")
# The stack is as large as on Linux, so that the same depth of nesting fits.
set(CMAKE_EXE_LINKER_FLAGS_INIT
  "-fuse-ld=lld -static -pthread -s -Wl,--stack,8388608 -Wl,--no-insert-timestamp")
