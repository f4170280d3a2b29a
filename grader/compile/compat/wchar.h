// Microsoft's <stdio.h>, <stdlib.h> and <string.h> declare their wide functions too, so they all
// include this.
#pragma once
#pragma GCC system_header
#include_next <wchar.h>

typedef struct _IO_FILE FILE;

SPL_BEGIN_C
errno_t(wcscpy_s)(wchar_t*, size_t, const wchar_t*);
errno_t(wcscat_s)(wchar_t*, size_t, const wchar_t*);
errno_t(wcsncpy_s)(wchar_t*, size_t, const wchar_t*, size_t);
errno_t(wcsncat_s)(wchar_t*, size_t, const wchar_t*, size_t);
errno_t(wmemcpy_s)(wchar_t*, size_t, const wchar_t*, size_t);
errno_t(wmemmove_s)(wchar_t*, size_t, const wchar_t*, size_t);
size_t(wcsnlen_s)(const wchar_t*, size_t);
wchar_t*(wcstok_s)(wchar_t*, const wchar_t*, wchar_t**);
wchar_t*(_wcsdup)(const wchar_t*);
int(_wcsicmp)(const wchar_t*, const wchar_t*);
int(wcsicmp)(const wchar_t*, const wchar_t*);
int(_wcsnicmp)(const wchar_t*, const wchar_t*, size_t);
int(wcsnicmp)(const wchar_t*, const wchar_t*, size_t);
wchar_t*(_wcslwr)(wchar_t*);
errno_t(_wcslwr_s)(wchar_t*, size_t);
wchar_t*(_wcsupr)(wchar_t*);
errno_t(_wcsupr_s)(wchar_t*, size_t);
wchar_t*(_wcsrev)(wchar_t*);

int(_wtoi)(const wchar_t*);
long(_wtol)(const wchar_t*);
long long(_wtoi64)(const wchar_t*);
double(_wtof)(const wchar_t*);
wchar_t*(_itow)(int, wchar_t*, int);
errno_t(_itow_s)(int, wchar_t*, size_t, int);
errno_t(mbstowcs_s)(size_t*, wchar_t*, size_t, const char*, size_t);
errno_t(wcstombs_s)(size_t*, char*, size_t, const wchar_t*, size_t);
int(_wsystem)(const wchar_t*);

FILE*(_wfopen)(const wchar_t*, const wchar_t*);
FILE*(_wfsopen)(const wchar_t*, const wchar_t*, int);
errno_t(_wfopen_s)(FILE**, const wchar_t*, const wchar_t*);
FILE*(_wfreopen)(const wchar_t*, const wchar_t*, FILE*);
errno_t(_wfreopen_s)(FILE**, const wchar_t*, const wchar_t*, FILE*);
int(_waccess)(const wchar_t*, int);
int(_wremove)(const wchar_t*);
void(_wperror)(const wchar_t*);
int(_putws)(const wchar_t*);

int(wprintf_s)(const wchar_t*, ...);
int(fwprintf_s)(FILE*, const wchar_t*, ...);
int(swprintf_s)(wchar_t*, size_t, const wchar_t*, ...);
int(_swprintf)(wchar_t*, const wchar_t*, ...);
int(_snwprintf)(wchar_t*, size_t, const wchar_t*, ...);
int(_snwprintf_s)(wchar_t*, size_t, size_t, const wchar_t*, ...);
int(_scwprintf)(const wchar_t*, ...);
int(vwprintf_s)(const wchar_t*, va_list);
int(vfwprintf_s)(FILE*, const wchar_t*, va_list);
int(vswprintf_s)(wchar_t*, size_t, const wchar_t*, va_list);
int(_vswprintf)(wchar_t*, const wchar_t*, va_list);
int(_vsnwprintf)(wchar_t*, size_t, const wchar_t*, va_list);
int(_vsnwprintf_s)(wchar_t*, size_t, size_t, const wchar_t*, va_list);
int(_vscwprintf)(const wchar_t*, va_list);
int(wscanf_s)(const wchar_t*, ...);
int(fwscanf_s)(FILE*, const wchar_t*, ...);
int(swscanf_s)(const wchar_t*, const wchar_t*, ...);

#ifndef __cplusplus
wchar_t*(wcsdup)(const wchar_t*);
size_t(wcsnlen)(const wchar_t*, size_t);
#endif
SPL_END_C

SPL_SIZED(wcscpy_s, wchar_t)
SPL_SIZED(wcscat_s, wchar_t)
SPL_SIZED(wcsncpy_s, wchar_t)
SPL_SIZED(wcsncat_s, wchar_t)
SPL_SIZED(swprintf_s, wchar_t)
