// No guard around the system's header: the C++ library reads it more than once.
#pragma GCC system_header
#include_next <stdlib.h>

#ifndef _MAX_PATH
#include <errno.h>
#include <limits.h>
#include <wchar.h>

#define _MAX_PATH 260
#define _MAX_DRIVE 3
#define _MAX_DIR 256
#define _MAX_FNAME 256
#define _MAX_EXT 256
#define _WRITE_ABORT_MSG 1
#define _CALL_REPORTFAULT 2
#undef RAND_MAX
#define RAND_MAX 0x7fff

#ifndef _countof
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#endif
#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))
#ifndef __cplusplus
#define min(a, b) __min(a, b)
#define max(a, b) __max(a, b)
#endif

SPL_BEGIN_C
extern int __argc;
extern char** __argv;

char*(_itoa)(int, char*, int);
char*(itoa)(int, char*, int);
char*(_ltoa)(long, char*, int);
char*(ltoa)(long, char*, int);
char*(_ultoa)(unsigned long, char*, int);
char*(ultoa)(unsigned long, char*, int);
char*(_i64toa)(long long, char*, int);
char*(_ui64toa)(unsigned long long, char*, int);
errno_t(_itoa_s)(int, char*, size_t, int);
errno_t(_ltoa_s)(long, char*, size_t, int);
errno_t(_ultoa_s)(unsigned long, char*, size_t, int);
errno_t(_i64toa_s)(long long, char*, size_t, int);
errno_t(_ui64toa_s)(unsigned long long, char*, size_t, int);
long long(_atoi64)(const char*);
long long(_strtoi64)(const char*, char**, int);
unsigned long long(_strtoui64)(const char*, char**, int);
long long(_abs64)(long long);

void(qsort_s)(void*, size_t, size_t, int (*)(void*, const void*, const void*), void*);
void*(bsearch_s)(const void*, const void*, size_t, size_t, int (*)(void*, const void*, const void*),
                 void*);
errno_t(rand_s)(unsigned*);

errno_t(getenv_s)(size_t*, char*, size_t, const char*);
errno_t(_dupenv_s)(char**, size_t*, const char*);
char*(_fullpath)(char*, const char*, size_t);
void(_splitpath)(const char*, char*, char*, char*, char*);
errno_t(_splitpath_s)(const char*, char*, size_t, char*, size_t, char*, size_t, char*, size_t);

typedef void (*_invalid_parameter_handler)(const wchar_t*, const wchar_t*, const wchar_t*, unsigned,
                                           uintptr_t);
_invalid_parameter_handler(_set_invalid_parameter_handler)(_invalid_parameter_handler);
unsigned(_set_abort_behavior)(unsigned, unsigned);
void(_sleep)(unsigned long);
void(_exit)(int) __attribute__((__noreturn__));
SPL_END_C

#ifdef __cplusplus
extern "C++" template <size_t _Room>
errno_t _itoa_s(int __value, char (&__to)[_Room], int __base) {
  return _itoa_s(__value, __to, _Room, __base);
}
#endif
#endif
