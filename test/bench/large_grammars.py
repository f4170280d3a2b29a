"""Grammars of the size of real languages, as Yacc files, for the tests and the benchmark."""
import random
import re

SQL_PRODUCTIONS = 3175
KEYWORDS = 440
RESERVED = 70
OPERATORS = 24


def yacc(declarations: list[str], rules: list[str]) -> str:
    """Words in capitals are tokens."""
    tokens = sorted(set(re.findall(r"\b[A-Z][A-Z0-9_]+\b", " ".join(rules))))
    return "\n".join([f"%token {' '.join(tokens)}", *declarations, "%%",
                      *(f"{rule} ;" for rule in rules)]) + "\n"


def sql_core() -> list[str]:
    """As in SQL, most keywords may also be names, so every state that expects a name is wide."""
    return [
        "script: statement | script ';' statement",
        "name: IDENT | unreserved",
        "unreserved: " + " | ".join(f"KW{n}" for n in range(RESERVED, KEYWORDS)),
        "path: name | path '.' name", "names: name | names ',' name",
        "exprs: expr | exprs ',' expr", "type: path | path '(' exprs ')' | type '[' ']'",
        "expr: atom | NOT expr | expr IS NULL_P | expr CAST type | "
        + " | ".join(f"expr OP{n} expr" for n in range(OPERATORS)),
        "atom: path | NUMBER | STRING | '(' expr ')' | '(' query ')' | path '(' exprs ')'"
        " | CASE cases END_P | "
        + " | ".join(f"KW{n} '(' expr KW{n + 20} expr ')'" for n in range(20)),
        "cases: WHEN expr THEN expr | cases WHEN expr THEN expr",
        "query: SELECT exprs FROM tables where", "where: %empty | WHERE expr",
        "tables: table | tables ',' table",
        "table: path | path AS name | '(' query ')' AS name | table JOIN table ON expr",
        "statement: query",
    ]


def sql_command(n: int, chance: random.Random) -> list[str]:
    def keywords(count: int) -> str:
        return " ".join(f"KW{chance.randrange(40, KEYWORDS)}" for _ in range(count))

    def operand() -> str:
        return chance.choice(["name", "path", "'(' names ')'", "type", "expr", "STRING", "NUMBER",
                              "name", "path TO name", "expr", ""])

    verb = f"KW{40 + n % 30} KW{RESERVED + n}"
    options = " | ".join(f"{keywords(chance.randint(1, 2))} {operand()}" for _ in range(6))
    return [f"statement: {verb} exists{n} path options{n} | {verb} ALL {operand()} mode{n}",
            f"exists{n}: %empty | {keywords(2)} | {keywords(1)} NOT",
            f"options{n}: %empty | options{n} WITH option{n}", f"option{n}: {options}",
            f"mode{n}: %empty | {keywords(1)} | {keywords(1)} {operand()}"]


def count_productions(rules: list[str]) -> int:
    return sum(rule.count("|") + 1 for rule in rules)


def sql_like() -> str:
    """Hundreds of keywords, precedence, and hundreds of conflicts that it does not settle."""
    chance = random.Random(1)
    rules = sql_core()
    for n in range(KEYWORDS - RESERVED):
        command = sql_command(n, chance)
        if count_productions(rules + command) > SQL_PRODUCTIONS:
            break
        rules += command
    rules += [f"statement: SHOW KW{n}" for n in range(SQL_PRODUCTIONS - count_productions(rules))]
    levels = [f"%left OP{n} OP{n + 1} OP{n + 2}" for n in range(0, OPERATORS, 3)]
    return yacc(["%right NOT", "%nonassoc IS", *levels, "%left CAST"], rules)


def c_like() -> str:
    """Declarations, statements and fifteen levels of operators. Only its else is ambiguous."""
    levels = [["OROR"], ["ANDAND"], ["'|'"], ["'^'"], ["'&'"], ["EQ", "NE"],
              ["'<'", "'>'", "LE", "GE"], ["SHL", "SHR"], ["'+'", "'-'"], ["'*'", "'/'", "'%'"]]
    binary = [f"binary{n}: binary{n + 1} | "
              + " | ".join(f"binary{n} {operator} binary{n + 1}" for operator in operators)
              for n, operators in enumerate(levels)]
    return yacc([], [
        "unit: external | unit external",
        "external: declaration | specifiers declarator block",
        "declaration: specifiers ';' | specifiers initialised ';'",
        "specifiers: specifier | specifier specifiers",
        "specifier: TYPEDEF | EXTERN | STATIC | AUTO | REGISTER | CONST | VOLATILE | VOID | CHAR"
        " | SHORT | INT | LONG | FLOAT | DOUBLE | SIGNED | UNSIGNED | TYPE_NAME | record | enum",
        "record: kind ID | kind '{' members '}' | kind ID '{' members '}'", "kind: STRUCT | UNION",
        "members: member | members member", "member: specifiers fields ';'",
        "fields: field | fields ',' field", "field: declarator | declarator ':' conditional",
        "enum: ENUM ID | ENUM '{' constants '}' | ENUM ID '{' constants '}'",
        "constants: constant | constants ',' constant", "constant: ID | ID '=' conditional",
        "initialised: one | initialised ',' one", "one: declarator | declarator '=' initialiser",
        "initialiser: assignment | '{' initialisers '}' | '{' initialisers ',' '}'",
        "initialisers: initialiser | initialisers ',' initialiser",
        "declarator: direct | pointer direct", "pointer: '*' | '*' CONST | '*' pointer",
        "direct: ID | '(' declarator ')' | direct '[' ']' | direct '[' conditional ']'"
        " | direct '(' ')' | direct '(' parameters ')' | direct '(' parameters ',' DOTS ')'",
        "parameters: parameter | parameters ',' parameter",
        "parameter: specifiers declarator | type", "type: specifiers | specifiers pointer",
        "block: '{' items '}'", "items: %empty | items declaration | items statement",
        "statement: block | optional ';' | ID ':' statement | CASE conditional ':' statement"
        " | DEFAULT ':' statement | IF '(' expr ')' statement"
        " | IF '(' expr ')' statement ELSE statement | SWITCH '(' expr ')' statement"
        " | WHILE '(' expr ')' statement | DO statement WHILE '(' expr ')' ';'"
        " | FOR '(' optional ';' optional ';' optional ')' statement"
        " | GOTO ID ';' | CONTINUE ';' | BREAK ';' | RETURN optional ';'",
        "optional: %empty | expr", "expr: assignment | expr ',' assignment",
        "assignment: conditional | unary assigns assignment",
        "assigns: '=' | " + " | ".join(f"ASSIGN{n}" for n in range(10)),
        "conditional: binary0 | binary0 '?' expr ':' conditional", *binary,
        f"binary{len(levels)}: unary | '(' type ')' binary{len(levels)}",
        f"unary: postfix | INC unary | DEC unary | prefix binary{len(levels)} | SIZEOF unary"
        " | SIZEOF '(' type ')'", "prefix: '&' | '*' | '+' | '-' | '~' | '!'",
        "postfix: primary | postfix '[' expr ']' | postfix '(' ')' | postfix '(' arguments ')'"
        " | postfix '.' ID | postfix ARROW ID | postfix INC | postfix DEC",
        "arguments: assignment | arguments ',' assignment",
        "primary: ID | NUMBER | STRING | '(' expr ')'",
    ])
