// Read before every source file: what Microsoft's compiler knows without a header, and the types
// that all of its headers bring.
//
// The other headers here wrap the system's, and add a name only where Microsoft's header has it,
// so a student's own read, write or div collides with nothing. To get past a student's macros,
// function names are in parentheses and parameters have no names.
#pragma GCC system_header

// A student's tests of _WIN32 and the like are redirected to these, which system headers ignore.
#define __ms_WIN32 1
#define __ms_WIN64 1
#define __ms_M_X64 100
#define __ms_M_AMD64 100
#define __ms_MSC_VER 1940
#define __ms_MSC_FULL_VER 194000000
#define __ms_MSC_EXTENSIONS 1

// The same pointer, but the compiler no longer knows what it points to.
#define __ms_unseen(...)                                     \
  ({                                                         \
    __typeof__((__VA_ARGS__) + 0) __pointer = (__VA_ARGS__); \
    __pointer;                                               \
  })

#define __cdecl
#define _cdecl
#define __stdcall
#define _stdcall
#define __fastcall
#define __vectorcall
#define __unaligned
#define __declspec(attribute)
#define __pragma(text)
#define __assume(condition) ((void)0)
#define __noop(...) ((void)0)
#define __forceinline inline
#define _inline inline
#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#define _int64 long long
#define __FUNCSIG__ __PRETTY_FUNCTION__
#define __debugbreak() __builtin_trap()
#define _Noreturn
#define _TRUNCATE ((__SIZE_TYPE__)(-1))
#define RSIZE_MAX (__SIZE_MAX__ >> 1)

typedef int errno_t;
typedef __SIZE_TYPE__ rsize_t;
typedef __SIZE_TYPE__ size_t;
typedef __PTRDIFF_TYPE__ ptrdiff_t;
typedef __INTPTR_TYPE__ intptr_t;
typedef __UINTPTR_TYPE__ uintptr_t;
typedef __builtin_va_list va_list;
typedef long time_t;

#include <sal.h>

#ifndef __cplusplus
typedef __WCHAR_TYPE__ wchar_t;
#define __try if (1)
#define __except(filter) else
#define SPL_C_LINKAGE
#define SPL_BEGIN_C
#define SPL_END_C
#define SPL_SIZED(name, Char)
#else
#define SPL_C_LINKAGE extern "C"
#define SPL_BEGIN_C extern "C" {
#define SPL_END_C }
// In C++, a checked function takes the size of an array from its type.
#define SPL_SIZED(name, Char)                                                                  \
  extern "C++" template <size_t _Room, typename... _Rest>                                      \
  auto name(Char(&__to)[_Room], _Rest... __rest) -> decltype(name(&*__to, _Room, __rest...)) { \
    return name(&*__to, _Room, __rest...);                                                     \
  }

// Microsoft's <iostream> brings all of these along, and more: see msvc_cpp_library.h.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cctype>
#include <climits>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>
#include <string>
#endif
