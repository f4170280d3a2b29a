#include "scanner.c"

TokenType token;
void expr(void);

void parse_error(const char *message, const char *detail)
{
    fprintf(stderr, "%s: %s\n", message, detail);
    exit(2);
}

void match(TokenType expected)
{
    if (token != expected) parse_error("Expected symbol", mnemonic[expected]);
    token = scan();
}

void factor(void)
{
    if (token == LPAREN) {
        match(LPAREN); expr(); match(RPAREN);
    } else if (token == ID || token == NUMBER) {
        match(token);
    } else {
        parse_error("Error in expression: Expected ID, NUMBER, or '('.", "");
    }
}

void term(void)
{
    factor();
    while (token == TIMES || token == DIV) { match(token); factor(); }
}

void expr(void)
{
    term();
    while (token == PLUS || token == MINUS) { match(token); term(); }
}

void read(void)
{
    match(READ); match(LPAREN);
    match(ID); /* first */
    while (token == COMMA) { match(COMMA); match(ID); }
    match(RPAREN); /* read */
    match(SEMICOLON); /* read */
}

void write(void)
{
    match(WRITE); match(LPAREN);
    expr(); /* first */
    while (token == COMMA) { match(COMMA); expr(); }
    match(RPAREN); /* write */
    match(SEMICOLON); /* write */
}

void stmt(void)
{
    if (token == ID) {
        match(ID); match(ASSIGN); expr(); match(SEMICOLON);
    } else if (token == READ) {
        read();
    } else if (token == WRITE) {
        write();
    } else {
        parse_error("Unexpected symbol", mnemonic[token]);
    }
}

void main(int argc, char *argv[])
{
    if (argc < 2 || fopen_s(&src, argv[1], "r")) {
        fprintf(stderr, "Error opening source file: %s", argv[1]);
        exit(1);
    }
    token = scan(); /* first */
    while (token != SCAN_EOF) stmt();
    printf("Parsing complete. No errors.\n");
    fclose(src);
}
