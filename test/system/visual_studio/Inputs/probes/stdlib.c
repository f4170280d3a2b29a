#include <errno.h>
#include <locale.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include "probe.h"

static char s[80], *end;

PROBE(atoi) { N(atoi(" 007x")); N(atoi("-12")); N(atoi("x")); N(atoi("2147483647")); N(atol("+5")); N(atof("2.5e1")); }
/* The reference for atoi gives INT_MAX or INT_MIN and ERANGE for a value out of range. */
PROBE(atoi_overflows) { N(DOCUMENTED(INT_MAX, atoi("99999999999"))); N(DOCUMENTED(INT_MIN, atoi("-99999999999"))); }
PROBE(strtol) { N(strtol("10x", &end, 10)); S(end); N(strtol("0x1f", NULL, 0)); N(strtol("z", &end, 10)); S(end); N(strtoul("12", NULL, 8)); N(strtod("1.5;", &end) * 2); S(end); }
PROBE(strtoll) { errno = 0; N(strtoll("99999999999999999999", NULL, 10)); N(errno); N(atoll("9000000000")); }
PROBE(microsoft_conversions) { N(_atoi64("9000000000")); N(_strtoi64("-ff", NULL, 16)); N(_strtoui64("9000000000", NULL, 10)); N(_abs64(-9000000000LL)); }
PROBE(itoa) { S(_itoa(-42, s, 10)); S(itoa(-1, s, 16)); S(_itoa(5, s, 2)); S(_itoa(INT_MIN, s, 10)); N(_itoa_s(255, s, 3, 16)); S(s); }
PROBE(other_itoas) { S(_ltoa(-1, s, 16)); S(ltoa(-3, s, 10)); S(_ultoa(4000000000U, s, 10)); S(_i64toa(-9000000000LL, s, 10)); S(_ui64toa(-1, s, 36)); N(_ltoa_s(7, s, 2, 10)); N(_i64toa_s(12, s, 9, 2)); S(s); }
PROBE(itoa_s_without_room) { SURVIVE_BAD_CALLS; N(_itoa_s(100, s, 3, 10)); N(s[0]); }
PROBE(rand) { srand(1); N(RAND_MAX); N(rand()); N(rand()); srand(99); N(rand()); }
PROBE(macros) { int a[7]; N(_countof(a)); N(__min(1, 2)); N(__max(1, 2)); N(_MAX_PATH); N(EXIT_FAILURE); N(INT_MAX); N(CHAR_MIN); }
PROBE(microsoft_limits) { N(_I64_MAX); N(_I32_MIN); N(_UI32_MAX); N(_MAX_FNAME); }
PROBE(allocation) { char *p = calloc(4, 1); N(p[3]); p = realloc(strcpy(p, "abc"), 99); S(p); N(realloc(p, 0) == NULL); N(malloc(0) != NULL); N(calloc(-1, 2) == NULL); }
PROBE(stack_allocation) { S(strcpy(_alloca(4), "abc")); char *p = _malloca(4); S(strcpy(p, "de")); _freea(p); }

static int by_name(const void *a, const void *b) { return strcmp(*(char **)a, *(char **)b); }
static int in_direction(void *sign, const void *a, const void *b) { return *(int *)sign * by_name(a, b); }
PROBE(sorting) { char *w[] = {"write", "a", "read"}, *key = "read"; qsort(w, 3, sizeof *w, by_name); S(w[0]); N((char **)bsearch(&key, w, 3, sizeof *w, by_name) - w); }
PROBE(sorting_in_context) { char *w[] = {"a", "write", "read"}; int down = -1; qsort_s(w, 3, sizeof *w, in_direction, &down); S(w[0]); S(w[2]); }
/* For a variable that is not set, Wine gives EINVAL and the reference only a size of 0. */
PROBE(environment) { size_t size = 9; S(getenv("NO_SUCH")); N(DOCUMENTED(0, getenv_s(&size, s, 80, "NO_SUCH"))); N(size); N(_dupenv_s(&end, &size, "TEMP")); N(end != NULL); }
PROBE(arguments) { N(__argc); N(__argv[__argc] == NULL); }
PROBE(splitpath) { char drive[3], folder[99], stem[99], extension[99]; _splitpath("C:\\a/b\\src.1.txt", drive, folder, stem, extension); S(drive); S(folder); S(stem); S(extension); N(_splitpath_s("x", NULL, 0, NULL, 0, stem, 99, extension, 99)); S(stem); S(extension); }
PROBE(fullpath) { char path[260]; N(_fullpath(path, "a.txt", 260) == path); S(path + strlen(path) - 5); }
PROBE(clock_rate) { N(CLOCKS_PER_SEC); N(clock() >= 0); }
PROBE(calendar) { time_t day = 86400; struct tm parts; N(gmtime_s(&parts, &day)); N(parts.tm_mday); N(localtime_s(&parts, &day)); N(ctime_s(s, 26, &day)); N(strlen(s)); }
PROBE(locales) { S(setlocale(LC_ALL, NULL)); N(setlocale(LC_ALL, "English") != NULL); S(setlocale(LC_ALL, "C")); }
