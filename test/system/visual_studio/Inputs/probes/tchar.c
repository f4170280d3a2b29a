#define _UNICODE
#include <stdio.h>
#include <tchar.h>
#include "probe.h"

PROBE(wide_text) { TCHAR t[20]; _tcscpy_s(t, 20, _T("re")); _tcscat_s(t, 20, _T("ad")); N(_tcslen(t)); N(_tcscmp(t, _T("read"))); N(sizeof *t == sizeof(wchar_t)); _stprintf_s(t, 20, _T("%s%d"), _T("a"), 1); W(t); }
PROBE(wide_files) { FILE *f; make_file("t.txt", "a1"); N(_tfopen_s(&f, _T("t.txt"), _T("r"))); N(_istalpha(_fgettc(f)) != 0); N(_istdigit(_fgettc(f)) != 0); N(_fgettc(f) == _TEOF); fclose(f); }
