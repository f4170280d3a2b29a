"""Running `spl grammar` from the tests, and grammars to run it on."""
import json
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
EXAMPLES = ROOT / "docs/examples/grammars"

# Each means something in HTML, Markdown, LaTeX, DOT or C.
AWKWARD_TERMINALS = [
    "<script>alert(1)</script>", "&amp;", "*/", "/*", "??/", "\\", "\\N", "%s", "a|b", "`x`",
    "**x**", "[a](b)", "_x_", "~~x~~", "$x$", "#", "{", "}", "^", "--", "\\end{tabular}",
    "@START@", "é",
]
AWKWARD_GRAMMAR = "<a & b> -> '\"' | " + " | ".join(
    f'"{terminal}" <a & b>' for terminal in AWKWARD_TERMINALS) + "\n"


def run(*command, text=None, status=0, **options):
    result = subprocess.run([str(word) for word in command], input=text or "", capture_output=True,
                            encoding="utf-8", timeout=300, **options)
    if status is not None and result.returncode != status:
        raise AssertionError(f"{command} exited with {result.returncode} on\n{text}\n"
                             f"{result.stdout[-2000:]}{result.stderr}")
    return result


def workbench(command, grammar, *options, status=0):
    return run("spl", "grammar", command, "-", *options, text=grammar, status=status)


def analysis(grammar, *options):
    return json.loads(workbench("analyze", grammar, "--format=json", *options).stdout)


def random_rules(seed):
    """A list of (left, right) over the terminals a to d."""
    chance = random.Random(seed)
    names = "SABCD"[:chance.randint(2, 5)]
    symbols = names + "abcd" * chance.randint(1, 2)
    return [(name, chance.choices(symbols, k=chance.randint(0, 3)))
            for name in names for _ in range(chance.randint(1, 3))]


def bnf(rules):
    return "".join(f"{left} -> {' '.join(right)}\n" for left, right in rules)


class InScratchFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
