// Strings, narrow and wide. The two forms of a function share a body.
#include "internal.h"

// Comparisons give -1, 0 or 1, except those that ignore case.

static int signOf(int difference) { return (difference > 0) - (difference < 0); }

WEAK int __ms_strcmp(const char* left, const char* right) { return signOf(strcmp(left, right)); }
ALIAS(__ms_strcoll, __ms_strcmp);

WEAK int __ms_strncmp(const char* left, const char* right, size_t count) {
  return signOf(strncmp(left, right, count));
}

WEAK int __ms_memcmp(const void* left, const void* right, size_t count) {
  return signOf(memcmp(left, right, count));
}

static wchar_t lower(wchar_t c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }
static wchar_t upper(wchar_t c) { return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c; }
static wchar_t same(wchar_t c) { return c; }

static int compare(const void* left, const void* right, size_t count, int width,
                   wchar_t (*fold)(wchar_t)) {
  for (size_t i = 0; i < count; ++i) {
    int difference = (int)(fold(unitAt(left, i, width)) - fold(unitAt(right, i, width)));
    if (difference != 0 || unitAt(left, i, width) == 0) return difference;
  }
  return 0;
}

WEAK int __ms_wcscmp(const wchar_t* left, const wchar_t* right) {
  return signOf(compare(left, right, _TRUNCATE, kWide, same));
}

WEAK int __ms_wcsncmp(const wchar_t* left, const wchar_t* right, size_t count) {
  return compare(left, right, count, kWide, same);
}

WEAK int _stricmp(const char* left, const char* right) {
  return compare(left, right, _TRUNCATE, kNarrow, lower);
}
ALIAS(stricmp, _stricmp);
ALIAS(_strcmpi, _stricmp);
ALIAS(strcmpi, _stricmp);
ALIAS(_stricoll, _stricmp);

WEAK int _strnicmp(const char* left, const char* right, size_t count) {
  return compare(left, right, count, kNarrow, lower);
}
ALIAS(strnicmp, _strnicmp);

WEAK int _wcsicmp(const wchar_t* left, const wchar_t* right) {
  return compare(left, right, _TRUNCATE, kWide, lower);
}
ALIAS(wcsicmp, _wcsicmp);

WEAK int _wcsnicmp(const wchar_t* left, const wchar_t* right, size_t count) {
  return compare(left, right, count, kWide, lower);
}
ALIAS(wcsnicmp, _wcsnicmp);

WEAK int _memicmp(const void* left, const void* right, size_t count) {
  int difference = 0;
  for (size_t i = 0; i < count && difference == 0; ++i) {
    difference = compare((const char*)left + i, (const char*)right + i, 1, kNarrow, lower);
  }
  return difference;
}
ALIAS(memicmp, _memicmp);

// Copies may overlap, as in strcpy(text, text + 1).

WEAK void* __ms_memcpy(void* to, const void* from, size_t count) {
  return memmove(to, from, count);
}
WEAK char* __ms_strcpy(char* to, const char* from) { return memmove(to, from, strlen(from) + 1); }

WEAK wchar_t* __ms_wcscpy(wchar_t* to, const wchar_t* from) {
  return memmove(to, from, (wcslen(from) + 1) * kWide);
}

WEAK char* __ms_strncpy(char* to, const char* from, size_t count) {
  size_t length = lengthWithin(from, count, kNarrow);
  memmove(to, from, length);
  memset(to + length, 0, count - length);
  return to;
}

WEAK char* __ms_strncat(char* to, const char* from, size_t count) {
  size_t length = lengthWithin(from, count, kNarrow);
  ((char*)memmove(to + strlen(to), from, length))[length] = '\0';
  return to;
}

WEAK char* __ms_strcat(char* to, const char* from) {
  size_t length = strlen(from);
  return __ms_strncat(to, from, length);
}

// The checked copies.

typedef enum { kReplace, kAppend } Placing;

// `count` is _TRUNCATE to take what fits. Any other number is a limit, and what is within it must
// fit.
static errno_t copyChecked(const char* function, void* to, size_t room, const void* from,
                           size_t count, Placing placing, int width) {
  if (to == NULL || room == 0) return __spl_refuse(function, EINVAL);
  size_t used = placing == kAppend ? lengthWithin(to, room, width) : 0;
  size_t length = lengthWithin(from, count < room ? count : room, width);
  errno_t error = used + length >= room ? (count == _TRUNCATE ? STRUNCATE : ERANGE) : 0;
  if ((from == NULL && count != 0) || used == room) error = EINVAL;
  if (error != 0 && error != STRUNCATE) {
    setUnit(to, 0, width, 0);
    return __spl_refuse(function, error);
  }
  if (error == STRUNCATE) length = room - used - 1;
  if (length > 0) memmove((char*)to + used * width, from, length * width);
  setUnit(to, used + length, width, 0);
  return error;
}

#define CHECKED_COPIES(whole, counted, Char, placing)                               \
  WEAK errno_t whole(Char* to, size_t room, const Char* from) {                     \
    return copyChecked(#whole, to, room, from, _TRUNCATE - 1, placing, sizeof *to); \
  }                                                                                 \
  WEAK errno_t counted(Char* to, size_t room, const Char* from, size_t count) {     \
    return copyChecked(#counted, to, room, from, count, placing, sizeof *to);       \
  }

CHECKED_COPIES(strcpy_s, strncpy_s, char, kReplace)
CHECKED_COPIES(strcat_s, strncat_s, char, kAppend)
CHECKED_COPIES(wcscpy_s, wcsncpy_s, wchar_t, kReplace)
CHECKED_COPIES(wcscat_s, wcsncat_s, wchar_t, kAppend)

WEAK errno_t memmove_s(void* to, size_t room, const void* from, size_t count) {
  if (count == 0) return 0;
  if (to == NULL || from == NULL) return __spl_refuse("memmove_s", EINVAL);
  if (count > room) return __spl_refuse("memmove_s", ERANGE);
  memmove(to, from, count);
  return 0;
}

WEAK errno_t memcpy_s(void* to, size_t room, const void* from, size_t count) {
  if (count == 0) return 0;
  if (to == NULL) return __spl_refuse("memcpy_s", EINVAL);
  if (from == NULL || count > room) {
    memset(to, 0, room);
    return __spl_refuse("memcpy_s", from == NULL ? EINVAL : ERANGE);
  }
  memmove(to, from, count);
  return 0;
}

WEAK errno_t wmemmove_s(wchar_t* to, size_t room, const wchar_t* from, size_t count) {
  return memmove_s(to, room * kWide, from, count * kWide);
}
ALIAS(wmemcpy_s, wmemmove_s);

WEAK size_t strnlen_s(const char* text, size_t room) { return lengthWithin(text, room, kNarrow); }
WEAK size_t wcsnlen_s(const wchar_t* text, size_t room) { return lengthWithin(text, room, kWide); }

WEAK void* _memccpy(void* to, const void* from, int last, size_t count) {
  return memccpy(to, from, last, count);
}

WEAK char* _strdup(const char* text) { return text == NULL ? NULL : strdup(text); }
WEAK wchar_t* _wcsdup(const wchar_t* text) { return text == NULL ? NULL : wcsdup(text); }
ALIAS(__ms_strdup, _strdup);

WEAK char* strtok_s(char* text, const char* separators, char** rest) {
  if (text == NULL && *rest == NULL) return __spl_refuse("strtok_s", EINVAL), NULL;
  return strtok_r(text, separators, rest);
}

WEAK wchar_t* wcstok_s(wchar_t* text, const wchar_t* separators, wchar_t** rest) {
  return wcstok(text, separators, rest);
}

// Changes in place.

static errno_t convert(const char* function, void* text, size_t room, int width,
                       wchar_t (*change)(wchar_t)) {
  size_t length = lengthWithin(text, room, width);
  if (text == NULL) return __spl_refuse(function, EINVAL);
  if (length == room) return setUnit(text, 0, width, 0), __spl_refuse(function, EINVAL);
  for (size_t i = 0; i < length; ++i) setUnit(text, i, width, change(unitAt(text, i, width)));
  return 0;
}

#define CONVERSIONS(name, Char, change)                                 \
  WEAK errno_t name##_s(Char* text, size_t room) {                      \
    return convert(#name "_s", text, room, sizeof *text, change);       \
  }                                                                     \
  WEAK Char* name(Char* text) {                                         \
    return convert(#name, text, _TRUNCATE, sizeof *text, change), text; \
  }

CONVERSIONS(_strlwr, char, lower)
CONVERSIONS(_strupr, char, upper)
CONVERSIONS(_wcslwr, wchar_t, lower)
CONVERSIONS(_wcsupr, wchar_t, upper)
ALIAS(strlwr, _strlwr);
ALIAS(strupr, _strupr);

static void* reverse(void* text, int width) {
  for (size_t i = 0, end = lengthWithin(text, _TRUNCATE, width); i + 1 < end; ++i, --end) {
    wchar_t first = unitAt(text, i, width);
    setUnit(text, i, width, unitAt(text, end - 1, width));
    setUnit(text, end - 1, width, first);
  }
  return text;
}

WEAK char* _strrev(char* text) { return reverse(text, kNarrow); }
WEAK wchar_t* _wcsrev(wchar_t* text) { return reverse(text, kWide); }
ALIAS(strrev, _strrev);

WEAK char* _strnset(char* text, int c, size_t count) {
  return memset(text, c, lengthWithin(text, count, kNarrow));
}
ALIAS(strnset, _strnset);

WEAK char* _strset(char* text, int c) { return memset(text, c, strlen(text)); }
ALIAS(strset, _strset);

WEAK errno_t _strnset_s(char* text, size_t room, int c, size_t count) {
  errno_t error = convert("_strnset_s", text, room, kNarrow, same);
  if (error == 0) _strnset(text, c, count);
  return error;
}

WEAK errno_t _strset_s(char* text, size_t room, int c) { return _strnset_s(text, room, c, room); }
