#include <ctype.h>
#include <stdlib.h>
#include "scanner.h"

const char *mnemonic[] = {
    "READ", "WRITE", "ID", "NUMBER", "LPAREN", "RPAREN", "SEMICOLON", "COMMA",
    "ASSIGN", "PLUS", "MINUS", "TIMES", "DIV", "SCAN_EOF"
};

void lexical_error(char ch)
{
    fprintf(stderr, "Lexical Error. Unexpected character: %c.\n", ch);
    exit(1);
}

TokenType scan(void)
{
    static int c = ' ';
    int i = 0;
    lexeme[0] = '\0';
    while (c == ' ' || c == '\t' || c == '\n')
        c = fgetc(src);
    if (c == EOF)
        return SCAN_EOF;
    if (isalpha(c) || c == '_') {
        do {
            lexeme[i++] = c;
            c = fgetc(src);
        } while (isalnum(c) || c == '_');
        lexeme[i] = '\0'; /* word */
        if (strcmp(lexeme, "read") == 0) return READ;
        if (strcmp(lexeme, "write") == 0) return WRITE;
        return ID;
    }
    if (isdigit(c)) {
        while (isdigit(c)) {
            lexeme[i++] = c;
            c = fgetc(src);
        }
        lexeme[i] = '\0'; /* number */
        return NUMBER;
    }
    int first = c;
    c = fgetc(src);
    switch (first) {
    case ':':
        if (c != '=') {
            lexical_error(':');
            return scan();
        }
        c = fgetc(src); /* past the = */
        return ASSIGN;
    case '(': return LPAREN;
    case ')': return RPAREN;
    case ';': return SEMICOLON;
    case ',': return COMMA;
    case '+': return PLUS;
    case '-': return MINUS;
    case '*': return TIMES;
    case '/': return DIV;
    default:
        lexical_error(first);
        return scan();
    }
}
