/* Precedence declarations instead of term and factor rules spare Bison their reductions. */
%{
#include <stdio.h>
extern FILE *yyin;
int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
%}
%token READ WRITE ID NUMBER ASSIGN
%left '+' '-'
%left '*' '/'
%%
program: %empty | program stmt;
stmt: ID ASSIGN expr ';' | READ '(' ids ')' ';' | WRITE '(' exprs ')' ';';
ids: ID | ids ',' ID;
exprs: expr | exprs ',' expr;
expr: expr '+' expr | expr '-' expr | expr '*' expr | expr '/' expr | '(' expr ')' | ID | NUMBER;
%%
int main(int argc, char **argv) {
  if (argc != 2 || !(yyin = fopen(argv[1], "r")) || yyparse() != 0) return 1;
  puts("Parsing complete. No errors.");
  return 0;
}
