#pragma once
#pragma GCC system_header
#include_next <errno.h>

#define STRUNCATE 80

SPL_BEGIN_C
int*(_errno)(void);
errno_t(_get_errno)(int*);
errno_t(_set_errno)(int);
SPL_END_C
