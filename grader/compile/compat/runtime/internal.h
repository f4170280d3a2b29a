// Microsoft's C library, as far as it differs from the system's. It is linked into every
// submission, and there is a file for each header.
//
// A function that both systems have is defined here as __ms_NAME, and NAME is renamed to that in
// the student's object files. So the system's own code, and the code here, still get the system's
// function. Every definition is weak, so that a student's own function of the same name wins.
#pragma once

#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WEAK __attribute__((weak))
#define ALIAS(name, original) \
  extern __typeof__(original)(name) __attribute__((weak, alias(#original)))

// The body of a function whose last parameter is `...`, given the call that takes `arguments`.
#define WITH_ARGUMENTS_AFTER(last, call) \
  va_list arguments;                     \
  va_start(arguments, last);             \
  int result = call;                     \
  va_end(arguments);                     \
  return result

// One body serves the narrow and the wide form of a function, given the size of a character.
enum { kNarrow = sizeof(char), kWide = sizeof(wchar_t) };

static inline wchar_t unitAt(const void* text, size_t index, int width) {
  return width == kWide ? ((const wchar_t*)text)[index] : ((const unsigned char*)text)[index];
}

static inline void setUnit(void* text, size_t index, int width, wchar_t value) {
  if (width == kWide) {
    ((wchar_t*)text)[index] = value;
  } else {
    ((char*)text)[index] = (char)value;
  }
}

static inline size_t lengthWithin(const void* text, size_t room, int width) {
  size_t length = 0;
  while (text != NULL && length < room && unitAt(text, length, width) != 0) ++length;
  return length;
}

// A wide character as the "C" locale writes it.
static inline char narrowed(wchar_t c) { return (unsigned)c <= 0xff ? (char)c : '?'; }

// Ends the program as a checked function does, unless it has set a handler. Returns `error`.
errno_t __spl_refuse(const char* function, errno_t error);

// The caller frees the copy.
char* __spl_narrowCopy(const wchar_t* text);

// The name under which this system knows the file. It is valid until the next call.
const char* __spl_localName(const char* name);

// Reading the file in text mode changes its length.
bool __spl_needsTranslation(int descriptor);

int __spl_print(FILE* file, const void* format, int width, va_list arguments);

FILE* __ms_fopen(const char* name, const char* mode);
FILE* __ms_freopen(const char* name, const char* mode, FILE* file);
char* __ms_strerror(int error);
void __ms_perror(const char* text);
int __ms_remove(const char* name);
int __ms_atoi(const char* text);
