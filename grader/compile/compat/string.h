#pragma once
#pragma GCC system_header
#include_next <string.h>

#include <errno.h>

SPL_EXTERN errno_t(strcpy_s)(char* to, size_t room, const char* from);
SPL_EXTERN errno_t(strcat_s)(char* to, size_t room, const char* from);
SPL_EXTERN errno_t(strncpy_s)(char* to, size_t room, const char* from, size_t count);
SPL_EXTERN errno_t(strncat_s)(char* to, size_t room, const char* from, size_t count);
SPL_EXTERN errno_t(memcpy_s)(void* to, size_t room, const void* from, size_t count);
SPL_EXTERN errno_t(memmove_s)(void* to, size_t room, const void* from, size_t count);
SPL_EXTERN errno_t(strerror_s)(char* to, size_t room, int error);
SPL_EXTERN size_t(strnlen_s)(const char* text, size_t room);
SPL_EXTERN char*(strtok_s)(char* text, const char* separators, char** rest);
SPL_EXTERN char*(_strdup)(const char* text);
SPL_EXTERN int(_stricmp)(const char* left, const char* right);
SPL_EXTERN int(_strcmpi)(const char* left, const char* right);
SPL_EXTERN int(stricmp)(const char* left, const char* right);
SPL_EXTERN int(strcmpi)(const char* left, const char* right);
SPL_EXTERN int(_strnicmp)(const char* left, const char* right, size_t count);
SPL_EXTERN int(strnicmp)(const char* left, const char* right, size_t count);
SPL_EXTERN char*(_strlwr)(char* text);
SPL_EXTERN char*(_strupr)(char* text);
SPL_EXTERN char*(strlwr)(char* text);
SPL_EXTERN char*(strupr)(char* text);
SPL_EXTERN errno_t(_strlwr_s)(char* text, size_t room);
SPL_EXTERN errno_t(_strupr_s)(char* text, size_t room);

#ifdef __cplusplus
extern "C++" {
template <size_t Room>
errno_t strcpy_s(char (&to)[Room], const char* from) {
  return strcpy_s(to, Room, from);
}
template <size_t Room>
errno_t strcat_s(char (&to)[Room], const char* from) {
  return strcat_s(to, Room, from);
}
template <size_t Room>
errno_t strncpy_s(char (&to)[Room], const char* from, size_t count) {
  return strncpy_s(to, Room, from, count);
}
template <size_t Room>
errno_t strncat_s(char (&to)[Room], const char* from, size_t count) {
  return strncat_s(to, Room, from, count);
}
}
#else
// Both systems have these, but strict C hides them here.
extern char* strdup(const char* text);
extern size_t strnlen(const char* text, size_t room);
#endif
