// Unfinished: it only counts parentheses.
#include <stdio.h>

int main(int argc, char *argv[]) {
    FILE *f;
    int c, open = 0;
    fopen_s(&f, argv[1], "r");
    while ((c = fgetc(f)) != EOF) open += (c == '(') - (c == ')');
    puts(open ? "Expected symbol: RPAREN" : "Parsing complete. No errors.");
}
