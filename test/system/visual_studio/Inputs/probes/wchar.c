#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include "probe.h"

static wchar_t w[64], read_[] = L"read";
static char s[64];

PROBE(comparing) { N(wcscmp(read_, L"write")); N(wcscmp(L"z", read_)); N(wcsncmp(read_, L"ready", 4)); N(wcsncmp(read_, L"a", 1) > 0); N(wcslen(read_)); }
PROBE(comparing_without_case) { N(_wcsicmp(read_, L"READ")); N(_wcsnicmp(read_, L"RED", 3) < 0); }
PROBE(checked_copies) { N(wcscpy_s(w, 9, read_)); N(wcscat_s(w, 9, L"er")); W(w); N(wcsncpy_s(w, 3, read_, _TRUNCATE)); N(wcsncat_s(w, 9, L"xyz", 1)); W(w); N(wcsnlen_s(w, 2)); }
PROBE(changes) { wchar_t *p = _wcsdup(read_); W(_wcsupr(p)); W(_wcsrev(p)); N(_wcslwr_s(p, 5)); W(p); }
PROBE(wcstok_s) { wchar_t text[] = L"a, b", *rest; W(wcstok_s(text, L", ", &rest)); W(wcstok_s(NULL, L", ", &rest)); W(wcstok_s(NULL, L", ", &rest)); }
PROBE(numbers) { N(_wtoi(L" 12x")); N(_wtoi64(L"9000000000")); N(wcstol(L"ff", NULL, 16)); W(_itow(-5, w, 10)); }
PROBE(conversions) { N(mbstowcs(w, "ab", 9)); W(w); N(wcstombs(s, read_, 9)); S(s); }
PROBE(checked_conversions) { size_t n; N(mbstowcs_s(&n, w, 9, "abc", _TRUNCATE)); N(n); W(w); N(wcstombs_s(&n, s, 9, read_, 2)); N(n); S(s); N(wcstombs_s(&n, NULL, 0, read_, 0)); N(n); }
PROBE(format_letters) { N(swprintf(w, 64, L"%s %S %ls %hs %c %C %d", read_, "b", L"c", "d", L'e', 'f', 7)); W(w); }
PROBE(format_without_room) { N(swprintf(w, 4, L"%ls", read_)); N(_snwprintf_s(w, 4, _TRUNCATE, L"%s", read_)); W(w); }
PROBE(appending) { w[0] = 0; for (const wchar_t *c = read_; *c; ++c) swprintf_s(w, 64, L"%s%c", w, *c); W(w); }
PROBE(scanning) { int n; N(swscanf(L"ab 12 cd", L"%s %d %S", w, &n, s)); W(w); N(n); S(s); N(swscanf_s(L"xy", L"%s", w, 9u)); W(w); }
PROBE(mixed_output) { FILE *f = fopen("mixed.txt", "w"); N(fwprintf(f, L"%d", 1)); N(fprintf(f, "2")); N(fputwc(L'3', f)); N(fputws(L"4", f)); N(fputc('5', f)); fclose(f); f = fopen("mixed.txt", "r"); S(fgets(s, 9, f)); fclose(f); }
PROBE(mixed_input) { make_file("wide.txt", "ab\r\ncd"); FILE *f = fopen("wide.txt", "r"); N(fgetc(f)); N(fgetwc(f)); N(ungetwc(L'x', f)); W(fgetws(w, 9, f)); N(getc(f)); N(getwc(f)); N(fgetwc(f) == WEOF); fclose(f); }
PROBE(wide_names) { FILE *f; make_file("named.txt", "n"); N(_wfopen_s(&f, L"named.txt", L"r")); N(getc(f)); fclose(f); N(_waccess(L"named.txt", 0)); N(_wremove(L"named.txt")); N(_wfopen(L"named.txt", L"r") == NULL); }
