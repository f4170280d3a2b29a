// The scanf family. A checked function takes a size after each target of %c, %s and %[. The system
// reads the numbers.
#include <ctype.h>

#include "internal.h"

typedef struct {
  FILE* file;
  const char* text;  // if there is no file
  bool isChecked;
  int width;  // of the characters that %s stores
  int consumed;
  va_list arguments;
} Scan;

typedef struct {
  bool isStored;
  size_t limit;  // 0 if there is none
  const char* size;
  char letter;
  bool members[256];  // for %c, %s and %[
} Conversion;

typedef enum { kDone, kMismatch, kEndOfInput } Step;

static int peek(Scan* scan) {
  if (scan->file != NULL) return ungetc(getc(scan->file), scan->file);
  return scan->text[scan->consumed] == '\0' ? EOF : (unsigned char)scan->text[scan->consumed];
}

static void advance(Scan* scan) {
  if (scan->file != NULL) getc(scan->file);
  ++scan->consumed;
}

static void skipSpace(Scan* scan) {
  while (isspace(peek(scan))) advance(scan);
}

// Returns the size as the system writes it.
static const char* takeSize(const char** format) {
  static const char* const kSizes[][2] = {{"hh", "hh"}, {"h", "h"},    {"ll", "ll"}, {"l", "l"},
                                          {"w", "l"},   {"I64", "ll"}, {"I32", ""},  {"I", "ll"},
                                          {"z", "z"},   {"j", "j"},    {"t", "t"},   {"L", "L"}};
  for (size_t i = 0; i < _countof(kSizes); ++i) {
    size_t length = strlen(kSizes[i][0]);
    if (strncmp(*format, kSizes[i][0], length) == 0) return *format += length, kSizes[i][1];
  }
  return "";
}

// `set` follows the bracket. Returns what follows the set.
static const char* takeSet(const char* set, bool* members) {
  bool isInverted = *set == '^';
  const unsigned char* c = (const unsigned char*)set + isInverted;
  memset(members, isInverted, 256);
  for (bool isFirst = true; *c != '\0' && (isFirst || *c != ']'); isFirst = false) {
    bool isRange = c[1] == '-' && c[2] != ']' && c[2] != '\0';
    unsigned char other = isRange ? c[2] : c[0];
    for (int member = min(*c, other); member <= max(*c, other); ++member) {
      members[member] = !isInverted;
    }
    c += isRange ? 3 : 1;
  }
  return (const char*)c + (*c == ']');
}

static const char* takeConversion(const char* format, Conversion* conversion) {
  conversion->isStored = *format != '*';
  format += !conversion->isStored;
  for (conversion->limit = 0; isdigit(*format); ++format) {
    conversion->limit = conversion->limit * 10 + (*format - '0');
  }
  conversion->size = takeSize(&format);
  conversion->letter = *format;
  if (*format == '[') return takeSet(format + 1, conversion->members);
  memset(conversion->members, true, sizeof conversion->members);
  for (const char* c = " \t\n\v\f\r"; tolower(*format) == 's' && *c != '\0'; ++c) {
    conversion->members[(int)*c] = false;
  }
  return format + (*format != '\0');
}

static int widthOfTarget(const Scan* scan, const Conversion* conversion) {
  if (*conversion->size != '\0') return *conversion->size == 'l' ? kWide : kNarrow;
  return !isupper(conversion->letter) == (scan->width == kWide) ? kWide : kNarrow;
}

static Step scanCharacters(Scan* scan, const Conversion* conversion) {
  bool isString = tolower(conversion->letter) != 'c';
  int width = widthOfTarget(scan, conversion);
  void* to = conversion->isStored ? va_arg(scan->arguments, void*) : NULL;
  size_t room = to != NULL && scan->isChecked ? va_arg(scan->arguments, unsigned) : _TRUNCATE;
  size_t limit = conversion->limit != 0 ? conversion->limit : isString ? _TRUNCATE : 1;
  if (peek(scan) == EOF) return kEndOfInput;
  size_t length = 0;
  for (int c; length < limit && (c = peek(scan)) != EOF && conversion->members[c]; ++length) {
    advance(scan);
    if (length + isString >= room) {
      if (room > 0) setUnit(to, 0, width, 0);
      return kMismatch;
    }
    if (to != NULL) setUnit(to, length, width, c);
  }
  if (length == 0) return kMismatch;
  if (to != NULL && isString) setUnit(to, length, width, 0);
  return kDone;
}

static Step scanNumber(Scan* scan, const Conversion* conversion) {
  if (peek(scan) == EOF) return kEndOfInput;
  char format[40];
  snprintf(format, sizeof format, "%%%.0zu%s%c%%n", conversion->limit, conversion->size,
           conversion->letter);
  long double unwanted;
  void* to = conversion->isStored ? va_arg(scan->arguments, void*) : &unwanted;
  int length = 0;
  int count = scan->file != NULL ? fscanf(scan->file, format, to, &length)
                                 : sscanf(scan->text + scan->consumed, format, to, &length);
  scan->consumed += length;
  return count == 1 ? kDone : kMismatch;
}

static Step scanLiteral(Scan* scan, char wanted) {
  if (peek(scan) != (unsigned char)wanted) return peek(scan) == EOF ? kEndOfInput : kMismatch;
  advance(scan);
  return kDone;
}

static Step scanConversion(Scan* scan, Conversion* conversion) {
  char letter = conversion->letter;
  if (letter == '\0') return kMismatch;
  if (strchr("cC[n", letter) == NULL) skipSpace(scan);
  if (strchr("cCsS[", letter) != NULL) return scanCharacters(scan, conversion);
  if (strchr("diouxXaAeEfFgGp", letter) != NULL) return scanNumber(scan, conversion);
  if (letter == 'n' && conversion->isStored) *va_arg(scan->arguments, int*) = scan->consumed;
  conversion->isStored = false;
  return letter == 'n' ? kDone : scanLiteral(scan, letter);
}

static int scanNarrow(Scan scan, const char* format, va_list arguments) {
  va_copy(scan.arguments, arguments);
  int stored = 0;
  Step step = kDone;
  while (*format != '\0' && step == kDone) {
    char c = *format++;
    if (c == '%') {
      Conversion conversion;
      format = takeConversion(format, &conversion);
      step = scanConversion(&scan, &conversion);
      stored += step == kDone && conversion.isStored;
    } else if (isspace(c)) {
      skipSpace(&scan);
    } else {
      step = scanLiteral(&scan, c);
    }
  }
  va_end(scan.arguments);
  return step == kEndOfInput && stored == 0 ? EOF : stored;
}

// `text` and `format` have characters of the given width.
static int scanFrom(FILE* file, const void* text, const void* format, int width, bool isChecked,
                    va_list arguments) {
  Scan scan = {.file = file, .text = text, .isChecked = isChecked, .width = width};
  if (width == kNarrow) return scanNarrow(scan, format, arguments);
  char* narrowText = __spl_narrowCopy(text);
  char* narrowFormat = __spl_narrowCopy(format);
  scan.text = narrowText;
  int result = scanNarrow(scan, narrowFormat, arguments);
  free(narrowText);
  free(narrowFormat);
  return result;
}

#define SCANNERS(Char, isChecked, fromStdin, fromFile, fromText, listStdin, listFile, listText) \
  WEAK int listFile(FILE* file, const Char* format, va_list arguments) {                        \
    return scanFrom(file, NULL, format, sizeof *format, isChecked, arguments);                  \
  }                                                                                             \
  WEAK int listText(const Char* text, const Char* format, va_list arguments) {                  \
    return scanFrom(NULL, text, format, sizeof *format, isChecked, arguments);                  \
  }                                                                                             \
  WEAK int listStdin(const Char* format, va_list arguments) {                                   \
    return listFile(stdin, format, arguments);                                                  \
  }                                                                                             \
  WEAK int fromFile(FILE* file, const Char* format, ...) {                                      \
    WITH_ARGUMENTS_AFTER(format, listFile(file, format, arguments));                            \
  }                                                                                             \
  WEAK int fromText(const Char* text, const Char* format, ...) {                                \
    WITH_ARGUMENTS_AFTER(format, listText(text, format, arguments));                            \
  }                                                                                             \
  WEAK int fromStdin(const Char* format, ...) {                                                 \
    WITH_ARGUMENTS_AFTER(format, listFile(stdin, format, arguments));                           \
  }

#define UNCHECKED_SCANNERS(p)                                                              \
  SCANNERS(char, false, p##scanf, p##fscanf, p##sscanf, p##vscanf, p##vfscanf, p##vsscanf) \
  SCANNERS(wchar_t, false, p##wscanf, p##fwscanf, p##swscanf, p##vwscanf, p##vfwscanf, p##vswscanf)

// The system's header gives these functions other symbols, which depend on its version.
UNCHECKED_SCANNERS(__ms_)
UNCHECKED_SCANNERS(__ms___isoc99_)
UNCHECKED_SCANNERS(__ms___isoc23_)
SCANNERS(char, true, scanf_s, fscanf_s, sscanf_s, vscanf_s, vfscanf_s, vsscanf_s)
SCANNERS(wchar_t, true, wscanf_s, fwscanf_s, swscanf_s, vwscanf_s, vfwscanf_s, vswscanf_s)

static int scanPart(const char* text, size_t count, const char* format, bool isChecked,
                    va_list arguments) {
  char* part = strndup(text, count);
  int result = scanFrom(NULL, part, format, kNarrow, isChecked, arguments);
  free(part);
  return result;
}

WEAK int _snscanf(const char* text, size_t count, const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, scanPart(text, count, format, false, arguments));
}

WEAK int _snscanf_s(const char* text, size_t count, const char* format, ...) {
  WITH_ARGUMENTS_AFTER(format, scanPart(text, count, format, true, arguments));
}
