#include <stdio.h>
#include <stdlib.h>
#include <ctype.h>

enum token { READ, WRITE, ID, NUMBER, LPAREN, RPAREN, SEMICOLON, COMMA, PLUS, MINUS, TIMES, DIV, ASSIGN, SCAN_EOF };
FILE *source;

enum token word(int c) {
    char text[256] = "";
    for (int n = 0; isalnum(c) || c == '_'; c = getc(source)) text[n++] = c;
    ungetc(c, source);
    return !strcmp(text, "read") ? READ : !strcmp(text, "write") ? WRITE : ID;
}

enum token scan() {
    int c;
    while (isspace(c = getc(source))) {}
    if (c == EOF) return SCAN_EOF;
    if (isalpha(c) || c == '_') return word(c);
    if (isdigit(c)) { while (isdigit(c = getc(source))) {} ungetc(c, source); return NUMBER; }
    for (int i = 0; i < 8; i++) if (c == "();,+-*/"[i]) return LPAREN + i;
    if (c == ':' && getc(source) == '=') return ASSIGN;
    fprintf(stderr, "Lexical Error. Unexpected character: %c.\n", c);
    exit(1);
}
