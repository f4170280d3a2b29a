#pragma once
#pragma GCC system_header
#include_next <stdio.h>

SPL_EXTERN errno_t(fopen_s)(FILE** file, const char* name, const char* mode);
SPL_EXTERN errno_t(freopen_s)(FILE** file, const char* name, const char* mode, FILE* old);
SPL_EXTERN FILE*(_fsopen)(const char* name, const char* mode, int sharing);
SPL_EXTERN size_t(fread_s)(void* buffer, size_t room, size_t size, size_t count, FILE* file);
SPL_EXTERN char*(gets_s)(char* buffer, size_t room);
SPL_EXTERN int(printf_s)(const char* format, ...);
SPL_EXTERN int(fprintf_s)(FILE* file, const char* format, ...);
SPL_EXTERN int(sprintf_s)(char* buffer, size_t room, const char* format, ...);
SPL_EXTERN int(_snprintf)(char* buffer, size_t room, const char* format, ...);
SPL_EXTERN int(_snprintf_s)(char* buffer, size_t room, size_t count, const char* format, ...);
SPL_EXTERN int(vfprintf_s)(FILE* file, const char* format, __builtin_va_list arguments);
SPL_EXTERN int(vsprintf_s)(char* buffer, size_t room, const char* format, __builtin_va_list list);
SPL_EXTERN int(scanf_s)(const char* format, ...);
SPL_EXTERN int(fscanf_s)(FILE* file, const char* format, ...);
SPL_EXTERN int(sscanf_s)(const char* text, const char* format, ...);
SPL_EXTERN int(_fcloseall)(void);
SPL_EXTERN int(_flushall)(void);

#ifdef __cplusplus
extern "C++" template <size_t Room, typename... Values>
int sprintf_s(char (&buffer)[Room], const char* format, Values... values) {
  return sprintf_s(buffer, Room, format, values...);
}
#endif
