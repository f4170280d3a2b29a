#pragma once
#pragma GCC system_header
// Without this, the system's isalpha is a macro, which a student's own function would trip over.
#define __NO_CTYPE 1
#include_next <ctype.h>

SPL_EXTERN int(__iscsym)(int c);
SPL_EXTERN int(__iscsymf)(int c);
SPL_EXTERN int(iscsym)(int c);
SPL_EXTERN int(iscsymf)(int c);
