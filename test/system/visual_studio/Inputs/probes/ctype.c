#include <ctype.h>
#include "probe.h"

#define EACH(test) for (int c = -1; c < 128; ++c) N(test(c))
#define SOME(test) for (const char *c = "aAzZ09 \t\n_;\177"; *c; ++c) N(test(*c))

PROBE(isalpha) { EACH(isalpha); }
PROBE(isalnum) { EACH(isalnum); }
PROBE(isdigit) { EACH(isdigit); }
PROBE(isxdigit) { EACH(isxdigit); }
PROBE(isspace) { EACH(isspace); }
PROBE(ispunct) { EACH(ispunct); }
PROBE(isupper) { EACH(isupper); }
PROBE(islower) { EACH(islower); }
PROBE(isprint) { EACH(isprint); }
PROBE(isgraph) { EACH(isgraph); }
PROBE(iscntrl) { EACH(iscntrl); }
PROBE(isblank) { EACH(isblank); }
PROBE(case_conversion) { EACH(tolower); EACH(toupper); N(_tolower('Q')); N(_toupper('q')); }
PROBE(constant_arguments) { N(isdigit('7')); N(isalpha('a')); N(isspace(' ')); }
PROBE(beyond_ascii) { N(isalpha(0xe9)); N(isspace(0xa0)); N(isprint(0xff)); N(toupper(0xe9)); }
PROBE(identifiers) { SOME(__iscsym); SOME(__iscsymf); SOME(iscsym); SOME(iscsymf); }
PROBE(ascii) { N(isascii('a')); N(isascii(200)); N(__isascii(-1)); N(toascii(0xc1)); }
PROBE(by_mask) { N(_isctype('a', _ALPHA | _DIGIT)); N(_isctype('5', _HEX)); N(_isctype(';', _SPACE)); }
PROBE(wide_tests) { SOME(iswalpha); SOME(iswalnum); SOME(iswdigit); SOME(iswspace); SOME(iswpunct); }
PROBE(wide_case) { SOME(towlower); SOME(towupper); SOME(iswupper); SOME(iswlower); }
