/* A scanner with one fault, for trying `spl test`. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char *argv[])
{
    static const char *names[] = {"PLUS", "MINUS", "TIMES", "DIV", "LPAREN", "RPAREN", "COMMA", "SEMICOLON"};
    const char *singles = "+-*/(),;";
    char word[256];
    FILE *source = argc > 1 ? fopen(argv[1], "r") : NULL;
    if (!source) return 1;

    for (int c; (c = getc(source)) != EOF;) {
        if (isdigit(c)) {
            ungetc(c, source);
            fscanf(source, "%255[0-9]", word);
            printf("NUMBER, %s\n", word);
        } else if (isalpha(c) || c == '_') {
            ungetc(c, source);
            fscanf(source, "%255[A-Za-z0-9_]", word);
            if (strncmp(word, "read", 4) == 0) puts("READ");
            else if (strcmp(word, "write") == 0) puts("WRITE");
            else printf("ID, %s\n", word);
        } else if (c == ':' && getc(source) == '=') {
            puts("ASSIGN");
        } else if (c != 0 && strchr(singles, c)) {
            puts(names[strchr(singles, c) - singles]);
        } else if (!isspace(c)) {
            fprintf(stderr, "Lexical Error. Unexpected character: %c.\n", c);
            return 1;
        }
    }
    return 0;
}
