/* Portable C in separate files. The whole input is scanned before anything else happens. */
#ifndef TOKENS_H
#define TOKENS_H
#define MAX_TOKENS 20000

struct token { const char *kind; char *text; };
extern struct token tokens[MAX_TOKENS];

/* Ends the list with SCAN_EOF. A character that starts no token has no kind. */
void scan_file(const char *path);
void report_character(const struct token *token);
#endif
