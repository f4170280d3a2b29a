#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <stdio.h>
#include <sys/stat.h>
#include "probe.h"

static char s[64];

PROBE(access) { make_file("here.txt", ""); N(_access("here.txt", 0)); N(access("here.txt", 4)); N(_access("none.txt", 0)); N(errno); N(_access_s("none.txt", 0)); }
PROBE(text_by_default) { make_file("text.txt", "a\r\nb"); int d = _open("text.txt", _O_RDONLY); B(s, _read(d, s, 2)); N(_tell(d)); N(_eof(d)); B(s, _read(d, s, 9)); N(_eof(d)); N(_read(d, s, 9)); N(_close(d)); }
PROBE(binary) { make_file("binary.txt", "a\r\nb"); int d; N(_sopen_s(&d, "binary.txt", _O_RDONLY | _O_BINARY, _SH_DENYNO, 0)); N(_filelength(d)); N(_lseek(d, 1, SEEK_SET)); B(s, _read(d, s, 9)); _close(d); }
PROBE(writing) { int d = _open("out.txt", _O_CREAT | _O_WRONLY | _O_TRUNC, _S_IREAD | _S_IWRITE); N(_write(d, "a\n", 2)); N(_filelengthi64(d)); _close(d); }
PROBE(older_names) { make_file("old.txt", "a\r\n"); int d = open("old.txt", O_RDONLY | O_TEXT); N(filelength(d)); N(read(d, s, 9)); N(eof(d)); N(lseek(d, 0, SEEK_SET)); N(tell(d)); N(close(d)); }
PROBE(setmode) { make_file("mode.txt", "a\r\n"); FILE *f = fopen("mode.txt", "r"); N(_setmode(_fileno(f), _O_BINARY)); B(s, fread(s, 1, 9, f)); N(_setmode(_fileno(f), _O_TEXT)); fclose(f); }
PROBE(streams_on_descriptors) { make_file("both.txt", "ab"); int d = _open("both.txt", _O_RDONLY), copy = _dup(d); FILE *f = _fdopen(copy, "r"); N(_fileno(f) == copy); N(_filelength(_fileno(f))); N(_isatty(d)); S(fgets(s, 9, f)); fclose(f); _close(d); }
PROBE(missing) { N(_open("none.txt", _O_RDONLY)); N(errno); }
PROBE(status) { struct _stat status; make_file("sized.txt", "abc"); N(_stat("sized.txt", &status)); N(status.st_size); N((status.st_mode & _S_IFMT) == _S_IFREG); N(_stat("none.txt", &status)); }
