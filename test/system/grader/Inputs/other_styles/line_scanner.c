/* A scanner that reads a line at a time and walks it with an index. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    static const char marks[] = "();,+-*/";
    static const char *names[] = {"LPAREN", "RPAREN", "SEMICOLON", "COMMA",
                                  "PLUS", "MINUS", "TIMES", "DIV"};
    char line[4096], word[300];
    FILE *file = fopen(argv[1], "r");
    while (fgets(line, sizeof line, file)) {
        for (int i = 0; line[i]; i++) {
            int n = 0;
            if (isspace(line[i])) continue;
            if (isalpha(line[i]) || line[i] == '_') {
                while (isalnum(line[i]) || line[i] == '_') word[n++] = line[i++];
                word[n] = 0;
                i--; /* word */
                if (!strcmp(word, "read")) puts("READ");
                else if (!strcmp(word, "write")) puts("WRITE");
                else printf("ID, %s\n", word);
            } else if (isdigit(line[i])) {
                while (isdigit(line[i])) word[n++] = line[i++];
                word[n] = 0;
                i--; /* number */
                printf("NUMBER, %s\n", word);
            } else if (line[i] == ':' && line[i + 1] == '=') {
                puts("ASSIGN");
                i++; /* assign */
            } else if (strchr(marks, line[i])) {
                puts(names[strchr(marks, line[i]) - marks]);
            } else {
                printf("Illegal character '%c'\n", line[i]);
            }
        }
    }
    return 0;
}
