#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "probe.h"

PROBE(numbers) { N(ENOENT); N(EBADF); N(ENOMEM); N(EACCES); N(EEXIST); N(EINVAL); N(EMFILE); N(EDOM); N(ERANGE); }
PROBE(struncate) { N(STRUNCATE); }
PROBE(accessors) { int e; N(_set_errno(EINVAL)); N(_get_errno(&e)); N(e); N(*_errno()); }
PROBE(messages) { S(strerror(ENOENT)); S(strerror(EACCES)); S(strerror(EINVAL)); }
/* Wine has the messages of glibc. The reference gives none for 0, but programs on Windows print this
   one, and a parser that reports with perror must not say "Success". */
PROBE(message_of_zero) { S(DOCUMENTED("No error", strerror(0))); }
PROBE(strerror_s) { char s[40]; N(strerror_s(s, sizeof s, ENOENT)); S(s); N(strerror_s(s, 8, ENOENT)); S(s); }
PROBE(with_own_text) { errno = ENOENT; S(_strerror("open")); S(_strerror(NULL)); }
PROBE(success_leaves_it) { errno = 0; make_file("fresh.txt", "a"); FILE *f = fopen("fresh.txt", "r"); while (fgetc(f) != EOF) {} fclose(f); N(errno); }
