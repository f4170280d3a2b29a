/* Keeps the notes of probes without the functions that they test. */
#include <stdio.h>
#include "probe.h"

static char notes[1 << 16];
static size_t used;

static void add(char c) { if (used + 1 < sizeof notes) notes[used++] = c; }

static void add_number(long long value)
{
    unsigned long long rest = value < 0 ? 0 - (unsigned long long)value : value;
    if (value < 0) add('-');
    if (rest >= 10) add_number(rest / 10);
    add('0' + rest % 10);
}

static void add_unit(unsigned unit)
{
    if (unit >= ' ' && unit <= '~' && unit != '<') {
        add(unit);
    } else {
        add('<'), add_number(unit), add('>');
    }
}

static void begin(int line) { add_number(line), add('='); }

void note_number(int line, long long value) { begin(line), add_number(value), add('\n'); }

void note_bytes(int line, const void *bytes, size_t count)
{
    begin(line);
    for (size_t i = 0; i < count; ++i) add_unit(((const unsigned char *)bytes)[i]);
    add('\n');
}

void note_text(int line, const void *text, size_t width)
{
    const unsigned char *narrow = text;
    const wchar_t *wide = text;
    begin(line);
    if (text == NULL) add_unit(0);
    while (text != NULL && (width == 1 ? *narrow : *wide)) add_unit(width == 1 ? *narrow++ : *wide++);
    add('\n');
}

void ignore_bad_call(const wchar_t *a, const wchar_t *b, const wchar_t *c, unsigned d, size_t e)
{
}

void make_file(const char *name, const char *bytes)
{
    FILE *file = fopen(name, "wb");
    while (*bytes) fputc(*bytes++, file);
    fclose(file);
}

/* Runs the probe. Without an expectation it prints the notes, and otherwise those that differ. */
int agrees(void (*probe)(void), const char *name, const char *expected)
{
    const char *line = notes, *at = notes, *wanted = expected;
    used = 0;
    probe();
    notes[used] = '\0';
    if (expected == NULL) return printf("[%s]\n%s", name, notes);
    for (; *at == *expected; ++at, ++expected) {
        if (*at == '\0') return 1;
        if (*at == '\n') line = at + 1, wanted = expected + 1;
    }
    printf("%s: ", name);
    while (*line && *line != '\n') putchar(*line++);
    printf(" but Wine has ");
    while (*wanted && *wanted != '\n') putchar(*wanted++);
    putchar('\n');
    return 0;
}
