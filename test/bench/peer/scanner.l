/* With parser.y, the recogniser that `spl parse` is measured against. */
%option noyywrap nounput noinput never-interactive
%{
#include "parser.h"
%}
%%
[ \t\n\r\v\f]+          ;
"read"                  return READ;
"write"                 return WRITE;
[A-Za-z_][A-Za-z0-9_]*  return ID;
[0-9]+                  return NUMBER;
":="                    return ASSIGN;
.                       return (unsigned char)yytext[0];
