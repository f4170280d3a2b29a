// The printf family, narrow and wide. The whole text is made before any of it is stored, so the
// buffer may be among the arguments, as in sprintf_s(word, size, "%s%c", word, c).
#include <math.h>

#include "internal.h"

typedef struct {
  wchar_t* units;
  size_t length;
  size_t room;
  wchar_t first[256];
} Text;

static void put(Text* text, wchar_t unit) {
  if (text->length == text->room) {
    wchar_t* larger = malloc((text->room *= 2) * kWide);
    if (larger == NULL) abort();
    memcpy(larger, text->units, text->length * kWide);
    if (text->units != text->first) free(text->units);
    text->units = larger;
  }
  text->units[text->length++] = unit;
}

static int finish(Text* text, int result) {
  if (text->units != text->first) free(text->units);
  return result;
}

// The format, and the place in it.
typedef struct {
  const void* text;
  int width;
  size_t at;
} Format;

static wchar_t peek(const Format* format) {
  return unitAt(format->text, format->at, format->width);
}

static bool take(Format* format, const char* letters) {
  size_t count = 0;
  for (; letters[count] != '\0'; ++count) {
    if (unitAt(format->text, format->at + count, format->width) != (wchar_t)letters[count]) {
      return false;
    }
  }
  format->at += count;
  return true;
}

static int takeNumber(Format* format, va_list* arguments) {
  if (take(format, "*")) return va_arg(*arguments, int);
  unsigned number = 0;
  for (; peek(format) >= '0' && peek(format) <= '9'; ++format->at) {
    number = number * 10 + (peek(format) - '0');
  }
  return (int)number;
}

typedef enum { kPlain, kByte, kShort, kLong, kLongLong, kLongDouble } Size;

typedef struct {
  char flags[8];
  int width;
  int precision;  // negative if there is none
  Size size;
  wchar_t letter;
} Conversion;

static void addFlag(Conversion* conversion, char flag) {
  if (strchr(conversion->flags, flag) == NULL) conversion->flags[strlen(conversion->flags)] = flag;
}

static Size takeSize(Format* format) {
  if (take(format, "hh")) return kByte;
  if (take(format, "h")) return kShort;
  if (take(format, "I32")) return kPlain;
  if (take(format, "ll") || take(format, "I64") || take(format, "I")) return kLongLong;
  if (take(format, "z") || take(format, "j") || take(format, "t")) return kLongLong;
  if (take(format, "l") || take(format, "w")) return kLong;
  return take(format, "L") ? kLongDouble : kPlain;
}

static Conversion takeConversion(Format* format, va_list* arguments) {
  Conversion conversion = {.precision = -1};
  for (; peek(format) > 0 && peek(format) < 0x80 && strchr("-+ #0", peek(format)); ++format->at) {
    addFlag(&conversion, (char)peek(format));
  }
  conversion.width = takeNumber(format, arguments);
  if (conversion.width < 0) {
    addFlag(&conversion, '-');
    conversion.width = -conversion.width;
  }
  if (take(format, ".")) conversion.precision = takeNumber(format, arguments);
  conversion.size = takeSize(format);
  conversion.letter = peek(format);
  format->at += conversion.letter != 0;
  return conversion;
}

// Unlike the system's, Microsoft's pads a string with zeros too.
static void putField(Text* text, const Conversion* conversion, const void* field, size_t length,
                     int width) {
  bool isLeft = strchr(conversion->flags, '-') != NULL;
  wchar_t filler = strchr(conversion->flags, '0') != NULL ? '0' : ' ';
  for (size_t i = length; !isLeft && i < (size_t)conversion->width; ++i) put(text, filler);
  for (size_t i = 0; i < length; ++i) put(text, unitAt(field, i, width));
  for (size_t i = length; isLeft && i < (size_t)conversion->width; ++i) put(text, ' ');
}

// %s is as wide as the format, %S is the other kind, and h, l or w says which outright.
static int widthOfArgument(const Conversion* conversion, int formatWidth) {
  if (conversion->size == kShort || conversion->size == kLong) {
    return conversion->size == kLong ? kWide : kNarrow;
  }
  return (conversion->letter >= 'a') == (formatWidth == kWide) ? kWide : kNarrow;
}

static void putString(Text* text, const Conversion* conversion, const void* string, int width) {
  if (string == NULL) string = "(null)", width = kNarrow;
  size_t limit = conversion->precision < 0 ? _TRUNCATE : (size_t)conversion->precision;
  putField(text, conversion, string, lengthWithin(string, limit, width), width);
}

// The system spells numbers. The arguments are the width, the precision and the value.
static void putNumber(Text* text, const Conversion* conversion, const char* size, ...) {
  char format[20] = "%";
  char letter[] = {(char)conversion->letter, '\0'};
  strcat(strcat(strcat(strcat(format, conversion->flags), "*.*"), size), letter);
  char usual[64];
  va_list arguments;
  va_start(arguments, size);
  int length = vsnprintf(usual, sizeof usual, format, arguments);
  va_end(arguments);
  char* digits = length < (int)sizeof usual ? usual : malloc((size_t)length + 1);
  if (digits == NULL) abort();
  if (digits != usual) {
    va_start(arguments, size);
    vsprintf(digits, format, arguments);
    va_end(arguments);
  }
  for (int i = 0; i < length; ++i) put(text, digits[i]);
  if (digits != usual) free(digits);
}

static void putInteger(Text* text, const Conversion* conversion, va_list* arguments) {
  bool isSigned = conversion->letter == 'd' || conversion->letter == 'i';
  long long value = conversion->size >= kLong ? va_arg(*arguments, long long)
                                              : (long long)va_arg(*arguments, unsigned);
  // On Windows an int does for %ld. Here it comes without its sign in the upper half.
  if (isSigned && conversion->size <= kLong && value >> 32 == 0) value = (int)value;
  if (conversion->size == kShort) value = isSigned ? (short)value : (unsigned short)value;
  if (conversion->size == kByte) value = isSigned ? (signed char)value : (unsigned char)value;
  putNumber(text, conversion, "ll", conversion->width, conversion->precision, value);
}

static void putReal(Text* text, const Conversion* conversion, va_list* arguments) {
  long double value = conversion->size == kLongDouble ? va_arg(*arguments, long double)
                                                      : va_arg(*arguments, double);
  if (isnan(value) && signbit(value)) return putField(text, conversion, "-nan(ind)", 9, kNarrow);
  putNumber(text, conversion, "L", conversion->width, conversion->precision, value);
}

static void putConversion(Text* text, Conversion conversion, int formatWidth, va_list* arguments) {
  int width = widthOfArgument(&conversion, formatWidth);
  wchar_t letter = conversion.letter;
  if (letter == 0) return;
  if (letter == 's' || letter == 'S') {
    putString(text, &conversion, va_arg(*arguments, const void*), width);
  } else if (letter == 'c' || letter == 'C') {
    wchar_t c = va_arg(*arguments, int) & (width == kWide ? 0xffff : 0xff);
    putField(text, &conversion, &c, 1, kWide);
  } else if (wcschr(L"diouxX", letter) != NULL) {
    putInteger(text, &conversion, arguments);
  } else if (wcschr(L"aAeEfFgG", letter) != NULL) {
    putReal(text, &conversion, arguments);
  } else if (letter == 'p') {
    conversion.letter = 'X';
    putNumber(text, &conversion, "ll", conversion.width, 16, va_arg(*arguments, long long));
  } else if (letter == 'n') {
    *va_arg(*arguments, int*) = (int)text->length;
  } else {
    put(text, letter);
  }
}

static void compose(Text* text, const void* formatText, int width, va_list given) {
  text->units = text->first;
  text->length = 0;
  text->room = _countof(text->first);
  Format format = {formatText, width, 0};
  va_list arguments;
  va_copy(arguments, given);
  for (wchar_t unit; (unit = peek(&format)) != 0;) {
    ++format.at;
    if (unit == '%') {
      putConversion(text, takeConversion(&format, &arguments), width, &arguments);
    } else {
      put(text, unit);
    }
  }
  va_end(arguments);
}

// To a stream. It is never made wide, so narrow and wide output mix.

int __spl_print(FILE* file, const void* format, int width, va_list arguments) {
  Text text;
  compose(&text, format, width, arguments);
  char* bytes = (char*)text.units;
  for (size_t i = 0; i < text.length; ++i) bytes[i] = narrowed(text.units[i]);
  return finish(&text, fwrite(bytes, 1, text.length, file) == text.length ? (int)text.length : -1);
}

#define STREAM_PRINTERS(Char, toStdout, toFile, listToStdout, listToFile)                 \
  WEAK int listToFile(FILE* file, const Char* format, va_list arguments) {                \
    return __spl_print(file, format, sizeof *format, arguments);                          \
  }                                                                                       \
  WEAK int listToStdout(const Char* format, va_list arguments) {                          \
    return __spl_print(stdout, format, sizeof *format, arguments);                        \
  }                                                                                       \
  WEAK int toFile(FILE* file, const Char* format, ...) {                                  \
    WITH_ARGUMENTS_AFTER(format, __spl_print(file, format, sizeof *format, arguments));   \
  }                                                                                       \
  WEAK int toStdout(const Char* format, ...) {                                            \
    WITH_ARGUMENTS_AFTER(format, __spl_print(stdout, format, sizeof *format, arguments)); \
  }

STREAM_PRINTERS(char, __ms_printf, __ms_fprintf, __ms_vprintf, __ms_vfprintf)
STREAM_PRINTERS(char, printf_s, fprintf_s, vprintf_s, vfprintf_s)
STREAM_PRINTERS(wchar_t, __ms_wprintf, __ms_fwprintf, __ms_vwprintf, __ms_vfwprintf)
STREAM_PRINTERS(wchar_t, wprintf_s, fwprintf_s, vwprintf_s, vfwprintf_s)

// To a buffer. The functions differ in what they do when the text does not fit.

typedef enum {
  kCutAndMeasure,  // snprintf: end it, and return the whole length
  kCutAndFail,     // end it, and return -1
  kFillAndFail,    // _snprintf: use the last place for text too, and return -1
  kRefuse,         // sprintf_s
} Overflow;

static int store(void* to, size_t room, Overflow overflow, const void* format, int width,
                 va_list arguments) {
  Text text;
  compose(&text, format, width, arguments);
  size_t limit = overflow == kFillAndFail || room == 0 ? room : room - 1;
  bool fits = text.length <= limit;
  size_t count = fits ? text.length : overflow == kRefuse ? 0 : limit;
  for (size_t i = 0; i < count; ++i) {
    setUnit(to, i, width, width == kWide ? text.units[i] : narrowed(text.units[i]));
  }
  if (count < room) setUnit(to, count, width, 0);
  if (!fits && overflow == kRefuse) __spl_refuse("sprintf_s", ERANGE);
  bool measures = overflow == kCutAndMeasure || (to == NULL && room == 0 && overflow != kRefuse);
  return finish(&text, fits || measures ? (int)text.length : -1);
}

static int storeAtMost(void* to, size_t room, size_t count, const void* format, int width,
                       va_list arguments) {
  if (count < room) return store(to, count + 1, kCutAndFail, format, width, arguments);
  return store(to, room, count == _TRUNCATE ? kCutAndFail : kRefuse, format, width, arguments);
}

// `parameters` come before the format, and `call` is given `format` and `arguments`.
#define UNPACKED(...) __VA_ARGS__
#define BUFFER_PRINTERS(Char, name, listName, parameters, call)                                 \
  WEAK int listName(UNPACKED parameters const Char* format, va_list arguments) { return call; } \
  WEAK int name(UNPACKED parameters const Char* format, ...) { WITH_ARGUMENTS_AFTER(format, call); }
#define STORE(to, room, overflow) store(to, room, overflow, format, sizeof *format, arguments)
#define UNBOUNDED(Char, name, listName) \
  BUFFER_PRINTERS(Char, name, listName, (Char * to, ), STORE(to, _TRUNCATE, kCutAndMeasure))
#define BOUNDED(Char, name, listName, overflow) \
  BUFFER_PRINTERS(Char, name, listName, (Char * to, size_t room, ), STORE(to, room, overflow))
#define COUNTED(Char, name, listName)                                             \
  BUFFER_PRINTERS(Char, name, listName, (Char * to, size_t room, size_t count, ), \
                  storeAtMost(to, room, count, format, sizeof *format, arguments))
#define MEASURING(Char, name, listName) \
  BUFFER_PRINTERS(Char, name, listName, (), STORE(NULL, 0, kCutAndMeasure))

UNBOUNDED(char, __ms_sprintf, __ms_vsprintf)
UNBOUNDED(wchar_t, _swprintf, _vswprintf)
BOUNDED(char, __ms_snprintf, __ms_vsnprintf, kCutAndMeasure)
BOUNDED(wchar_t, __ms_swprintf, __ms_vswprintf, kCutAndFail)
BOUNDED(char, _snprintf, _vsnprintf, kFillAndFail)
BOUNDED(wchar_t, _snwprintf, _vsnwprintf, kFillAndFail)
BOUNDED(char, sprintf_s, vsprintf_s, kRefuse)
BOUNDED(wchar_t, swprintf_s, vswprintf_s, kRefuse)
COUNTED(char, _snprintf_s, _vsnprintf_s)
COUNTED(wchar_t, _snwprintf_s, _vsnwprintf_s)
MEASURING(char, _scprintf, _vscprintf)
MEASURING(wchar_t, _scwprintf, _vscwprintf)
ALIAS(vsnprintf_s, _vsnprintf_s);
