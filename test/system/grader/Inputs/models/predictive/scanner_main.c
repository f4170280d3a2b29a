#include <stdio.h>
#include <string.h>
#include "tokens.h"

int main(int argc, char **argv)
{
    scan_file(argv[argc - 1]);
    for (struct token *token = tokens; token->text; token++) {
        if (!token->kind) report_character(token);
        else if (strstr("ID NUMBER", token->kind)) printf("%s, %s\r\n", token->kind, token->text);
        else printf("%s\r\n", token->kind);
    }
    return 0;
}
