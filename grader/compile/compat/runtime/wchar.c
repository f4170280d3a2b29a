// Wide characters in files, names and numbers. In the "C" locale each is one byte. The wide string,
// printf and scanf functions are with their narrow twins.
#include <io.h>

#include "internal.h"

char* __spl_narrowCopy(const wchar_t* text) {
  if (text == NULL) return NULL;
  size_t size = wcslen(text) + 1;
  char* copy = malloc(size);
  for (size_t i = 0; i < size; ++i) copy[i] = narrowed(text[i]);
  return copy;
}

static void freeCopy(char** copy) { free(*copy); }

// Declares `name`, a narrow copy of `text` that lasts to the end of the block.
#define NARROW(name, text) __attribute__((cleanup(freeCopy))) char* name = __spl_narrowCopy(text)

// Streams are never made wide, so narrow and wide functions mix.

WEAK wint_t __ms_fgetwc(FILE* file) { return (wint_t)getc(file); }
WEAK wint_t __ms_getwchar(void) { return (wint_t)getchar(); }
WEAK wint_t __ms_ungetwc(wint_t c, FILE* file) { return (wint_t)ungetc((int)c, file); }
WEAK wint_t __ms_fputwc(wchar_t c, FILE* file) {
  return putc(narrowed(c), file) < 0 ? WEOF : (wint_t)c;
}
WEAK wint_t __ms_putwchar(wchar_t c) { return __ms_fputwc(c, stdout); }
ALIAS(__ms_getwc, __ms_fgetwc);
ALIAS(__ms_putwc, __ms_fputwc);
// The linker sends the C++ library's wcin and wcout here.
ALIAS(__wrap_getwc, __ms_fgetwc);
ALIAS(__wrap_ungetwc, __ms_ungetwc);
ALIAS(__wrap_putwc, __ms_fputwc);

WEAK wchar_t* __ms_fgetws(wchar_t* to, int room, FILE* file) {
  int length = 0;
  for (int c = 0; length + 1 < room && c != '\n' && (c = getc(file)) != EOF;) to[length++] = c;
  if (length == 0 && room != 1) return NULL;
  to[length] = 0;
  return to;
}

WEAK int __ms_fputws(const wchar_t* text, FILE* file) {
  return fwprintf_s(file, L"%s", text) < 0 ? EOF : 0;
}

WEAK int _putws(const wchar_t* text) { return wprintf_s(L"%s\n", text) < 0 ? EOF : 0; }

WEAK void _wperror(const wchar_t* text) {
  NARROW(narrow, text);
  __ms_perror(narrow);
}

// Files by name.

WEAK errno_t _wfreopen_s(FILE** file, const wchar_t* name, const wchar_t* mode, FILE* old) {
  NARROW(narrowName, name);
  NARROW(narrowMode, mode);
  *file =
      old != NULL ? __ms_freopen(narrowName, narrowMode, old) : __ms_fopen(narrowName, narrowMode);
  return *file == NULL ? errno : 0;
}

WEAK FILE* _wfreopen(const wchar_t* name, const wchar_t* mode, FILE* file) {
  _wfreopen_s(&file, name, mode, file);
  return file;
}

WEAK errno_t _wfopen_s(FILE** file, const wchar_t* name, const wchar_t* mode) {
  return _wfreopen_s(file, name, mode, NULL);
}

WEAK FILE* _wfopen(const wchar_t* name, const wchar_t* mode) { return _wfreopen(name, mode, NULL); }

WEAK FILE* _wfsopen(const wchar_t* name, const wchar_t* mode, int sharing) {
  return _wfreopen(name, mode, NULL);
}

WEAK int _waccess(const wchar_t* name, int mode) {
  NARROW(narrow, name);
  return _access(narrow, mode);
}

WEAK int _wremove(const wchar_t* name) {
  NARROW(narrow, name);
  return __ms_remove(narrow);
}

WEAK int _wsystem(const wchar_t* command) { return command == NULL; }

// Conversions.

static errno_t convertChecked(const char* function, size_t* converted, void* to, size_t room,
                              int toWidth, const void* from, size_t count) {
  int fromWidth = toWidth == kWide ? kNarrow : kWide;
  size_t length = lengthWithin(from, to == NULL ? _TRUNCATE : count, fromWidth);
  errno_t error = to == NULL || length < room ? 0 : count == _TRUNCATE ? STRUNCATE : ERANGE;
  if (error != 0) length = error == STRUNCATE ? room - 1 : 0;
  for (size_t i = 0; to != NULL && i <= length; ++i) {
    setUnit(to, i, toWidth, i < length ? (unsigned char)narrowed(unitAt(from, i, fromWidth)) : 0);
  }
  if (converted != NULL) *converted = error == ERANGE ? 0 : length + 1;
  return error == ERANGE ? __spl_refuse(function, ERANGE) : error;
}

WEAK errno_t mbstowcs_s(size_t* converted, wchar_t* to, size_t room, const char* from,
                        size_t count) {
  return convertChecked("mbstowcs_s", converted, to, room, kWide, from, count);
}

WEAK errno_t wcstombs_s(size_t* converted, char* to, size_t room, const wchar_t* from,
                        size_t count) {
  return convertChecked("wcstombs_s", converted, to, room, kNarrow, from, count);
}

WEAK int _wtoi(const wchar_t* text) {
  NARROW(narrow, text);
  return __ms_atoi(narrow);
}

WEAK long _wtol(const wchar_t* text) { return wcstol(text, NULL, 10); }
WEAK long long _wtoi64(const wchar_t* text) { return wcstoll(text, NULL, 10); }
WEAK double _wtof(const wchar_t* text) { return wcstod(text, NULL); }

WEAK errno_t _itow_s(int value, wchar_t* to, size_t room, int base) {
  char digits[34];
  _itoa_s(value, digits, sizeof digits, base);
  return convertChecked("_itow_s", NULL, to, room, kWide, digits, sizeof digits);
}

WEAK wchar_t* _itow(int value, wchar_t* to, int base) { return _itow_s(value, to, 34, base), to; }
