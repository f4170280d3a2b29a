// No include guard: the C++ library reads the system's header more than once.
#pragma GCC system_header
#include_next <stdlib.h>

#include <errno.h>
#include <limits.h>

#ifndef _countof
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#endif
#define _MAX_PATH 260
#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))

SPL_EXTERN char*(_itoa)(int value, char* to, int base);
SPL_EXTERN char*(itoa)(int value, char* to, int base);
SPL_EXTERN errno_t(_itoa_s)(int value, char* to, size_t room, int base);
SPL_EXTERN long long(_atoi64)(const char* text);

#ifndef __cplusplus
#define min(a, b) __min(a, b)
#define max(a, b) __max(a, b)
#endif
