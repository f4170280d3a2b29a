#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include "probe.h"

static char s[600];
#define F(...) (N(sprintf(s, __VA_ARGS__)), S(s))

PROBE(integers) { F("%d %i %u %o %x %X", -5, 6, -1, 8, 255, 255); F("[%5d][%-5d][%05d][%+d][% d][%.3d][%#x][%#o][%.0d]", 1, 2, -3, 4, 5, 6, 255, 8, 0); }
PROBE(sizes) { F("%hd %lld %llu %zu %td %jd", 70000, -9000000000LL, -1LL, (size_t)7, (ptrdiff_t)-8, 9LL); }
/* Wine ignores hh, which the reference has. */
PROBE(bytes) { sprintf(s, "%hhu", 300); S(DOCUMENTED("44", s)); }
PROBE(microsoft_sizes) { F("%I64d %I64u %I64x %I32d %Iu", -9000000000LL, 9000000000ULL, 1ULL << 40, -4, (size_t)5); }
PROBE(int_for_long) { int n = -7; F("%ld %li %lu %lx", n, n, 7, 255); F("%ld", -7L); }
PROBE(stars) { F("[%*d][%-*d][%*s][%.*s][%.*d]", 4, 1, 3, 2, -4, "a", 2, "write", -1, 5); }
PROBE(strings) { F("[%s][%8s][%-8s][%.2s][%c][%3c][%-3c][%%]", "a", "read", "read", "read", 'x', 'y', 'z'); }
PROBE(zero_padded_string) { F("[%05s][%03c]", "ab", 'c'); }
PROBE(null_string) { char *none = NULL; F("[%s][%.3s][%8s]", none, none, none); }
PROBE(zero_character) { N(sprintf(s, "a%cb", 0)); B(s, 4); F("%c%c", EOF, 0xe9); }
PROBE(wide_arguments) { F("%ls %S %lc %C %hs %hc", L"ab", L"cd", L'e', L'f', "gh", 'i'); }
PROBE(microsoft_wide_arguments) { F("%ws %wc %hS [%.1ws]", L"ab", L'c', "de", L"fg"); }
PROBE(reals) { F("%f %.2f %e %g %G %10.3f %lf %.0f", 1.5, 3.14159, 12345.678, 0.00001234, 1e20, -2.0, 1.0, 7.7); }
PROBE(infinities) { volatile double zero = 0; F("%f %f %g", 1 / zero, -1 / zero, 1 / zero); }
PROBE(pointers) { F("%p %p", (void *)0xabc, NULL); }
PROBE(unknown_letters) { F("[%y]"); F("100%"); F("character %\n"); }
PROBE(long_text) { F("%500s|%d", "x", 1); N(snprintf(NULL, 0, "%0900d", 1)); }
PROBE(sprintf_appends) { sprintf(s, "re"); sprintf(s, "%s%c", s, 'a'); F("%s%s", s, "d"); }
PROBE(sprintf_s_appends) { s[0] = 0; for (const char *c = "read"; *c; ++c) N(sprintf_s(s, 9, "%s%c", s, *c)); S(s); }
PROBE(snprintf_appends) { s[0] = 0; for (const char *c = "read"; *c; ++c) N(snprintf(s, 9, "%s%c", s, *c)); S(s); }
PROBE(snprintf) { N(snprintf(s, 4, "write")); S(s); N(snprintf(s, 1, "x")); S(s); N(snprintf(NULL, 0, "%d", 123)); }
PROBE(old_snprintf) { sprintf(s, "......"); N(_snprintf(s, 3, "write")); S(s); N(_snprintf(s, 4, "read")); S(s); N(_snprintf(s, 4, "a")); S(s); N(_snprintf(NULL, 0, "abc")); }
PROBE(snprintf_s) { N(_snprintf_s(s, 9, 3, "write")); S(s); N(_snprintf_s(s, 9, 5, "write")); S(s); N(_snprintf_s(s, 4, _TRUNCATE, "write")); S(s); N(_snprintf_s(s, 6, 20, "write")); }
/* Wine cuts the text. The reference has an empty string and -1. */
PROBE(sprintf_s_without_room) { SURVIVE_BAD_CALLS; N(sprintf_s(s, 5, "read")); N(DOCUMENTED(-1, sprintf_s(s, 5, "write"))); S(DOCUMENTED("", s)); }
PROBE(measuring) { N(_scprintf("%s %d", "ab", 100)); }

static void with_list(const char *format, ...)
{
    va_list list;
#define AGAIN(call) va_start(list, format), N(call), S(s), va_end(list)
    AGAIN(vsprintf(s, format, list));
    AGAIN(vsnprintf(s, 4, format, list));
    AGAIN(vsprintf_s(s, 20, format, list));
    AGAIN(vsnprintf_s(s, 4, _TRUNCATE, format, list));
    AGAIN(_vscprintf(format, list));
}
PROBE(argument_lists) { with_list("%s-%I64d", "ab", 12LL); }
PROBE(to_a_file) { FILE *f = fopen("printed.txt", "w+"); N(fprintf(f, "%I64d\n", 5LL)); N(fprintf_s(f, "%S", L"ab")); rewind(f); B(s, fread(s, 1, 99, f)); fclose(f); }
