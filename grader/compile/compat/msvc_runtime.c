// Microsoft's library functions, linked into every submission.
//
// Each is weak, so a student's own version wins. Only ISO C is called from here, because any other
// name, such as read or write, may be the student's.
#include <conio.h>
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WEAK __attribute__((weak))
#define SAME_AS(name) __attribute__((weak, alias(#name)))

// What was printed before a crash is then not lost, as on a console.
__attribute__((constructor)) static void flushEachLine(void) { setvbuf(stdout, NULL, _IOLBF, 0); }

// On Windows too, a checked function ends the program when its buffer is too small.
static void requireRoom(const char* function, size_t needed, size_t room) {
  if (needed <= room) return;
  fprintf(stderr, "%s: the buffer is too small\n", function);
  abort();
}

// Files. Closing one twice does no harm on Windows, so the linker routes fopen and fclose here.

FILE* __real_fopen(const char* name, const char* mode);
int __real_fclose(FILE* file);
static FILE* lastClosed;

FILE* __wrap_fopen(const char* name, const char* mode) {
  FILE* file = __real_fopen(name, mode);
  if (file == lastClosed) lastClosed = NULL;
  return file;
}

int __wrap_fclose(FILE* file) {
  if (file == NULL || file == lastClosed) return EOF;
  lastClosed = file;
  return __real_fclose(file);
}

WEAK errno_t fopen_s(FILE** file, const char* name, const char* mode) {
  *file = fopen(name, mode);
  return *file == NULL ? errno : 0;
}

WEAK errno_t freopen_s(FILE** file, const char* name, const char* mode, FILE* old) {
  *file = freopen(name, mode, old);
  return *file == NULL ? errno : 0;
}

WEAK FILE* _fsopen(const char* name, const char* mode, int sharing) { return fopen(name, mode); }
WEAK int _flushall(void) { return fflush(NULL); }
int _fcloseall(void) SAME_AS(_flushall);

WEAK size_t fread_s(void* buffer, size_t room, size_t size, size_t count, FILE* file) {
  return fread(buffer, size, size != 0 && count > room / size ? room / size : count, file);
}

WEAK char* gets_s(char* buffer, size_t room) {
  if (fgets(buffer, (int)room, stdin) == NULL) return NULL;
  buffer[strcspn(buffer, "\n")] = '\0';
  return buffer;
}

// Formatted output.

#define WITH_ARGUMENTS_AFTER(last, call) \
  va_list arguments;                     \
  va_start(arguments, last);             \
  int result = call;                     \
  va_end(arguments);                     \
  return result

WEAK int vfprintf_s(FILE* file, const char* format, va_list arguments) {
  return vfprintf(file, format, arguments);
}

WEAK int vsprintf_s(char* buffer, size_t room, const char* format, va_list arguments) {
  int length = vsnprintf(buffer, room, format, arguments);
  requireRoom("sprintf_s", (size_t)length + 1, room);
  return length;
}

WEAK int printf_s(const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, vprintf(format, arguments));
}

WEAK int fprintf_s(FILE* file, const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, vfprintf(file, format, arguments));
}

WEAK int sprintf_s(char* buffer, size_t room, const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, vsprintf_s(buffer, room, format, arguments));
}

WEAK int _snprintf(char* buffer, size_t room, const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, vsnprintf(buffer, room, format, arguments));
}

WEAK int _snprintf_s(char* buffer, size_t room, size_t count, const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format,
                       vsnprintf(buffer, count < room ? count + 1 : room, format, arguments));
}

// Formatted input. A size follows each target of %c, %s and %[, and has to be taken out.

enum { kMaxTargets = 8 };

static void collectTargets(const char* format, va_list arguments, void** targets) {
  for (int count = 0; count < kMaxTargets && (format = strchr(format, '%')) != NULL;) {
    int isStored = format[1] != '*' && format[1] != '%';
    format += 1 + strspn(format + 1, "*0123456789hlLjzt");
    if (isStored) targets[count++] = va_arg(arguments, void*);
    if (isStored && *format != '\0' && strchr("cs[", *format)) (void)va_arg(arguments, unsigned);
    if (*format == '[') format = strchr(format + (format[1] == '^' ? 3 : 2), ']');
    if (format == NULL || *format++ == '\0') return;
  }
}

static int scanFrom(FILE* file, const char* text, const char* format, va_list arguments) {
  void* t[kMaxTargets] = {0};
  collectTargets(format, arguments, t);
  if (file != NULL) return fscanf(file, format, t[0], t[1], t[2], t[3], t[4], t[5], t[6], t[7]);
  return sscanf(text, format, t[0], t[1], t[2], t[3], t[4], t[5], t[6], t[7]);
}

WEAK int scanf_s(const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, scanFrom(stdin, NULL, format, arguments));
}

WEAK int fscanf_s(FILE* file, const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, scanFrom(file, NULL, format, arguments));
}

WEAK int sscanf_s(const char* text, const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, scanFrom(NULL, text, format, arguments));
}

// Strings.

WEAK size_t strnlen_s(const char* text, size_t room) {
  size_t length = 0;
  while (text != NULL && length < room && text[length] != '\0') ++length;
  return length;
}

static errno_t append(const char* function, char* to, size_t room, size_t used, const char* from,
                      size_t length) {
  requireRoom(function, used + length + 1, room);
  memmove(to + used, from, length);
  to[used + length] = '\0';
  return 0;
}

WEAK errno_t strcpy_s(char* to, size_t room, const char* from) {
  return append("strcpy_s", to, room, 0, from, strlen(from));
}

WEAK errno_t strcat_s(char* to, size_t room, const char* from) {
  return append("strcat_s", to, room, strlen(to), from, strlen(from));
}

WEAK errno_t strncpy_s(char* to, size_t room, const char* from, size_t count) {
  if (count == _TRUNCATE) count = room - 1;
  return append("strncpy_s", to, room, 0, from, strnlen_s(from, count));
}

WEAK errno_t strncat_s(char* to, size_t room, const char* from, size_t count) {
  if (count == _TRUNCATE) count = room - strlen(to) - 1;
  return append("strncat_s", to, room, strlen(to), from, strnlen_s(from, count));
}

WEAK errno_t memmove_s(void* to, size_t room, const void* from, size_t count) {
  requireRoom("memcpy_s", count, room);
  memmove(to, from, count);
  return 0;
}
errno_t memcpy_s(void* to, size_t room, const void* from, size_t count) SAME_AS(memmove_s);

WEAK errno_t strerror_s(char* to, size_t room, int error) {
  return strncpy_s(to, room, strerror(error), _TRUNCATE);
}

WEAK char* strtok_s(char* text, const char* separators, char** rest) {
  if (text == NULL) text = *rest;
  text += strspn(text, separators);
  *rest = text + strcspn(text, separators);
  if (*text == '\0') return NULL;
  if (**rest != '\0') *(*rest)++ = '\0';
  return text;
}

WEAK char* _strdup(const char* text) {
  char* copy = text == NULL ? NULL : malloc(strlen(text) + 1);
  return copy == NULL ? NULL : strcpy(copy, text);
}

WEAK int _strnicmp(const char* left, const char* right, size_t count) {
  for (; count > 0; --count, ++left, ++right) {
    int difference = tolower((unsigned char)*left) - tolower((unsigned char)*right);
    if (difference != 0 || *left == '\0') return difference;
  }
  return 0;
}
int strnicmp(const char* left, const char* right, size_t count) SAME_AS(_strnicmp);

WEAK int _stricmp(const char* left, const char* right) { return _strnicmp(left, right, _TRUNCATE); }
int stricmp(const char* left, const char* right) SAME_AS(_stricmp);
int _strcmpi(const char* left, const char* right) SAME_AS(_stricmp);
int strcmpi(const char* left, const char* right) SAME_AS(_stricmp);

static char* convert(char* text, int (*change)(int)) {
  for (char* c = text; *c != '\0'; ++c) *c = (char)change((unsigned char)*c);
  return text;
}

WEAK char* _strlwr(char* text) { return convert(text, tolower); }
WEAK char* _strupr(char* text) { return convert(text, toupper); }
char* strlwr(char* text) SAME_AS(_strlwr);
char* strupr(char* text) SAME_AS(_strupr);
WEAK errno_t _strlwr_s(char* text, size_t room) { return _strlwr(text) == NULL; }
WEAK errno_t _strupr_s(char* text, size_t room) { return _strupr(text) == NULL; }

// Characters and numbers.

WEAK int __iscsymf(int c) { return isalpha(c) || c == '_'; }
WEAK int __iscsym(int c) { return isalnum(c) || c == '_'; }
int iscsymf(int c) SAME_AS(__iscsymf);
int iscsym(int c) SAME_AS(__iscsym);

WEAK long long _atoi64(const char* text) { return strtoll(text, NULL, 10); }

WEAK errno_t _itoa_s(int value, char* to, size_t room, int base) {
  char digits[34] = {0};
  char* first = digits + sizeof digits - 1;
  int isNegative = base == 10 && value < 0;
  unsigned rest = isNegative ? 0U - (unsigned)value : (unsigned)value;
  do {
    *--first = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % base];
  } while ((rest /= base) != 0);
  if (isNegative) *--first = '-';
  return append("_itoa_s", to, room, 0, first, strlen(first));
}

WEAK char* _itoa(int value, char* to, int base) {
  _itoa_s(value, to, _TRUNCATE, base);
  return to;
}
char* itoa(int value, char* to, int base) SAME_AS(_itoa);

// The console. Every wait for a key ends at once, and system("pause") runs nothing.

WEAK int system(const char* command) { return 0; }
WEAK int _kbhit(void) { return 1; }
WEAK int _getch(void) { return '\r'; }
int kbhit(void) SAME_AS(_kbhit);
int getch(void) SAME_AS(_getch);
int _getche(void) SAME_AS(_getch);
int getche(void) SAME_AS(_getch);
