/* The whole scanner in a header. It reads the file at once, goes on after an error, and prints
   everything on stdout in words of its own. */
#pragma once
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <conio.h>

enum kind current;
void advance(enum kind *into);

enum kind { T_READ, T_WRITE, T_ID, T_NUMBER, T_LPAREN, T_RPAREN, T_SEMICOLON, T_COMMA, T_PLUS,
            T_MINUS, T_TIMES, T_DIV, T_ASSIGN, T_EOF, T_BAD };
char *names[] = { "READ", "WRITE", "ID", "NUMBER", "LPAREN", "RPAREN", "SEMICOLON", "COMMA", "PLUS",
                  "MINUS", "TIMES", "DIV", "ASSIGN", "SCAN_EOF" };
char *at, text[300];
int line = 1;

void load(char *path)
{
    FILE *file;
    errno_t failed = fopen_s(&file, path, "rt");
    if (failed) exit(1);
    fseek(file, 0, SEEK_END);
    long size = ftell(file);
    rewind(file);
    at = calloc(size + 1, 1);
    fread(at, 1, size, file);
    fclose(file);
    fclose(file);
}

void advance(enum kind *into)
{
    static const char marks[] = "();,+-*/";
    for (; *at && strchr(" \t\n", *at); at++) line += *at == '\n';
    size_t length = strspn(at, "0123456789");
    if (*at == 0) { *into = T_EOF; return; }
    if (length > 0) *into = T_NUMBER;
    else if (isalpha(*at) || *at == '_') {
        while (isalnum(at[length]) || at[length] == '_') length++;
        *into = T_ID;
    }
    else if (strchr(marks, *at)) { length = 1; *into = T_LPAREN + (strchr(marks, *at) - marks); }
    else if (strncmp(at, ":=", 2) == 0) { length = 2; *into = T_ASSIGN; }
    else {
        printf_s("line %d: I do not recognize the character '%c'\n", line, *at);
        length = 1;
        *into = T_BAD;
    }
    strncpy_s(text, sizeof text, at, length);
    at += length;
    if (!strcmp(text, "read")) *into = T_READ;
    if (!strcmp(text, "write")) *into = T_WRITE;
}
