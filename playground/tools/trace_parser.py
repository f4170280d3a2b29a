"""Copies parser/parser.cpp so that each function of the parser announces its calls.

A function gains a last parameter, the line of its caller, and a first local variable. Nothing else
changes, not even a line's number. core/parser_trace.cpp includes the copy.

usage: trace_parser.py PARSER.cpp COPY
"""
import json
import re
import sys
from pathlib import Path

CLASS = re.compile(r"^class Parser\b.*?^};", re.MULTILINE | re.DOTALL)
FUNCTION = re.compile(r"""
    (?P<comment>(?:^[ ][ ]//.*\n)*)
    (?P<head>^[ ][ ](?:[^\s(]+[ ])+(?P<name>[a-z]\w*)\((?P<parameters>.*?))
    (?P<opening>\)(?:[ ]const)?[ ]\{)
    (?P<body>.*\}$|\n(?:.*\n)*?[ ][ ]\}$)
""", re.MULTILINE | re.VERBOSE)
PRODUCTION = re.compile(r"  // (\w+ -> .*)")


def announce(function: re.Match[str]) -> str:
    def line_at(offset: int) -> int:
        return function.string.count("\n", 0, offset) + 1

    production = PRODUCTION.match(function["comment"])
    source = re.sub(r"(?m)^  ", "", function[0])
    facts = [function["name"], production[1] if production else "", source,
             line_at(function.start()), line_at(function.start("head")), line_at(function.end())]
    fields = json.dumps(facts, ensure_ascii=False)[1:-1]
    return (f"{function['comment']}{function['head']}{', ' if function['parameters'] else ''}"
            f"int calledFrom = __builtin_LINE(){function['opening']}"
            f" static constexpr playground::ParserFunction kThis = {{{fields}}};"
            f" playground::Announcement announcement(kThis, calledFrom);{function['body']}")


def traced(source: str) -> str:
    parser = CLASS.search(source)
    if not parser:
        raise SystemExit("trace_parser.py: there is no `class Parser` to trace")
    functions = list(FUNCTION.finditer(source, parser.start(), parser.end()))
    productions = [each for each in functions if PRODUCTION.match(each["comment"])]
    if not productions or len(productions) != len(PRODUCTION.findall(parser[0])):
        raise SystemExit("trace_parser.py: each `// left -> right` in class Parser must start the "
                         "comment of a function whose signature is on one line")
    for function in reversed(functions):
        source = source[:function.start()] + announce(function) + source[function.end():]
    return source


if __name__ == "__main__":
    original, copy = map(Path, sys.argv[1:])
    copy.write_text(traced(original.read_text(encoding="utf-8")), encoding="utf-8")
