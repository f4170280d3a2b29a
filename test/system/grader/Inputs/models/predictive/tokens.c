#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include "tokens.h"

struct token tokens[MAX_TOKENS];

static const char *const fixed[][2] = {
    {"read", "READ"}, {"write", "WRITE"}, {"(", "LPAREN"}, {")", "RPAREN"}, {";", "SEMICOLON"},
    {",", "COMMA"}, {":=", "ASSIGN"}, {"+", "PLUS"}, {"-", "MINUS"}, {"*", "TIMES"}, {"/", "DIV"}};

static struct token take(const char *start)
{
    struct token token = {NULL, NULL};
    size_t length = strncmp(start, ":=", 2) == 0 ? 2 : 1;
    if (isdigit(*start))
        for (token.kind = "NUMBER"; isdigit(start[length]);) length++;
    else if (isalpha(*start) || *start == '_')
        for (token.kind = "ID"; isalnum(start[length]) || start[length] == '_';) length++;
    token.text = strndup(start, length);
    for (size_t i = 0; i < sizeof fixed / sizeof *fixed; i++)
        if (strcmp(token.text, fixed[i][0]) == 0) token.kind = fixed[i][1];
    return token;
}

void scan_file(const char *path)
{
    FILE *file = fopen(path, "r");
    struct token *next = tokens;
    char *line = NULL;
    size_t room = 0;
    while (getline(&line, &room, file) > 0)
        for (char *at = line; *at;) {
            if (isspace(*at)) { at++; continue; }
            *next = take(at);
            at += strlen(next++->text);
        }
    next->kind = "SCAN_EOF";
}

void report_character(const struct token *token)
{
    fprintf(stderr, "lexical error: illegal character %s (code %d)\n", token->text, *token->text);
}
