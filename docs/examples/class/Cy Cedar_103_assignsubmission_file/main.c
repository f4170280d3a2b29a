// A state machine. It goes on after a lexical error, and has a capital C in its success line.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

FILE *in;

int token() {
    char w[256];
    if (fscanf_s(in, " %255[0-9]", w, 256) == 1) return '0';
    if (fscanf_s(in, "%255[A-Za-z0-9_]", w, 256) == 1) return strcmp(w, "read") ? strcmp(w, "write") ? 'a' : 'w' : 'r';
    int c = fgetc(in);
    if (c == EOF) return '$';
    if (strchr("();,", c)) return c;
    if (strchr("+-*/", c)) return '+';
    if (c == ':' && fgetc(in) == '=') return '=';
    fprintf(stderr, "Lexical Error. Unexpected character: %c.\n", c);
    return token();
}

// In each state: the tokens that may come, the states that they lead to, and what to ask for.
struct { char *tokens, *targets, *wanted; } table[] = {
    { "arw", "123", "ID" },   { "=", "4", "ASSIGN" },     { "(", "6", "LPAREN" },
    { "(", "4", "LPAREN" },   { "a0(", "554", "ID" },     { "+),;", "4540", "RPAREN" },
    { "a", "7", "ID" },       { ",)", "68", "RPAREN" },   { ";", "0", "SEMICOLON" },
};

int main(int argc, char *argv[]) {
    int state = 0, depth = 0, first = 0, t;
    fopen_s(&in, argv[1], "r");
    while ((t = token()) != '$' || state != 0) {
        if (state == 0) first = t;
        char *found = strchr(table[state].tokens, t);
        if (state == 5 && (t == ';' ? depth > 0 : t == ')' ? depth == 0 : t == ',' && (first != 'w' || depth > 1))) found = NULL;
        if (!found) return printf("Expected symbol: %s\n", state == 5 && depth == 0 ? "SEMICOLON" : table[state].wanted);
        state = table[state].targets[found - table[state].tokens] - '0';
        depth += (t == '(') - (t == ')');
        if (t == ')' && depth == 0 && first == 'w') state = 8;
    }
    printf("Parsing Complete. No errors.\n");
}
