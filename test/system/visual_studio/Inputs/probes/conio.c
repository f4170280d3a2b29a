#include <conio.h>
#include "probe.h"

PROBE(no_key_is_waiting) { N(_kbhit()); N(kbhit()); }
PROBE(key_put_back) { N(_ungetch('k')); N(_kbhit() != 0); N(_ungetch('m')); N(_getch()); N(_kbhit()); }
