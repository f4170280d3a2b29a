// No guard: the compiler's header and the system's include each other.
#pragma GCC system_header
#include_next <limits.h>

#define _I8_MAX 127
#define _I16_MAX 32767
#define _I32_MAX 2147483647
#define _I32_MIN (-_I32_MAX - 1)
#define _I64_MAX 9223372036854775807LL
#define _I64_MIN (-_I64_MAX - 1)
#define _UI32_MAX 0xffffffffU
#define _UI64_MAX 0xffffffffffffffffULL
#ifndef SIZE_MAX
#define SIZE_MAX __SIZE_MAX__
#endif
