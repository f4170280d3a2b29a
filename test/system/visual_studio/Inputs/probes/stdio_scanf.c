#include <stdio.h>
#include "probe.h"

static char s[20], t[20], c, d;
static int m, n;

PROBE(numbers) { N(sscanf(" 12 -7 0x1f 010", "%d%d", &m, &n)); N(m); N(n); N(sscanf("0x1f 010", "%i %i", &m, &n)); N(m); N(n); N(sscanf("12345", "%2d%d", &m, &n)); N(m); N(n); }
PROBE(number_then_letter) { N(sscanf("10x", "%d%s", &m, s)); N(m); S(s); N(sscanf("007", "%d%n", &m, &n)); N(m); N(n); }
PROBE(failures) { N(sscanf("", "%d", &m)); N(sscanf("  ", "%s", s)); N(sscanf("x", "%d", &m)); N(sscanf("1", "%d %d", &m, &n)); N(sscanf("a", "b%d", &m)); N(sscanf("", "%c", &c)); }
PROBE(microsoft_sizes) { long long big = 0; N(sscanf("9000000000 4", "%I64d %I32d", &big, &n)); N(big); N(n); }
PROBE(reals) { float f; double g; N(sscanf("1.5 2e3", "%f %lf", &f, &g)); N(f * 10); N(g); }
PROBE(strings) { N(sscanf(" read(a)  b", "%s%3s", s, t)); S(s); S(t); N(sscanf(" ab", "%c %c", &c, &d)); N(c); N(d); }
PROBE(sets) { N(sscanf("ab_1:=]x", "%[a-z_0-9]%[^]]", s, t)); S(s); S(t); N(sscanf("+", "%[a-z]", s)); N(sscanf("a-b c", "%[-ab]", s)); S(s); N(sscanf("x y\nz", "%[^\n]%*c%s", s, t)); S(s); S(t); }
PROBE(skipping) { N(sscanf("ab 7% z", "%*s %d%% %c", &m, &c)); N(m); N(c); N(sscanf("1 2", "%*d%d", &m)); N(m); }
PROBE(checked) { N(sscanf_s("ab 7 z", "%s %d %c", s, 20u, &m, &c, 1u)); S(s); N(m); N(c); N(sscanf_s("ab1", "%[a-z]%2s", s, 3u, t, 3u)); S(s); S(t); }
PROBE(checked_without_room) { s[0] = 'x'; N(sscanf_s("write", "%s", s, 5u)); N(s[0]); N(sscanf_s("read", "%s", s, 5u)); }
PROBE(many_targets) { int v[10] = {0}; N(sscanf_s("1 2 3 4 5 6 7 8 9 10", "%d%d%d%d%d%d%d%d%d%d", v, v + 1, v + 2, v + 3, v + 4, v + 5, v + 6, v + 7, v + 8, v + 9)); N(v[9]); }
PROBE(wide_targets) { wchar_t w[9]; N(sscanf("ab cd", "%ls", w)); W(w); N(sscanf("ef", "%S", w)); W(w); }
PROBE(part_of_a_string) { N(_snscanf("12345", 3, "%d", &m)); N(m); }
PROBE(from_a_file) {
    make_file("scanned.txt", "read 12;\r\n x");
    FILE *f = fopen("scanned.txt", "r");
    N(fscanf(f, "%s", s)); S(s); N(fscanf(f, "%d", &m)); N(m); N(fscanf(f, "%d", &m));
    while (fscanf_s(f, "%c", &c, 1u) == 1) N(c);
    N(fscanf(f, "%s", s)); N(feof(f) != 0);
    fclose(f);
}
PROBE(last_word_sets_eof) { make_file("word.txt", "a"); FILE *f = fopen("word.txt", "r"); N(fscanf_s(f, "%s", s, 20u)); N(feof(f) != 0); fclose(f); }
/* Wine reads ahead. By the reference, only a read past the end sets the mark. */
PROBE(last_character_does_not) { make_file("letter.txt", "a"); FILE *f = fopen("letter.txt", "r"); N(fscanf(f, "%c", &c)); N(DOCUMENTED(0, feof(f))); fclose(f); }
