"""Realistic faults for the starter model: a verdict that each must earn, and its edits."""

GO_ON = ("ch);\n    exit(1);", "ch);")
ID_START = "if (isalpha(c) || c == '_') {"
ID_REST = "while (isalnum(c) || c == '_');"
END_WORD = "lexeme[i] = '\\0'; /* word */"
END_NUMBER = "lexeme[i] = '\\0'; /* number */"
SKIP = "while (c == ' ' || c == '\\t' || c == '\\n')"
READ_TEST = 'strcmp(lexeme, "read") == 0'
SCAN_LOOP = "while ((token = scan()) != SCAN_EOF) {"

# These show in a parser too.
LEXICAL = {
    "no-leading-underscore": ("wrong", (ID_START, "if (isalpha(c)) {")),
    "no-digits-in-identifiers": ("wrong", (ID_REST, "while (isalpha(c) || c == '_');")),
    "keywords-in-any-case": ("wrong", ('strcmp(lexeme, "write")', '_stricmp(lexeme, "write")')),
    "keyword-by-prefix": ("wrong", (READ_TEST, 'strncmp(lexeme, "read", 4) == 0')),
    "number-runs-into-letters": ("wrong", ("while (isdigit(c)) {", "while (isalnum(c)) {")),
    "decimal-numbers": ("wrong", ("while (isdigit(c)) {", "while (isdigit(c) || c == '.') {")),
    "no-tabs": ("wrong", (SKIP, "while (c == ' ' || c == '\\n')")),
    "equals-is-assign": ("wrong", ("case '(':", "case '=': return ASSIGN;\n case '(':")),
    "colon-is-assign": ("wrong", ("if (c != '=') {", "if (c != '=') { return ASSIGN;")),
    "names-character-after-colon": ("misreported", ("lexical_error(':')", "lexical_error(c)")),
    "skips-bad-characters": ("wrong", ("lexical_error(first);", "")),
    "line-comments": ("wrong", ("case '/': return DIV;", "case '/': if (c != '/') return DIV;"
                                "while (c != '\\n' && c != EOF) c = fgetc(src); return scan();")),
    "hangs-at-end-of-identifier": ("timeout", (END_WORD, "while (c == EOF) c = fgetc(src);"
                                               + END_WORD)),
    "small-checked-buffer": ("crash", (END_WORD, END_WORD + "char name[32];"
                                       "strcpy_s(name, sizeof name, lexeme);")),
}

SCANNER = {
    **LEXICAL,
    "no-inner-underscore": ("wrong", (ID_REST, "while (isalnum(c));")),
    "no-capitals": ("wrong", (ID_START, "if (islower(c) || c == '_') {")),
    "lower-cases-identifiers": ("wrong", (END_WORD, END_WORD + "_strlwr(lexeme);")),
    "keyword-by-own-length": ("wrong", (READ_TEST, 'strncmp(lexeme, "read", i) == 0')),
    "atoi-on-lexeme": ("wrong", (END_NUMBER, END_NUMBER + 'sprintf(lexeme, "%d", atoi(lexeme));')),
    "one-digit-numbers": ("wrong", ("while (isdigit(c)) {", "if (isdigit(c)) {")),
    "ten-x-is-an-identifier": ("wrong", (END_NUMBER, "if (isalpha(c)) { while (isalnum(c)) {"
                                         "lexeme[i++] = c; c = fgetc(src); } lexeme[i] = 0;"
                                         "return ID; }" + END_NUMBER)),
    "word-not-terminated": ("wrong", (END_WORD, "")),
    "number-not-terminated": ("wrong", (END_NUMBER, "")),
    "loses-character-after-number": ("wrong", (END_NUMBER, END_NUMBER + "c = ' ';")),
    "loses-last-token": ("wrong", (SCAN_LOOP, "while (token = scan(), !feof(src)) {")),
    "cuts-long-identifiers": ("wrong", (END_WORD, END_WORD + "lexeme[31] = 0;")),
    "signed-numbers": ("wrong", ("case '-': return MINUS;", "case '-': if (!isdigit(c)) "
                                 "return MINUS; return scan();")),
    "swapped-names": ("wrong", ('"TIMES", "DIV"', '"DIV", "TIMES"')),
    "no-comma": ("wrong", ("case ',': return COMMA;", "")),
    "one-blank-only": ("wrong", (SKIP, SKIP.replace("while", "if"))),
    "stops-at-blank-line": ("wrong", ("int i = 0;", "int i = 0; if (c == '\\n' && "
                                      "(c = fgetc(src)) == '\\n') return SCAN_EOF;")),
    "fixed-token-array": ("wrong", (SCAN_LOOP, "for (int n = 0; n < 500 && (token = scan()) != "
                                    "SCAN_EOF; n++) {")),
    "no-lexeme-for-numbers": ("wrong", ("token == ID || token == NUMBER", "token == ID")),
    "repeats-error-for-ever": ("output-limit", GO_ON, ("lexical_error(first);",
                                                       "for (;;) lexical_error(first);")),
    "prints-scan-eof": ("cosmetic", ("fclose(src);", 'puts("SCAN_EOF");')),
    "no-space-after-comma": ("cosmetic", ('"%s, %s\\n"', '"%s,%s\\n"')),
    "vague-error": ("misreported", ("Lexical Error. Unexpected character: %c.", "Error")),
}

STATEMENTS = "while (token != SCAN_EOF) stmt();"
ASSIGNMENT = "match(ID); match(ASSIGN); expr(); match(SEMICOLON);"
NO_FACTOR = """parse_error("Error in expression: Expected ID, NUMBER, or '('.", "");"""
NO_STATEMENT = 'parse_error("Unexpected symbol", mnemonic[token]);'
PARENTHESES = "match(LPAREN); expr(); match(RPAREN);"
MORE_IDS = "while (token == COMMA) { match(COMMA); match(ID); }"
MORE_EXPRESSIONS = "while (token == COMMA) { match(COMMA); expr(); }"
ADD_LOOP = "while (token == PLUS || token == MINUS)"
MULTIPLY_LOOP = "while (token == TIMES || token == DIV)"
SUCCESS = 'printf("Parsing complete. No errors.\\n");'

PARSER = {
    **{name: fault for name, fault in LEXICAL.items() if name != "decimal-numbers"},
    "success-after-lexical-error": ("wrong", GO_ON),
    "empty-expression": ("wrong", (NO_FACTOR, "")),
    "skips-to-a-statement": ("wrong", (NO_STATEMENT, "token = scan();")),
    "stops-at-a-stray-token": ("wrong", (STATEMENTS, "while (token <= ID) stmt();")),
    "hangs-at-a-stray-token": ("timeout", (NO_STATEMENT, "")),
    "prints-at-a-stray-token-for-ever": ("output-limit", (NO_STATEMENT, 'puts("Unexpected");')),
    "refuses-empty-file": ("wrong", (STATEMENTS, "do stmt(); while (token != SCAN_EOF);")),
    "first-statement-only": ("wrong", (STATEMENTS, "if (token != SCAN_EOF) stmt();")),
    "empty-statement": ("wrong", (NO_STATEMENT, "match(SEMICOLON);")),
    "one-expression-in-write": ("wrong", (MORE_EXPRESSIONS, "")),
    "two-expressions-in-write": ("wrong", (MORE_EXPRESSIONS, "if" + MORE_EXPRESSIONS[5:])),
    "two-names-in-read": ("wrong", (MORE_IDS, "if" + MORE_IDS[5:])),
    "expressions-in-read": ("wrong", (MORE_IDS, MORE_EXPRESSIONS + " ")),
    "number-first-in-read": ("wrong", ("match(ID); /* first */",
                                       "match(token == NUMBER ? NUMBER : ID);")),
    "empty-read": ("wrong", ("match(ID); /* first */", "if (token != RPAREN) match(ID);")),
    "empty-write": ("wrong", ("expr(); /* first */", "if (token != RPAREN) expr();")),
    "trailing-comma-in-read": ("wrong", ("match(COMMA); match(ID);",
                                         "match(COMMA); if (token != RPAREN) match(ID);")),
    "optional-commas": ("wrong", (MORE_IDS, "while (token == COMMA || token == ID) match(token);")),
    "optional-semicolon-after-write": ("wrong", ("match(SEMICOLON); /* write */",
                                                 "if (token == SEMICOLON) match(token);")),
    "any-token-closes-read": ("wrong", ("match(RPAREN); /* read */", "match(token);")),
    "any-token-for-assign": ("wrong", ("match(ASSIGN);", "match(token);")),
    "optional-last-semicolon": ("wrong", (ASSIGNMENT, ASSIGNMENT.replace(
        "match(SEMI", "if (token != SCAN_EOF) match(SEMI"))),
    "one-add-operator": ("wrong", (ADD_LOOP, ADD_LOOP.replace("while", "if"))),
    "one-multiply-operator": ("wrong", (MULTIPLY_LOOP, MULTIPLY_LOOP.replace("while", "if"))),
    "no-division": ("wrong", (MULTIPLY_LOOP, "while (token == TIMES)")),
    "unary-minus": ("wrong", ("if (token == LPAREN) {", "if (token == MINUS) match(MINUS);"
                              "if (token == LPAREN) {")),
    "term-in-parentheses": ("wrong", (PARENTHESES, "match(LPAREN); factor(); match(RPAREN);")),
    "optional-closing-parenthesis": ("wrong", (PARENTHESES, "match(LPAREN); expr();"
                                               "if (token == RPAREN) match(RPAREN);")),
    "endless-recursion": ("crash", (PARENTHESES, "expr(); match(RPAREN);")),
    "keywords-as-operands": ("wrong", ("token == ID || token == NUMBER", "token <= NUMBER")),
    "names-the-token-found": ("misreported", ("mnemonic[expected]", "mnemonic[token]")),
    "names-are-one-off": ("misreported", ("mnemonic[expected]", "mnemonic[expected - 1]")),
    "no-success-line": ("misreported", (SUCCESS, "")),
    "goes-on-after-errors": ("misreported", ("exit(2);", "failed = 1; token = scan();"),
                             ("TokenType token;", "TokenType token; int failed;"),
                             (SUCCESS, "if (!failed) " + SUCCESS)),
    "capital-letter": ("cosmetic", ("Parsing complete", "Parsing Complete")),
    "banner": ("cosmetic", ("token = scan(); /* first */", 'puts("My parser"); token = scan();')),
}

# The ids that each must be reported under. Rubrics refer to them, so they must not change.
LEXICAL_IDS = {
    "no-leading-underscore": "misreads-leading-underscore",
    "no-digits-in-identifiers": "misreads-digit-in-identifier",
    "keywords-in-any-case": "misreads-keyword-case",
    "keyword-by-prefix": "misreads-keyword-in-identifier",
    "number-runs-into-letters": "misreads-letters-after-digits",
    "decimal-numbers": "accepts-decimal-point",
    "no-tabs": "misreads-tab",
    "equals-is-assign": "accepts-equals-sign",
    "colon-is-assign": "accepts-lone-colon",
    "names-character-after-colon": "wrong-character-after-colon",
    "skips-bad-characters": "accepts-bad-character",
    "line-comments": "misreads-comment",
    "hangs-at-end-of-identifier": "hangs-on-word-at-end",
    "small-checked-buffer": "crashes-on-long-identifier",
}

SCANNER_IDS = {
    **LEXICAL_IDS,
    "no-inner-underscore": "misreads-inner-underscore",
    "no-capitals": "misreads-capital",
    "lower-cases-identifiers": "misreads-capital",
    "keyword-by-own-length": "misreads-start-of-keyword",
    "atoi-on-lexeme": "misreads-number-text",
    "one-digit-numbers": "misreads-several-digits",
    "ten-x-is-an-identifier": "misreads-letters-after-digits",
    "word-not-terminated": "misreads-lexeme-after-lexeme",
    "number-not-terminated": "misreads-lexeme-after-lexeme",
    "loses-character-after-number": "misreads-character-after-number",
    "loses-last-token": "misreads-last-line",
    "cuts-long-identifiers": "misreads-long-identifier",
    "signed-numbers": "misreads-signed-number",
    "swapped-names": "misreads-symbol-name",
    "no-comma": "misreads-symbol",
    "one-blank-only": "misreads-several-blanks",
    "stops-at-blank-line": "misreads-blank-line",
    "fixed-token-array": "misreads-long-file",
    "no-lexeme-for-numbers": "misreads-number",
    "repeats-error-for-ever": "floods-on-bad-character",
    "prints-scan-eof": "prints-scan-eof",
    "no-space-after-comma": "token-layout",
    "vague-error": "misreports-bad-character",
}

PARSER_IDS = {
    **LEXICAL_IDS,
    "success-after-lexical-error": "success-after-lexical-error",
    "empty-expression": "accepts-missing-operand",
    "skips-to-a-statement": "accepts-stray-token",
    "stops-at-a-stray-token": "accepts-stray-token",
    "hangs-at-a-stray-token": "hangs-on-stray-token",
    "prints-at-a-stray-token-for-ever": "floods-on-stray-token",
    "refuses-empty-file": "rejects-empty-file",
    "first-statement-only": "accepts-later-error",
    "empty-statement": "accepts-empty-statement",
    "one-expression-in-write": "rejects-write-list",
    "two-expressions-in-write": "rejects-long-write-list",
    "two-names-in-read": "rejects-long-read-list",
    "expressions-in-read": "accepts-expression-in-read",
    "number-first-in-read": "accepts-expression-in-read",
    "empty-read": "accepts-empty-read",
    "empty-write": "accepts-empty-write",
    "trailing-comma-in-read": "accepts-trailing-comma-in-read",
    "optional-commas": "accepts-missing-comma-in-read accepts-read-without-name",
    "optional-semicolon-after-write": "accepts-write-without-semicolon",
    "any-token-closes-read": "accepts-read-without-rparen",
    "any-token-for-assign": "accepts-missing-assign",
    "optional-last-semicolon": "accepts-missing-last-semicolon",
    "one-add-operator": "rejects-third-term",
    "one-multiply-operator": "rejects-third-factor",
    "no-division": "rejects-div",
    "unary-minus": "accepts-sign",
    "term-in-parentheses": "rejects-operator-in-parentheses",
    "optional-closing-parenthesis": "accepts-unclosed-parenthesis",
    "endless-recursion": "crashes-on-parentheses",
    "keywords-as-operands": "accepts-keyword-operand",
    "names-the-token-found": "expects-token-found",
    "names-are-one-off": "wrong-expected-token",
    "no-success-line": "no-success-line",
    "goes-on-after-errors": "goes-on-after-syntax-error",
    "capital-letter": "success-line-wording",
    "banner": "extra-line",
}
