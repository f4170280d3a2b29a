#pragma once
#pragma GCC system_header
// The system's position in a file is a structure, and Microsoft's is a number.
#define fpos_t __system_fpos_t
#define fgetpos __system_fgetpos
#define fsetpos __system_fsetpos
#include_next <stdio.h>
#undef fpos_t
#undef fgetpos
#undef fsetpos

#include <wchar.h>

typedef long long fpos_t;
#define L_tmpnam_s L_tmpnam

SPL_BEGIN_C
errno_t(fopen_s)(FILE**, const char*, const char*);
errno_t(freopen_s)(FILE**, const char*, const char*, FILE*);
FILE*(_fsopen)(const char*, const char*, int);
FILE*(_fdopen)(int, const char*);
errno_t(tmpfile_s)(FILE**);
errno_t(tmpnam_s)(char*, size_t);
int(_fileno)(FILE*);
int(_fcloseall)(void);
int(_flushall)(void);
int(flushall)(void);
int(_unlink)(const char*);
errno_t(clearerr_s)(FILE*);

int(fgetpos)(FILE*, fpos_t*);
int(fsetpos)(FILE*, const fpos_t*);
int(_fseeki64)(FILE*, long long, int);
long long(_ftelli64)(FILE*);

size_t(fread_s)(void*, size_t, size_t, size_t, FILE*);
char*(gets_s)(char*, size_t);
int(_fgetchar)(void);
int(fgetchar)(void);
int(_fputchar)(int);
int(fputchar)(int);
#define _lock_file(file) ((void)(file))
#define _unlock_file(file) ((void)(file))
#define _fgetc_nolock fgetc
#define _getc_nolock getc
#define _getchar_nolock getchar
#define _ungetc_nolock ungetc
#define _fputc_nolock fputc
#define _putc_nolock putc
#define _putchar_nolock putchar
#define _fread_nolock fread
#define _fwrite_nolock fwrite

int(printf_s)(const char*, ...);
int(fprintf_s)(FILE*, const char*, ...);
int(sprintf_s)(char*, size_t, const char*, ...);
int(_snprintf)(char*, size_t, const char*, ...);
int(_snprintf_s)(char*, size_t, size_t, const char*, ...);
int(_scprintf)(const char*, ...);
int(vprintf_s)(const char*, va_list);
int(vfprintf_s)(FILE*, const char*, va_list);
int(vsprintf_s)(char*, size_t, const char*, va_list);
int(_vsnprintf)(char*, size_t, const char*, va_list);
int(vsnprintf_s)(char*, size_t, size_t, const char*, va_list);
int(_vsnprintf_s)(char*, size_t, size_t, const char*, va_list);
int(_vscprintf)(const char*, va_list);

int(scanf_s)(const char*, ...);
int(fscanf_s)(FILE*, const char*, ...);
int(sscanf_s)(const char*, const char*, ...);
int(_snscanf)(const char*, size_t, const char*, ...);
int(_snscanf_s)(const char*, size_t, const char*, ...);
int(vscanf_s)(const char*, va_list);
int(vfscanf_s)(FILE*, const char*, va_list);
int(vsscanf_s)(const char*, const char*, va_list);

#ifndef __cplusplus
FILE*(fdopen)(int, const char*);
int(fileno)(FILE*);
#endif
SPL_END_C

SPL_SIZED(gets_s, char)
SPL_SIZED(sprintf_s, char)
SPL_SIZED(_snprintf_s, char)
SPL_SIZED(vsprintf_s, char)
SPL_SIZED(vsnprintf_s, char)
