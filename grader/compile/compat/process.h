#pragma once
#pragma GCC system_header
#include <stdlib.h>

SPL_BEGIN_C
int(_getpid)(void);
SPL_END_C
