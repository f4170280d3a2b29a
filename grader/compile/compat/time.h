#pragma once
#pragma GCC system_header
#include_next <time.h>

#undef CLOCKS_PER_SEC
#define CLOCKS_PER_SEC ((clock_t)1000)
#undef CLK_TCK
#define CLK_TCK CLOCKS_PER_SEC

SPL_BEGIN_C
errno_t(localtime_s)(struct tm*, const time_t*);
errno_t(gmtime_s)(struct tm*, const time_t*);
errno_t(ctime_s)(char*, size_t, const time_t*);
errno_t(asctime_s)(char*, size_t, const struct tm*);
errno_t(_strdate_s)(char*, size_t);
errno_t(_strtime_s)(char*, size_t);
SPL_END_C
