#include <time.h>

#include "internal.h"

WEAK clock_t __ms_clock(void) { return clock() / 1000; }

WEAK errno_t gmtime_s(struct tm* parts, const time_t* time) {
  return gmtime_r(time, parts) == NULL ? EINVAL : 0;
}
ALIAS(localtime_s, gmtime_s);

WEAK errno_t asctime_s(char* to, size_t room, const struct tm* parts) {
  char text[32];
  return strftime(text, sizeof text, "%a %b %e %T %Y\n", parts) ? strcpy_s(to, room, text) : EINVAL;
}

WEAK errno_t ctime_s(char* to, size_t room, const time_t* time) {
  return asctime_s(to, room, gmtime(time));
}

static errno_t spellNow(char* to, size_t room, const char* format) {
  time_t now = time(NULL);
  return strftime(to, room, format, gmtime(&now)) == 0 ? __spl_refuse("_strdate_s", ERANGE) : 0;
}

WEAK errno_t _strdate_s(char* to, size_t room) { return spellNow(to, room, "%D"); }
WEAK errno_t _strtime_s(char* to, size_t room) { return spellNow(to, room, "%T"); }
