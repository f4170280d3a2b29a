#include "Lexer.H"

int main(int argc, char **argv)
{
    load(argv[1]);
    for (advance(&current); current != T_EOF; advance(&current)) {
        if (current == T_BAD) continue;
        printf_s("\n%s", names[current]);
        if (current == T_ID || current == T_NUMBER) printf_s(", %s ", text);
        printf_s("\n");
    }
    system("pause");
    return 7;
}
