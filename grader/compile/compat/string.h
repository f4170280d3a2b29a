#pragma once
#pragma GCC system_header
#include_next <string.h>

#include <errno.h>
#include <wchar.h>

SPL_BEGIN_C
errno_t(strcpy_s)(char*, size_t, const char*);
errno_t(strcat_s)(char*, size_t, const char*);
errno_t(strncpy_s)(char*, size_t, const char*, size_t);
errno_t(strncat_s)(char*, size_t, const char*, size_t);
errno_t(memcpy_s)(void*, size_t, const void*, size_t);
errno_t(memmove_s)(void*, size_t, const void*, size_t);
size_t(strnlen_s)(const char*, size_t);
char*(strtok_s)(char*, const char*, char**);
char*(_strdup)(const char*);
void*(_memccpy)(void*, const void*, int, size_t);

errno_t(strerror_s)(char*, size_t, int);
char*(_strerror)(const char*);
errno_t(_strerror_s)(char*, size_t, const char*);

int(_stricmp)(const char*, const char*);
int(stricmp)(const char*, const char*);
int(_strcmpi)(const char*, const char*);
int(strcmpi)(const char*, const char*);
int(_stricoll)(const char*, const char*);
int(_strnicmp)(const char*, const char*, size_t);
int(strnicmp)(const char*, const char*, size_t);
int(_memicmp)(const void*, const void*, size_t);
int(memicmp)(const void*, const void*, size_t);

char*(_strlwr)(char*);
char*(strlwr)(char*);
errno_t(_strlwr_s)(char*, size_t);
char*(_strupr)(char*);
char*(strupr)(char*);
errno_t(_strupr_s)(char*, size_t);
char*(_strrev)(char*);
char*(strrev)(char*);
char*(_strset)(char*, int);
char*(strset)(char*, int);
errno_t(_strset_s)(char*, size_t, int);
char*(_strnset)(char*, int, size_t);
char*(strnset)(char*, int, size_t);
errno_t(_strnset_s)(char*, size_t, int, size_t);

#ifndef __cplusplus
// Both systems have these, but strict C hides them here.
char*(strdup)(const char*);
size_t(strnlen)(const char*, size_t);
void*(memccpy)(void*, const void*, int, size_t);
#endif
SPL_END_C

SPL_SIZED(strcpy_s, char)
SPL_SIZED(strcat_s, char)
SPL_SIZED(strncpy_s, char)
SPL_SIZED(strncat_s, char)
SPL_SIZED(strerror_s, char)
SPL_SIZED(_strlwr_s, char)
SPL_SIZED(_strupr_s, char)
