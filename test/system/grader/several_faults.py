"""Programs in other styles than the starter's, and the faults that must be found in each.

The programs and the expected faults are model-written. Each entry is a style, and the edits that
plant each fault. A fault without edits is a second effect of the one before it.
"""
import faults
from harness import HERE, edited, model

SUCCESS = 'puts("Parsing complete. No errors.");'
START = "scan(fopen"
NO_SEMICOLON = ("!need(';', \"SEMICOLON\")", "(take(';'), 0)")
NO_OPERAND = ('return complain("ID");', "return 1;")


def planted(*names):
    return [edit for name in names for edit in faults.PARSER[name][1:]]


PARSERS = {
    "correct": ("boolean_parser", {}),
    "lists": ("boolean_parser", {
        "rejects-read-list": [("(take(',') ? names() : 1)", "1")],
        "accepts-trailing-comma-in-write": [("? values() :", "? kinds[at] == ')' || values() :")],
        "accepts-missing-semicolon": [NO_SEMICOLON]}),
    "precedence": ("boolean_parser", {
        "rejects-third-factor": [("? term() :", "? factor() :")],
        "rejects-minus": [(" || take('-')", "")],
        "accepts-unclosed-parenthesis": [("expression() && need(')', \"RPAREN\");\n    return c",
                                          "expression() && (take(')'), 1);\n    return c")]}),
    "scanning": ("boolean_parser", {
        "misreads-character-after-number": [("ungetc(c, file); /* number */", "")],
        "accepts-empty-read": [("&& names() &&", "&& (kinds[at] == ')' || names()) &&")],
        "extra-line": [(START, 'puts("Parser with error checking");' + START)]}),
    "small-array": ("boolean_parser", {
        "misreads-long-file": [("EOF;) {", "EOF && count < 1001;) {")],
        "wrong-success-line": [(SUCCESS, 'puts("ACCEPTED");')],
        "accepts-missing-operand": [NO_OPERAND]}),
    "silent-match": ("boolean_parser", {
        "accepts-missing-token": [("take(kind) || complain(name)", "kinds[at] && at++ < 0 || 1")],
        "accepts-stray-token": []}),
    "runaways": ("boolean_parser", {
        "crashes-on-read-list": [("take(',') ? names()", "take(',') ? *(volatile int *)0")],
        "hangs-on-missing-operand": [('return complain("ID");', "for (;;) {}")],
        "rejects-empty-file": [("while (at < count)", "while (at < count || !at)")]}),
    "crashing-message": ("boolean_parser", {
        "crashes-on-syntax-error": [('%s\\n", wanted)', '%s\\n", (char *)(size_t)*wanted)')],
        "misreads-leading-underscore": [("isalpha(c) || c == '_'", "isalpha(c)")]}),
    "misspelt": ("predictive", {
        "misreports-missing-rparen": [('printf("%s\\n", kind)',
                                       'puts(strcmp(kind, "RPAREN") ? kind : "LPAREN")')],
        "rejects-write-list": [("next++; expr_list();", 'match("RPAREN");')],
        "success-line-wording": [("Parsing complete. No errors.", "Parsing Complete!")]}),
    "follow-sets": ("predictive", {
        "rejects-write-list": [("RPAREN SEMICOLON COMMA", "RPAREN SEMICOLON")],
        "rejects-third-term": [("factor_tail(); term_tail(); }", "factor_tail(); }")],
        "accepts-expression-in-read": [('if (!in(" ID ")) fail', 'if (!in(" ID NUMBER ")) fail')]}),
    "one-statement": ("predictive", {
        "accepts-later-error": [('match("SEMICOLON");\n    stmt_list();', 'match("SEMICOLON");')],
        "rejects-read-list": [("next++; id_list();", 'fail("id_list");')]}),
    "flat": ("buffered", {
        "accepts-sign": [("if (accept(T_LPAREN)) {", "accept(T_MINUS); if (accept(T_LPAREN)) {")],
        "rejects-nested-parentheses": [("{ expression(); need(T_RPAREN); }",
                                        "{ static int in; if (in++) need(T_ID); expression(); in--;"
                                        "need(T_RPAREN); }")],
        "misreads-tab": [('" \\t\\n"', '" \\n"')],
        "accepts-empty-statement": [("auto first",
                                     "if (accept(T_SEMICOLON)) continue; auto first")]}),
    "three-planted": ("starter", {
        "rejects-write-list": planted("one-expression-in-write"),
        "accepts-missing-operand": planted("empty-expression"),
        "accepts-stray-token": planted("stops-at-a-stray-token")}),
    "six-planted": ("starter", {
        "rejects-div": planted("no-division"),
        "accepts-empty-read": planted("empty-read"),
        "expects-token-found": planted("names-the-token-found"),
        "misreads-keyword-in-identifier": planted("keyword-by-prefix"),
        "success-after-lexical-error": planted("success-after-lexical-error"),
        "extra-line": planted("banner")}),
    "vague": ("starter", {
        "accepts-sign": planted("unary-minus"),
        "vague-error": [(faults.NO_FACTOR, 'parse_error("Syntax error", "");')],
        "accepts-equals-sign": planted("equals-is-assign"),
        "misreports-bad-character": [("Lexical Error. Unexpected character: %c.", "Error")]}),
    "two-streams": ("starter", {
        "success-after-lexical-error": planted("success-after-lexical-error")
        + [('fprintf(stderr, "%s: %s', 'printf("%s: %s')],
        "misreads-tab": planted("no-tabs")}),
    "goes-on": ("starter", {
        "goes-on-after-syntax-error": planted("goes-on-after-errors"),
        "rejects-long-read-list": planted("two-names-in-read"),
        "accepts-missing-assign": planted("any-token-for-assign")}),
}

SCANNERS = {
    "correct": ("line_scanner", {}),
    "index": ("line_scanner", {
        "misreads-character-after-word": [("i--; /* word */", "")],
        "misreads-assign": [("i++; /* assign */", "")],
        "misreads-symbol-name": [('"LPAREN", "RPAREN"', '"LEFT_PAREN", "RIGHT_PAREN"')]}),
    "buffers": ("line_scanner", {
        "misreads-long-line": [("line[4096]", "line[512]")],
        "misreads-number-text": [('"NUMBER, %s\\n", word', '"NUMBER, %d\\n", atoi(word)')],
        "accepts-bad-character": [("printf(\"Illegal character '%c'\\n\", line[i]);", "")],
        "accepts-lone-colon": []}),
    "more-keywords": ("line_scanner", {
        "misreads-some-lexemes": [('else printf("ID', 'else if (!strcmp(word, "if")) puts("READ");'
                                   'else printf("ID')],
        "wrong-character": [("'%c'\\n\", line[i]", "'%c'\\n\", 'z'")],
        "extra-line": [("FILE *file", 'puts("Invalid input gives an error"); FILE *file')]}),
    "first-line": ("line_scanner", {
        "misreads-second-line": [("while (fgets", "if (fgets")],
        "misreads-inner-underscore": [("isalnum(line[i]) || line[i] == '_'",
                                       "isalnum(line[i]) || (!n && line[i] == '_')")],
        "token-layout": [('"ID, %s', '"ID: %s')]}),
    "spans": ("buffered", {
        "accepts-decimal-point": [('"0123456789")', '"0123456789.")')],
        "misreads-keyword-case": [('!strcmp(text, "read")', '!_stricmp(text, "read")')],
        "crashes-on-long-identifier": [("text[300]", "text[64]")],
        "accepts-equals-sign": [('strncmp(at, ":=", 2) == 0) { length = 2;',
                                 "*at == '=' || !strncmp(at, \":=\", 2)) {"
                                 "length = 1 + (*at == ':');")]}),
}


def program(style, project, by_fault):
    source = HERE / f"Inputs/other_styles/{style}.c"
    files = {"main.c": source.read_text()} if source.exists() else model(style, project)
    return edited(files, *[edit for edits in by_fault.values() for edit in edits])
