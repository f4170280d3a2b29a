#pragma once
#pragma GCC system_header
#include <stdlib.h>

#define _alloca __builtin_alloca
#ifndef alloca
#define alloca __builtin_alloca
#endif
#define _malloca malloc
#define _freea free
