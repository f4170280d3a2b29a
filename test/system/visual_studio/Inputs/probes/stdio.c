#include <errno.h>
#include <share.h>
#include <stdio.h>
#include <stdlib.h>
#include "probe.h"

static char s[64];
static FILE *f;

static FILE *holding(const char *bytes, const char *mode)
{
    if (f != NULL) fclose(f);
    make_file("held.txt", bytes);
    return f = fopen("held.txt", mode);
}

static void note_file(const char *name)
{
    FILE *file = fopen(name, "rb");
    B(s, fread(s, 1, sizeof s, file));
    fclose(file);
}

PROBE(text_mode_reads) { holding("a\r\nb\rc\r\r\n\r", "r"); for (int c; (c = fgetc(f)) != EOF;) N(c); }
PROBE(text_mode_lines) { holding("ab\r\ncd", "rt"); S(fgets(s, 9, f)); S(fgets(s, 2, f)); S(fgets(s, 9, f)); S(fgets(s, 9, f)); }
PROBE(text_mode_blocks) { holding("a\r\nb\r\n", "r"); fseek(f, 0, SEEK_END); N(ftell(f)); rewind(f); B(s, fread(s, 1, 6, f)); }
PROBE(text_mode_positions) { holding("a\r\nb\r\nc", "r"); fgets(s, 9, f); long at = ftell(f); N(at); fgets(s, 9, f); N(ftell(f)); fseek(f, at, SEEK_SET); N(getc(f)); }
PROBE(control_z_ends_text) { holding("ab\032cd", "r"); B(s, fread(s, 1, 9, f)); N(fgetc(f)); }
PROBE(binary_mode) { holding("a\r\n\032b", "rb"); B(s, fread(s, 1, 9, f)); }
PROBE(text_mode_writes) { holding("", "w"); fputs("a\n", f); fputc('\n', f); N(fwrite("b\n", 1, 2, f)); N(ftell(f)); fflush(f); note_file("held.txt"); }
PROBE(appending) { holding("a", "a+"); fputs("b\n", f); rewind(f); S(fgets(s, 9, f)); note_file("held.txt"); }
PROBE(updating) { holding("abc", "r+"); N(getc(f)); fseek(f, 0, SEEK_CUR); putc('X', f); rewind(f); S(fgets(s, 9, f)); }
PROBE(wrong_direction) { holding("ab", "r"); N(fputc('x', f)); N(getc(f)); holding("", "w"); N(getc(f)); }
PROBE(end_of_file) { holding("a", "r"); getc(f); N(feof(f) != 0); getc(f); N(feof(f) != 0); N(ferror(f)); clearerr(f); N(feof(f)); }
PROBE(ungetc) { holding("ab", "r"); N(ungetc(getc(f), f)); N(getc(f)); N(ungetc('z', f)); N(getc(f)); N(ungetc(EOF, f)); N(getc(f)); N(getc(f)); N(ungetc('q', f)); N(feof(f)); N(getc(f)); }
PROBE(ungetc_twice) { holding("abc", "r"); getc(f), getc(f); ungetc('b', f), ungetc('a', f); N(ftell(f)); S(fgets(s, 9, f)); }
PROBE(stepping_back) { holding("abc", "r"); getc(f), getc(f); N(fseek(f, -1, SEEK_CUR)); N(getc(f)); N(fseek(f, -1, SEEK_END)); N(getc(f)); N(getc(f)); fseek(f, -1, SEEK_CUR); N(getc(f)); }
PROBE(positions) { fpos_t at = 1; holding("abc", "r"); N(fsetpos(f, &at)); N(getc(f)); N(fgetpos(f, &at)); N(at); at -= 2; fsetpos(f, &at); N(getc(f)); }
PROBE(long_positions) { holding("abc", "rb"); N(_fseeki64(f, 2, SEEK_SET)); N(_ftelli64(f)); }
PROBE(fputs_returns_zero) { holding("", "w"); N(fputs("abc", f)); N(fputc('x', f)); N(fflush(f)); }
PROBE(fread_s) { holding("abc", "r"); N(fread_s(s, 9, 1, 9, f)); rewind(f); N(fread_s(s, 9, 2, 2, f)); }
PROBE(missing_file) { FILE *g = stdin; N(fopen_s(&g, "none.txt", "r")); N(g == NULL); N(fopen("none/x.txt", "w") == NULL); N(errno); N(fopen("", "r") == NULL); }
PROBE(folder_is_no_file) { N(fopen(".", "r") == NULL); N(errno); }
PROBE(names) { make_file("Mixed.txt", "m"); note_file("Mixed.txt"); FILE *g = fopen(".\\MIXED.TXT", "r"); N(g != NULL); if (g) fclose(g); }
PROBE(nul_device) { FILE *g = fopen("NUL", "w"); N(fputc('x', g)); fclose(g); g = fopen("nul", "r"); N(g && getc(g) == EOF); }
PROBE(sharing) { make_file("shared.txt", "s"); FILE *g = _fsopen("shared.txt", "r", _SH_DENYNO); N(getc(g)); fclose(g); }
PROBE(closing_twice) { make_file("twice.txt", "t"); FILE *a = fopen("twice.txt", "r"), *b = fopen("twice.txt", "r"); N(fclose(a)); N(fclose(b)); N(fclose(a)); N(fclose(b)); }
PROBE(reading_after_closing) { make_file("closed.txt", "abc"); FILE *g = fopen("closed.txt", "r"); getc(g); fclose(g); N(getc(g) != 'b'); }
PROBE(many_files) { make_file("many.txt", "m"); int sum = 0; for (int i = 0; i < 700; ++i) { FILE *g = fopen("many.txt", "r"); sum += getc(g); fclose(g); } N(sum); }
PROBE(freopen) { make_file("other.txt", "o"); holding("", "w"); N(freopen("other.txt", "r", f) == f); N(getc(f)); }
PROBE(freopen_stdin) { FILE *g; make_file("keys.txt", "ab\r\nc"); N(freopen_s(&g, "keys.txt", "r", stdin)); N(g == stdin); S(gets_s(s, 9)); N(getchar()); N(getchar()); }
PROBE(tmpfile) { FILE *g = tmpfile(); N(g != NULL); if (g) { fputs("x\n", g); N(ftell(g)); rewind(g); N(getc(g)); fclose(g); } }
PROBE(tmpnam) { char name[260]; N(tmpnam_s(name, sizeof name)); FILE *g = fopen(name, "w"); N(g != NULL); fclose(g); N(remove(name)); }
PROBE(rename_and_remove) { make_file("a.txt", "a"); make_file("b.txt", "b"); N(rename("a.txt", "b.txt") != 0); N(remove("b.txt")); N(rename("a.txt", "b.txt")); N(remove("a.txt")); N(errno); N(_unlink("b.txt")); }
PROBE(descriptors) { N(_fileno(stdout)); N(fileno(stderr)); N(_fileno(holding("", "r")) > 2); }
PROBE(closing_all) { holding("", "r"); _fcloseall(); f = NULL; fopen("held.txt", "r"), fopen("held.txt", "r"); N(_fcloseall()); }
