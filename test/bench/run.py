#!/usr/bin/python3 -B
"""Measures the compiler beside its peers, checks every output, and prints Markdown tables."""
import argparse
import contextlib
import os
import re
import sys
import tempfile
from pathlib import Path

from chart import chart
from peers import phase_table, race_table, races
from scaling import scaling_table

ROOT = Path(__file__).resolve().parents[2]
SECTIONS = ["peers", "phases", "scaling"]


def measure(section: str, update_docs: bool) -> str:
    if section != "peers":
        return phase_table() if section == "phases" else scaling_table()
    results = []
    for race in races():
        print(f"{race.job}: {race.ratio:.2f} times as fast as {race.peer}", file=sys.stderr)
        results.append(race)
    if update_docs:
        (ROOT / "docs/images/performance.svg").write_text(chart(results), encoding="utf-8")
    return race_table(results)


def publish(section: str, text: str) -> None:
    page = ROOT / "docs/performance.md"
    pattern = rf"(?<=<!-- {section} -->\n)(\|.*\n)*"
    page.write_text(re.sub(pattern, lambda _: text, page.read_text(encoding="utf-8")),
                    encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=SECTIONS, help="measure one table")
    parser.add_argument("--update-docs", action="store_true", help="rewrite docs/performance.md")
    options = parser.parse_args()
    os.environ["PATH"] = f"{ROOT}/build/bin{os.pathsep}{os.environ['PATH']}"
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for section in [options.only] if options.only else SECTIONS:
            text = measure(section, options.update_docs)
            print(text, flush=True)
            if options.update_docs:
                publish(section, text)


if __name__ == "__main__":
    main()
