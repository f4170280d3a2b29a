/* Names the token that it found wherever the handout's examples leave it the choice. */
#include ".\\Lexer.H"

void stop(char *message, enum kind about)
{
    if (current != T_BAD) printf_s("%s symbol: %s", message, names[about]);
    printf_s("\nPress any key to continue . . .");
    _getch();
    exit(0);
}

accept(enum kind wanted)
{
    if (current != wanted) return 0;
    advance(&current);
    return 1;
}

void need(enum kind wanted)
{
    if (accept(wanted)) return;
    if (wanted == T_RPAREN || wanted == T_SEMICOLON) stop("Expected", wanted);
    stop("Unexpected", current);
}

void expression()
{
    do {
        if (accept(T_LPAREN)) { expression(); need(T_RPAREN); }
        else if (!accept(T_ID)) need(T_NUMBER);
    } while (accept(T_PLUS) || accept(T_MINUS) || accept(T_TIMES) || accept(T_DIV));
}

int main(int argc, char **argv)
{
    load(argv[1]);
    advance(&current);
    while (current != T_EOF) {
        auto first = current;
        if (accept(T_ID)) { need(T_ASSIGN); expression(); }
        else if (accept(T_READ) || accept(T_WRITE)) {
            need(T_LPAREN);
            do { if (first == T_READ) need(T_ID); else expression(); } while (accept(T_COMMA));
            need(T_RPAREN);
        }
        else stop("Expected", T_EOF);
        need(T_SEMICOLON);
    }
    printf_s("\nParsing complete. No errors");
    while (getchar() != '\n');
}
