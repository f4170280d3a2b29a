#include <direct.h>
#include <unistd.h>

#include "internal.h"

// Memory. A Debug build keeps guard bytes behind a block, so writing a string's last zero one past
// the end destroys nothing.

enum { kGuardBytes = 8 };

static size_t guarded(size_t size) { return size + kGuardBytes < size ? size : size + kGuardBytes; }

WEAK void* __ms_malloc(size_t size) { return malloc(guarded(size)); }

WEAK void* __ms_calloc(size_t count, size_t size) {
  size_t total;
  return __builtin_mul_overflow(count, size, &total) ? calloc(count, size)
                                                     : calloc(guarded(total), 1);
}

WEAK void* __ms_realloc(void* block, size_t size) {
  return realloc(block, size == 0 ? 0 : guarded(size));
}

// Numbers.

WEAK int __ms_atoi(const char* text) {
  long long value = strtoll(text, NULL, 10);
  if (value >= INT_MIN && value <= INT_MAX) return (int)value;
  errno = ERANGE;
  return value < 0 ? INT_MIN : INT_MAX;
}

WEAK long long _atoi64(const char* text) { return strtoll(text, NULL, 10); }
WEAK long long _abs64(long long value) { return llabs(value); }
WEAK long long _strtoi64(const char* text, char** end, int base) {
  return strtoll(text, end, base);
}

WEAK unsigned long long _strtoui64(const char* text, char** end, int base) {
  return strtoull(text, end, base);
}

static errno_t spell(const char* function, unsigned long long value, bool isNegative, char* to,
                     size_t room, int base) {
  if (to == NULL || room == 0) return __spl_refuse(function, EINVAL);
  *to = '\0';
  if (base < 2 || base > 36) return __spl_refuse(function, EINVAL);
  char digits[66] = {0};
  char* first = digits + sizeof digits - 1;
  do {
    *--first = "0123456789abcdefghijklmnopqrstuvwxyz"[value % base];
  } while ((value /= base) != 0);
  if (isNegative) *--first = '-';
  if (strlen(first) >= room) return __spl_refuse(function, ERANGE);
  strcpy(to, first);
  return 0;
}

// Only a decimal number has a sign. In other bases its bits show, as many as Windows has.
#define SPELLINGS(name, Type, Bits, isSigned)                                                  \
  WEAK errno_t name##_s(Type value, char* to, size_t room, int base) {                         \
    bool isNegative = (isSigned) && base == 10 && (long long)value < 0;                        \
    return spell(#name "_s", isNegative ? 0 - (Bits)value : (Bits)value, isNegative, to, room, \
                 base);                                                                        \
  }                                                                                            \
  WEAK char* name(Type value, char* to, int base) {                                            \
    return name##_s(value, to, _TRUNCATE, base), to;                                           \
  }

SPELLINGS(_itoa, int, unsigned, true)
SPELLINGS(_ltoa, long, unsigned, true)
SPELLINGS(_ultoa, unsigned long, unsigned, false)
SPELLINGS(_i64toa, long long, unsigned long long, true)
SPELLINGS(_ui64toa, unsigned long long, unsigned long long, false)
ALIAS(itoa, _itoa);
ALIAS(ltoa, _ltoa);
ALIAS(ultoa, _ultoa);

static unsigned randomState = 1;

WEAK void __ms_srand(unsigned seed) { randomState = seed; }

WEAK int __ms_rand(void) {
  randomState = randomState * 214013 + 2531011;
  return (int)(randomState >> 16) & RAND_MAX;
}

WEAK errno_t rand_s(unsigned* value) {
  *value = (unsigned)rand();
  return 0;
}

// Sorting and searching with a context.

static int (*comparison)(void*, const void*, const void*);
static void* comparisonContext;

static int compareInContext(const void* left, const void* right) {
  return comparison(comparisonContext, left, right);
}

WEAK void qsort_s(void* items, size_t count, size_t size,
                  int (*compare)(void*, const void*, const void*), void* context) {
  comparison = compare;
  comparisonContext = context;
  qsort(items, count, size, compareInContext);
}

WEAK void* bsearch_s(const void* key, const void* items, size_t count, size_t size,
                     int (*compare)(void*, const void*, const void*), void* context) {
  comparison = compare;
  comparisonContext = context;
  return bsearch(key, items, count, size, compareInContext);
}

// The environment. The only folder that a program may write in is the current one.

WEAK char* __ms_getenv(const char* name) {
  return strcasecmp(name, "TEMP") == 0 || strcasecmp(name, "TMP") == 0 ? "." : getenv(name);
}

WEAK errno_t getenv_s(size_t* needed, char* to, size_t room, const char* name) {
  const char* value = __ms_getenv(name);
  *needed = value == NULL ? 0 : strlen(value) + 1;
  if (room == 0) return 0;
  strcpy(to, value == NULL || *needed > room ? "" : value);
  return *needed > room ? ERANGE : 0;
}

WEAK errno_t _dupenv_s(char** copy, size_t* size, const char* name) {
  const char* value = __ms_getenv(name);
  *copy = value == NULL ? NULL : strdup(value);
  if (size != NULL) *size = value == NULL ? 0 : strlen(value) + 1;
  return 0;
}

// system("pause") and system("cls") run nothing.
WEAK int __ms_system(const char* command) { return command == NULL; }
WEAK void _sleep(unsigned long milliseconds) {}
WEAK unsigned _set_abort_behavior(unsigned flags, unsigned mask) { return _WRITE_ABORT_MSG; }
WEAK int _getpid(void) { return getpid(); }

// Paths.

WEAK char* _fullpath(char* to, const char* name, size_t room) {
  char folder[PATH_MAX] = "";
  if (name[0] != '/' && _getcwd(folder, sizeof folder) == NULL) return NULL;
  size_t needed = strlen(folder) + strlen(name) + 2;
  if (to != NULL && needed > room) return errno = ERANGE, NULL;
  if (to == NULL) to = malloc(needed);
  sprintf(to, "%s%s%s", folder, name[0] == '/' ? "" : "/", name);
  return to;
}

static errno_t takePart(char* to, size_t room, const char* begin, const char* end) {
  return to == NULL ? 0 : strncpy_s(to, room, begin, end - begin);
}

WEAK errno_t _splitpath_s(const char* path, char* drive, size_t driveRoom, char* folder,
                          size_t folderRoom, char* stem, size_t stemRoom, char* extension,
                          size_t extensionRoom) {
  const char* end = path + strlen(path);
  const char* afterDrive = end - path >= 2 && path[1] == ':' ? path + 2 : path;
  const char* name = end;
  while (name > afterDrive && name[-1] != '/' && name[-1] != '\\') --name;
  const char* dot = strrchr(name, '.') != NULL ? strrchr(name, '.') : end;
  return takePart(drive, driveRoom, path, afterDrive) |
         takePart(folder, folderRoom, afterDrive, name) | takePart(stem, stemRoom, name, dot) |
         takePart(extension, extensionRoom, dot, end);
}

WEAK void _splitpath(const char* path, char* drive, char* folder, char* stem, char* extension) {
  _splitpath_s(path, drive, _MAX_DRIVE, folder, _MAX_DIR, stem, _MAX_FNAME, extension, _MAX_EXT);
}
