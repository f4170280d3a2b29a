"""Time LALR(1) tables for grammars of 500 and 3,175 productions, against Bison's in the same run.

usage: python3 test/bench/grammar.py [SPL]    SPL is build/bin/spl unless given

Prints Markdown tables of CPU time, and fails if spl is the slower in any row.
Needs bison and hyperfine.
"""
import json
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from large_grammars import sql_like

Rules = list[tuple[str, list[str]]]

LEVELS = 15
STATEMENT_FAMILIES = 25
TABLE = "grammar table language.bnf --method=lalr"
SQL_TABLE = "grammar table sql.y --method=lalr"
# With -fsyntax-only Bison builds its tables but writes nothing, and skips m4, its slowest part.
CASES = [
    ("Build the table, print conflicts", f"{TABLE} --show=conflicts", "-fsyntax-only language.y"),
    ("Write the table too", f"{TABLE} --show=table,conflicts", "language.y"),
    ("And the item sets", TABLE, "--report=itemset,lookaheads language.y"),
]
SQL_CASES = [
    ("Build the table, print conflicts", f"{SQL_TABLE} --show=conflicts", "-fsyntax-only sql.y"),
    ("Write the table too", f"{SQL_TABLE} --show=table,conflicts", "sql.y"),
]


def expressions() -> list[str]:
    rules = ["Expr: Level0", "Args: Expr | Args comma Expr", "OptArgs: | Args"]
    for level in range(LEVELS):
        this, below = f"Level{level}", f"Level{level + 1}"
        rules.append(f"{this}: {below} | {this} op{level}a {below} | {this} op{level}b {below}")
    return rules + [
        f"Level{LEVELS}: Postfix | not Level{LEVELS} | negate Level{LEVELS}",
        "Postfix: Primary | Postfix dot id | Postfix lp OptArgs rp | Postfix lb Expr rb",
        "Primary: id | number | string | lp Expr rp | new Type lp OptArgs rp | lambda Params Block",
    ]


def statement_family(n: int) -> list[str]:
    """A statement with optional clauses and lists, as SQL and COBOL have many."""
    return [
        f"Stmt: Command{n} semi",
        f"Command{n}: verb{n} Items{n} Clauses{n} | verb{n} all Clauses{n} Block",
        f"Items{n}: Item{n} | Items{n} comma Item{n}",
        f"Item{n}: Expr Alias{n} | star | id colon Type",
        f"Alias{n}: | as id",
        f"Clauses{n}: | Clauses{n} Clause{n}",
        f"Clause{n}: with{n} Expr | into{n} Params | using{n} Type | when Expr then Block",
        f"Type: kind{n} lp Args rp",
    ]


def language() -> Rules:
    texts = [
        "Program: Stmts", "Stmts: | Stmts Stmt", "Block: lc Stmts rc",
        "Stmt: Block | let id assign Expr semi | if Expr then Block Else | while Expr do Block",
        "Else: | else Block", "Params: lp rp | lp Names rp", "Names: id | Names comma id",
        "Type: int | text | lb Type rb", *expressions(),
        *(text for n in range(STATEMENT_FAMILIES) for text in statement_family(n)),
    ]
    return [(text.split(":")[0], right.split())
            for text in texts for right in text.split(":")[1].split("|")]


def write_grammars(rules: Rules, folder: Path) -> None:
    tokens = sorted({symbol for _, right in rules for symbol in right if symbol[0].islower()})
    (folder / "language.bnf").write_text(
        "".join(f"{left} -> {' '.join(right)}\n" for left, right in rules))
    (folder / "language.y").write_text(
        f"%expect 0\n%token {' '.join(tokens)}\n%%\n"
        + "".join(f"{left}: {' '.join(right)};\n" for left, right in rules))


def cpu_times(commands: list[str], runs: int, folder: Path) -> list[float]:
    subprocess.run(["hyperfine", "--shell=none", "--style=none", "--warmup=1", f"--runs={runs}",
                    "--export-json=times.json", *commands], cwd=folder, check=True,
                   stderr=subprocess.DEVNULL)
    results = json.loads((folder / "times.json").read_text())["results"]
    return [float(result["user"] + result["system"]) for result in results]


def measure(spl: Path, cases: list[tuple[str, str, str]], runs: int, folder: Path) -> list[float]:
    """Prints a table, and returns the ratios in it."""
    table = json.loads(subprocess.check_output(
        [spl, *cases[0][1].split(), "--show=productions", "--format=json"], cwd=folder))
    inputs = sum(conflict["input"] is not None for conflict in table["conflicts"])
    print(f"{len(table['productions'])} productions, {len(table['states'])} states, "
          f"{table['conflict_count']} conflicts, {inputs} with an input\n")
    print("| Job | spl | Bison | spl / Bison |\n|---|---|---|---|")
    ratios = []
    for title, ours, theirs in cases:
        commands = [f"{shlex.quote(str(spl))} {ours}", f"bison {theirs}"]
        our_time, their_time = cpu_times(commands, runs, folder)
        ratios.append(our_time / their_time)
        print(f"| {title} | {our_time * 1e3:.0f} ms | {their_time * 1e3:.0f} ms "
              f"| {ratios[-1]:.2f} |")
    print()
    return ratios


def main(spl: Path) -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_grammars(language(), folder)
        (folder / "sql.y").write_text(sql_like())
        ratios = measure(spl, CASES, 10, folder) + measure(spl, SQL_CASES, 5, folder)
    return 0 if max(ratios) <= 1 else 1


if __name__ == "__main__":
    default = Path(__file__).resolve().parents[2] / "build/bin/spl"
    sys.exit(main(Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else default))
