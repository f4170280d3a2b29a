// Correct, and as Visual Studio likes it.
#include "Scanner.c"

char *names[] = { "READ", "WRITE", "ID", "NUMBER", "LPAREN", "RPAREN", "SEMICOLON", "COMMA", "PLUS", "MINUS", "TIMES", "DIV", "ASSIGN", "SCAN_EOF" };
enum token next;

int got(enum token t) { if (next != t) return 0; next = scan(); return 1; }
void match(enum token t) { if (!got(t)) { printf_s("Expected symbol: %s\n", names[t]); exit(1); } }

void expr() {
    do {
        if (got(LPAREN)) { expr(); match(RPAREN); }
        else if (!got(NUMBER)) match(ID);
    } while (got(PLUS) || got(MINUS) || got(TIMES) || got(DIV));
}

void read() { match(LPAREN); do match(ID); while (got(COMMA)); match(RPAREN); }
void write() { match(LPAREN); do expr(); while (got(COMMA)); match(RPAREN); }

void main(int argc, char *argv[]) {
    if (fopen_s(&source, argv[1], "r")) return;
    for (next = scan(); next != SCAN_EOF; match(SEMICOLON)) {
        if (got(READ)) read();
        else if (got(WRITE)) write();
        else { match(ID); match(ASSIGN); expr(); }
    }
    printf_s("Parsing complete. No errors.\n");
    system("pause");
}
