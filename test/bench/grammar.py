"""Time LALR(1) tables for a grammar of about 500 productions, against Bison's in the same run.

usage: python3 test/bench/grammar.py [SPL]    SPL is build/bin/spl unless given

Prints a Markdown table, and fails if spl is the slower in any row. Needs bison and hyperfine.
"""
import json
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

Rules = list[tuple[str, list[str]]]

LEVELS = 15
STATEMENT_FAMILIES = 25
TABLE = "grammar table language.bnf --method=lalr"
# With -fsyntax-only Bison builds its tables but writes nothing, and skips m4, its slowest part.
CASES = [
    ("Build the table, print conflicts", f"{TABLE} --show=conflicts", "-fsyntax-only language.y"),
    ("Write the table too", f"{TABLE} --show=table,conflicts", "language.y"),
    ("And the item sets", TABLE, "--report=itemset,lookaheads language.y"),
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


def median_times(commands: list[str], folder: Path) -> list[float]:
    subprocess.run(["hyperfine", "--shell=none", "--style=none", "--warmup=3", "--runs=30",
                    "--export-json=times.json", *commands], cwd=folder, check=True)
    results = json.loads((folder / "times.json").read_text())["results"]
    return [float(result["median"]) for result in results]


def main(spl: Path) -> int:
    rules = language()
    ratios = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_grammars(rules, folder)
        table = json.loads(subprocess.check_output(
            [spl, *TABLE.split(), "--show=conflicts", "--format=json"], cwd=folder))
        print(f"{len(rules)} productions, {len(table['states'])} states, "
              f"{table['conflict_count']} conflicts\n")
        print("| Job | spl | Bison | spl / Bison |\n|---|---|---|---|")
        for title, ours, theirs in CASES:
            commands = [f"{shlex.quote(str(spl))} {ours}", f"bison {theirs}"]
            our_time, their_time = median_times(commands, folder)
            ratios.append(our_time / their_time)
            print(f"| {title} | {our_time * 1e3:.1f} ms | {their_time * 1e3:.1f} ms "
                  f"| {ratios[-1]:.2f} |")
    return 0 if max(ratios) <= 1 else 1


if __name__ == "__main__":
    default = Path(__file__).resolve().parents[2] / "build/bin/spl"
    sys.exit(main(Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else default))
