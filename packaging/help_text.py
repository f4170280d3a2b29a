"""Reads the tree of commands and options from `spl --help`, so nothing made from it can drift."""
import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field

# A name with its argument. The description starts in column 31, on this line or the next.
ENTRY = re.compile(r"^  (\S.*\n {30}|\S.{27})(.*)$", re.MULTILINE)


@dataclass
class Option:
    names: list[str]
    argument: str
    description: str

    @property
    def choices(self) -> list[str]:
        listed = re.search(r"\{(.*?)\}", self.argument)
        return listed[1].split(",") if listed else []


@dataclass
class Command:
    words: list[str]
    summary: str
    usage: str
    footer: str
    positionals: list[Option]
    options: list[Option]
    children: list["Command"] = field(default_factory=list)

    def walk(self) -> Iterator["Command"]:
        yield self
        for child in self.children:
            yield from child.walk()


def section(text: str, title: str) -> list[Option]:
    body = re.search(rf"^{title}:\n((?:.+\n)*)", text, re.MULTILINE)
    entries = [(head.strip().partition(" "), description)
               for head, description in ENTRY.findall(body[1] if body else "")]
    return [Option(names.split(","), argument, description)
            for (names, _, argument), description in entries]


def read_command(executable: str, words: list[str]) -> Command:
    text = subprocess.run([executable, *words[1:], "--help"], check=True, capture_output=True,
                          encoding="utf-8").stdout
    summary, _, rest = text.partition("\nUsage: ")
    _, examples, footer = rest.partition("Examples:\n")
    command = Command(words, summary.strip(), rest.splitlines()[0], (examples + footer).strip(),
                      section(rest, "Positionals"), section(rest, "Options"))
    command.children = [read_command(executable, [*words, entry.names[0]])
                        for entry in section(rest, "Subcommands")
                        if not entry.description.endswith("(left out)")]
    return command
