// Read before every source file: the words that Microsoft's compiler knows without a header.
//
// The other headers here wrap the system's, and add a name only where Microsoft's header has it,
// so a student's own read, write or div collides with nothing. Function names are in parentheses
// to get past a student's macro of the same name.
#pragma GCC system_header

#define __cdecl
#define __stdcall
#define __fastcall
#define __declspec(attribute)
#define __pragma(text)
#define __forceinline inline
#define _inline inline
#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#define __FUNCSIG__ __func__
#define __debugbreak() __builtin_trap()
#define _In_
#define _In_z_
#define _In_opt_
#define _Out_
#define _Inout_
#define _Noreturn
#define _CrtSetDbgFlag(flags) 0
#define _CrtDumpMemoryLeaks() 0
#define _TRUNCATE ((__SIZE_TYPE__) - 1)

typedef int errno_t;
typedef __SIZE_TYPE__ rsize_t;
typedef __SIZE_TYPE__ size_t;

#ifdef __cplusplus
#define SPL_EXTERN extern "C"
// Microsoft's <iostream> brings all of these along.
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
#else
#define SPL_EXTERN extern
#endif
