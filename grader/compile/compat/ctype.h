#pragma once
#pragma GCC system_header
// Without this, the system's isalpha is a macro, which a student's own function would trip over.
#define __NO_CTYPE 1
#include_next <ctype.h>
#include <wctype.h>

#define _UPPER 0x1
#define _LOWER 0x2
#define _DIGIT 0x4
#define _SPACE 0x8
#define _PUNCT 0x10
#define _CONTROL 0x20
#define _BLANK 0x40
#define _HEX 0x80
#define _ALPHA 0x103

SPL_BEGIN_C
int(_isctype)(int, int);
int(__iscsym)(int);
int(__iscsymf)(int);
int(iscsym)(int);
int(iscsymf)(int);
int(iswascii)(wint_t);
int(__iswcsym)(wint_t);
int(__iswcsymf)(wint_t);
#ifndef __cplusplus
int(isascii)(int);
int(toascii)(int);
int(_tolower)(int);
int(_toupper)(int);
#endif
SPL_END_C
