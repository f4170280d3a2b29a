/* A parser that scans into an array, and whose functions return whether they succeeded. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char kinds[8192];
int count, at;

int complain(const char *wanted) { printf("Expected symbol: %s\n", wanted); return 0; }
int take(char kind) { return kinds[at] == kind ? ++at : 0; }
int need(char kind, const char *name) { return take(kind) || complain(name); }
int expression(void);

int factor(void)
{
    if (take('i') || take('n')) return 1;
    if (take('(')) return expression() && need(')', "RPAREN");
    return complain("ID");
}

int term(void)
{
    if (!factor()) return 0;
    return take('*') || take('/') ? term() : 1;
}

int expression(void)
{
    if (!term()) return 0;
    return take('+') || take('-') ? expression() : 1;
}

int names(void) { return need('i', "ID") && (take(',') ? names() : 1); }
int values(void) { return expression() && (take(',') ? values() : 1); }

int statement(void)
{
    if (take('r')) return need('(', "LPAREN") && names() && need(')', "RPAREN");
    if (take('w')) return need('(', "LPAREN") && values() && need(')', "RPAREN");
    return need('i', "ID") && need('=', "ASSIGN") && expression();
}

void scan(FILE *file)
{
    for (int c; (c = getc(file)) != EOF;) {
        char word[300] = {0};
        int n = 0;
        if (isspace(c)) continue;
        if (isalpha(c) || c == '_') {
            for (; isalnum(c) || c == '_'; c = getc(file)) word[n++] = c;
            ungetc(c, file); /* word */
            kinds[count++] = !strcmp(word, "read") ? 'r' : !strcmp(word, "write") ? 'w' : 'i';
        } else if (isdigit(c)) {
            while (isdigit(c)) c = getc(file);
            ungetc(c, file); /* number */
            kinds[count++] = 'n';
        } else if (c == ':' && getc(file) == '=') {
            kinds[count++] = '=';
        } else if (strchr("();,+-*/", c)) {
            kinds[count++] = c;
        } else {
            printf("Lexical Error. Unexpected character: %c.\n", c);
            exit(1);
        }
    }
}

int main(int argc, char **argv)
{
    scan(fopen(argv[1], "r"));
    while (at < count)
        if (!statement() || !need(';', "SEMICOLON")) return 1;
    puts("Parsing complete. No errors.");
    return 0;
}
