#pragma once
#pragma GCC system_header
#include <share.h>

SPL_BEGIN_C
int(_open)(const char*, int, ...);
int(_sopen)(const char*, int, int, ...);
errno_t(_sopen_s)(int*, const char*, int, int, int);
int(_creat)(const char*, int);
int(_close)(int);
int(_read)(int, void*, unsigned);
int(_write)(int, const void*, unsigned);
long(_lseek)(int, long, int);
long long(_lseeki64)(int, long long, int);
long(_tell)(int);
long long(_telli64)(int);
int(_eof)(int);
long(_filelength)(int);
long long(_filelengthi64)(int);
int(_setmode)(int, int);
int(_isatty)(int);
int(_commit)(int);
int(_dup)(int);
int(_dup2)(int, int);
int(_access)(const char*, int);
errno_t(_access_s)(const char*, int);
int(_unlink)(const char*);

// The older names, with the types that <unistd.h> gives them.
long(tell)(int);
int(eof)(int);
long(filelength)(int);
int(setmode)(int, int);
int(open)(const char*, int, ...);
#ifndef __cplusplus
int(close)(int);
long(read)(int, void*, size_t);
long(write)(int, const void*, size_t);
long(lseek)(int, long, int);
int(isatty)(int);
int(dup)(int);
int(dup2)(int, int);
int(unlink)(const char*);
int(access)(const char*, int);
#endif
SPL_END_C

#ifdef __cplusplus
#include <unistd.h>
#endif
