#include <stdlib.h>
#include <string.h>
#include "probe.h"

static char read_[] = "read", write_[] = "write";

PROBE(strcmp) { N(strcmp(read_, write_)); N(strcmp(write_, read_)); N(strcmp(read_, "")); N(strcmp("\xe9", read_)); }
PROBE(strncmp) { N(strncmp(read_, write_, 1)); N(strncmp(write_, read_, 3)); N(strncmp(read_, "ready", 4)); }
PROBE(memcmp) { N(memcmp(read_, write_, 4)); N(memcmp(write_, read_, 2)); N(memcmp(read_, write_, 0)); }
PROBE(strcoll) { N(strcoll(read_, write_)); N(strcoll(write_, read_)); }
PROBE(stricmp) { N(_stricmp("READ", read_)); N(_stricmp(read_, "WRITE")); N(stricmp("_", "A")); N(_strcmpi("b", "A")); N(strcmpi("", "a")); }
PROBE(strnicmp) { N(_strnicmp("READY", read_, 4)); N(_strnicmp("READY", read_, 5)); N(strnicmp("a", "b", 0)); }
PROBE(memicmp) { N(_memicmp("a\0B", "A\0b", 3)); N(_memicmp("a\0B", "A\0c", 3) < 0); }
PROBE(strcpy_overlaps) {
    for (int n = 1; n < 70; n += 17) {
        char s[80];
        for (int i = 0; i < 80; ++i) s[i] = i < n + 3 ? 'A' + i % 50 : 0;
        S(strcpy(s, s + 3));
    }
}
PROBE(strncpy_overlaps) { char s[40] = "read(alpha, beta, gamma, delta);"; B(strncpy(s, s + 5, 34), 40); }
PROBE(memcpy_overlaps) { char s[40] = "read(alpha, beta, gamma, delta);"; size_t n = 30; S(memcpy(s + 1, s, n)); S(memcpy(s, s + 2, n)); }
PROBE(strncpy) { char s[6] = "xxxxx"; B(strncpy(s, "ab", 4), 6); B(strncpy(s, write_, 3), 6); }
PROBE(strncat_one_character) { char s[8] = "a", c = 'b'; S(strncat(s, &c, 1)); S(strcat(s, "cd")); S(strncat(s, "e", 5)); }
PROBE(searches) { N(strchr(read_, 0) - read_); S(strrchr("a.b.c", '.')); S(strstr(write_, "it")); S(strpbrk(read_, "xyz")); N(strspn("12a", "0123")); N(strcspn(read_, "d")); }
PROBE(strtok) { char s[] = " a, b;;c"; for (char *t = strtok(s, " ,;"); t; t = strtok(NULL, " ,;")) S(t); S(strtok(NULL, " ")); }
PROBE(strtok_s) { char s[] = "x,,y", *rest = NULL; S(strtok_s(s, ",", &rest)); S(rest); S(strtok_s(NULL, ",", &rest)); S(rest); S(strtok_s(NULL, ",", &rest)); }
PROBE(strdup) { S(_strdup(read_)); S(strdup("")); }
PROBE(strdup_of_null) { char *volatile none = NULL; S(_strdup(none)); S(strdup(none)); }
PROBE(strnlen) { N(strnlen(write_, 3)); N(strnlen_s(read_, 9)); N(strnlen_s(NULL, 9)); }
PROBE(letter_case) { char s[] = "aB_1"; S(_strupr(s)); S(strlwr(s)); N(_strupr_s(s, sizeof s)); S(s); N(_strlwr_s(s, sizeof s)); S(s); }
PROBE(strrev) { char s[] = "abcd", t[] = "abc"; S(_strrev(s)); S(strrev(t)); }
PROBE(strset) { char s[] = "abcd"; _strnset(s, '-', 2); S(s); S(_strset(s, '*')); N(_strnset_s(s, sizeof s, 'x', 3)); S(s); }
PROBE(memccpy) { char s[8] = ""; N((char *)_memccpy(s, "ab;cd", ';', 5) - s); S(s); }
PROBE(strcpy_s) { char s[5]; N(strcpy_s(s, sizeof s, read_)); S(s); N(strcpy_s(s, sizeof s, s + 1)); S(s); }
PROBE(strcat_s) { char s[6] = "a"; N(strcat_s(s, sizeof s, read_)); S(s); N(strcat_s(s, sizeof s, "")); }
PROBE(strncpy_s) { char s[4]; N(strncpy_s(s, 4, write_, 3)); S(s); N(strncpy_s(s, 4, "a", 99)); S(s); N(strncpy_s(s, 4, write_, 0)); S(s); }
PROBE(strncpy_s_truncates) { char s[4]; N(strncpy_s(s, 4, write_, _TRUNCATE)); S(s); N(strncpy_s(s, 4, "abc", _TRUNCATE)); }
PROBE(strncat_s) { char s[4] = "a", c = 'b'; N(strncat_s(s, 4, &c, 1)); S(s); N(strncat_s(s, 4, "c", 7)); S(s); }
PROBE(strncat_s_truncates) { char s[4] = "a"; N(strncat_s(s, 4, write_, _TRUNCATE)); S(s); N(strncat_s(s, 4, "z", _TRUNCATE)); S(s); }
PROBE(strcpy_s_without_room) { char s[4] = "x"; SURVIVE_BAD_CALLS; N(strcpy_s(s, 4, read_)); N(s[0]); N(strcpy_s(s, 4, NULL)); N(strcpy_s(s, 0, "")); }
PROBE(strcat_s_without_room) { char s[4] = "x"; SURVIVE_BAD_CALLS; N(strcat_s(s, 4, "abc")); N(s[0]); }
PROBE(strncpy_s_without_room) { char s[4] = "x"; SURVIVE_BAD_CALLS; N(strncpy_s(s, 4, write_, 4)); N(s[0]); }
PROBE(memcpy_s) { char s[6] = "xxxxx"; N(memcpy_s(s, 5, read_, 4)); S(s); N(memmove_s(s + 1, 4, s, 3)); S(s); N(memcpy_s(NULL, 0, NULL, 0)); }
PROBE(memcpy_s_without_room) { char s[4] = "xyz"; SURVIVE_BAD_CALLS; N(memmove_s(s, 3, read_, 4)); S(s); N(memcpy_s(s, 2, read_, 4)); B(s, 4); }
