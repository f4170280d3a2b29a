/* The tail rules as the grammar has them. An empty alternative is taken only on its follow set,
   so most errors are found early and named by their construct. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "tokens.h"

static struct token *next = tokens;
static void expr(void);

static int in(const char *set)
{
    char word[16];
    snprintf(word, sizeof word, " %s ", next->kind);
    return strstr(set, word) != NULL;
}

static void fail(const char *construct) { fprintf(stderr, "Error in %s\n", construct); exit(1); }

static void match(const char *kind)
{
    if (strcmp(next++->kind, kind) == 0) return;
    fprintf(stderr, "Expected symbol: ");
    printf("%s\n", kind);
    exit(1);
}

static void factor(void)
{
    if (in(" ID NUMBER ")) next++;
    else if (in(" LPAREN ")) { next++; expr(); match("RPAREN"); }
    else fail("factor");
}

static void factor_tail(void)
{
    if (in(" TIMES DIV ")) { next++; factor(); factor_tail(); }
    else if (!in(" PLUS MINUS RPAREN SEMICOLON COMMA ")) fail("factor_tail");
}

static void term_tail(void)
{
    if (in(" PLUS MINUS ")) { next++; factor(); factor_tail(); term_tail(); }
}

static void expr(void)
{
    if (!in(" ID NUMBER LPAREN ")) fail("expr");
    factor(); factor_tail(); term_tail();
}

static void id_list(void)
{
    if (!in(" ID ")) fail("id_list");
    next++;
    if (in(" COMMA ")) { next++; id_list(); }
}

static void expr_list(void)
{
    expr();
    if (in(" COMMA ")) { next++; expr_list(); }
}

static void stmt_list(void)
{
    if (in(" SCAN_EOF ")) return;
    if (in(" ID ")) { next++; match("ASSIGN"); expr(); }
    else if (in(" READ ")) { next++; match("LPAREN"); id_list(); match("RPAREN"); }
    else if (in(" WRITE ")) { next++; match("LPAREN"); expr_list(); match("RPAREN"); }
    else fail("stmt_list");
    match("SEMICOLON");
    stmt_list();
}

int main(int argc, char **argv)
{
    scan_file(argv[argc - 1]);
    for (struct token *token = tokens; token->text; token++)
        if (!token->kind) { report_character(token); return 1; }
    stmt_list();
    fprintf(stderr, "Parsing complete. No errors.\n");
    return 0;
}
