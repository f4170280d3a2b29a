/* A probe notes what the C library does. It is built by MinGW for Wine, with ORACLE defined, and by
   the grader, and the two sets of notes must be the same. */
#include <stddef.h>

void note_number(int line, long long value);
void note_bytes(int line, const void *bytes, size_t count);
void note_text(int line, const void *text, size_t width);
void make_file(const char *name, const char *bytes);

#define PROBE(name) void probe_##name(void)
#define N(value) note_number(__LINE__, (long long)(value))
#define S(text) note_text(__LINE__, text, 1)
#define W(text) note_text(__LINE__, text, sizeof(wchar_t))
#define B(bytes, count) note_bytes(__LINE__, bytes, count)

/* Where Wine is not as Microsoft documents, the oracle gives the documented value. */
#ifdef ORACLE
#define DOCUMENTED(value, call) ((void)(call), (value))
#else
#define DOCUMENTED(value, call) (call)
#endif

/* After this, a checked function returns from a bad call, and does not end the program. */
#define SURVIVE_BAD_CALLS _set_invalid_parameter_handler(ignore_bad_call)
void ignore_bad_call(const wchar_t *, const wchar_t *, const wchar_t *, unsigned, size_t);
