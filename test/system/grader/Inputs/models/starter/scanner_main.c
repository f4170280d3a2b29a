#include "scanner.c"

void main(int argc, char *argv[])
{
    TokenType token;
    if (argc < 2 || fopen_s(&src, argv[1], "r")) {
        fprintf(stderr, "Error opening source file: %s", argv[1]);
        exit(1);
    }
    while ((token = scan()) != SCAN_EOF) {
        if (token == ID || token == NUMBER)
            printf("%s, %s\n", mnemonic[token], lexeme);
        else
            printf("%s\n", mnemonic[token]);
    }
    fclose(src);
}
