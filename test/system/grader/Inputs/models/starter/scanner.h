/* The style of the starter code: one character of look-ahead, and a global lexeme. */
#ifndef SCANNER_H
#define SCANNER_H
#include <stdio.h>

typedef enum {
    READ, WRITE, ID, NUMBER, LPAREN, RPAREN, SEMICOLON, COMMA,
    ASSIGN, PLUS, MINUS, TIMES, DIV, SCAN_EOF
} TokenType;

FILE *src;
char lexeme[256];
extern const char *mnemonic[];
TokenType scan(void);
#endif
