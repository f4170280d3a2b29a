"""What ten times the program costs, for every command and every way that a program can grow."""
from collections.abc import Callable
from pathlib import Path

from measure import Command, compare, table
from peers import program


def saved(name: str, source: str) -> str:
    Path(name + ".spl").write_text(source)
    Path(name + ".in").write_text("1\n")
    return name


def terms(count: int) -> str:
    return saved(f"terms{count}", "read(a);\nwrite(a" + " + a" * count + ");\n")


def variables(count: int) -> str:
    steps = "".join(f"v{i + 1:07} := v{i:07};\n" for i in range(count))
    return saved(f"variables{count}", f"read(v{0:07});\n{steps}write(v{count:07});\n")


SHAPES: dict[str, Callable[[int], str]] = {
    "Statements": program, "Terms": terms, "Variables": variables}
COMMANDS = {"scan": 100_000, "parse": 100_000, "parse --tree=json": 100_000, "check": 100_000,
            "run": 100_000, "build --backend=direct": 100_000, "build -O0": 10_000,
            "build -O2": 3_000}


def growth(command: str, small: str, large: str) -> str:
    before, after = compare(*(Command(f"spl {command} {name}.spl", name + ".in")
                              for name in (small, large)), seconds_each=0.3)
    return f"{after.seconds / before.seconds:.1f} / {after.megabytes / before.megabytes:.1f}"


def scaling_table() -> str:
    return table(["Command", "From", *SHAPES],
                 [[f"`{command}`", f"{size:,}",
                   *(growth(command, make(size), make(10 * size)) for make in SHAPES.values())]
                  for command, size in COMMANDS.items()])
