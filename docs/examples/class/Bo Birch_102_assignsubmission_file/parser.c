// Takes one expression in write, and lets an operand be missing.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char buffer[65536], *p = buffer, tok;

void lex(void) {
    p += strspn(p, " \t\n");
    char *start = p;
    if (isdigit(*p)) { p += strspn(p, "0123456789"); tok = '0'; }
    else if (isalpha(*p) || *p == '_') {
        while (isalnum(*p) || *p == '_') p++;
        tok = p - start == 4 && !strncmp(start, "read", 4) ? 'r' : p - start == 5 && !strncmp(start, "write", 5) ? 'w' : 'a';
    }
    else if (*p == ':' && p[1] == '=') { p += 2; tok = '='; }
    else if (strchr("();,+-*/", *p)) tok = *p++;
    else exit(printf("Invalid character '%c'\n", *p));
}

void need(char t, const char *name) { if (tok != t) exit(printf("Expected symbol: %s\n", name)); lex(); }

void expression(void) {
    if (tok == '(') { lex(); expression(); need(')', "RPAREN"); }
    else if (tok == 'a' || tok == '0') lex();
    if (tok && strchr("+-*/", tok)) { lex(); expression(); }
}

int main(int argc, char **argv) {
    FILE *file;
    fopen_s(&file, argv[1], "r");
    fread(buffer, 1, sizeof buffer - 1, file);
    for (lex(); tok; need(';', "SEMICOLON")) {
        char first = tok;
        if (first != 'r' && first != 'w') { need('a', "ID"); need('=', "ASSIGN"); expression(); continue; }
        lex();
        need('(', "LPAREN");
        if (first == 'w') expression();
        else for (need('a', "ID"); tok == ','; need('a', "ID")) lex();
        need(')', "RPAREN");
    }
    puts("Parsing complete. No errors.");
}
