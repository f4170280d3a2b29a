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
from peers import Race, executable_races, long_races, phase_table, race_table, tool_races
from scaling import scaling_table

ROOT = Path(__file__).resolve().parents[2]
RACES = {"tools": tool_races, "executables": executable_races, "long": long_races}
USUAL_SECTIONS = ["tools", "executables", "phases", "scaling"]


def measure(section: str, all_races: list[Race]) -> str:
    if section not in RACES:
        return phase_table() if section == "phases" else scaling_table()
    results = []
    for race in RACES[section]():
        print(f"{race.job}: {race.ratio:.2f} times as fast as {race.peer}", file=sys.stderr)
        results.append(race)
    all_races += results
    return race_table(results)


def publish(section: str, text: str) -> None:
    page = ROOT / "docs/performance.md"
    pattern = rf"(?<=<!-- {section} -->\n)(\|.*\n)*"
    page.write_text(re.sub(pattern, lambda _: text, page.read_text(encoding="utf-8")),
                    encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=[*USUAL_SECTIONS, "long"], action="append",
                        help="measure this table; `long` is measured only on request")
    parser.add_argument("--update-docs", action="store_true", help="rewrite docs/performance.md")
    options = parser.parse_args()
    sections = options.only or USUAL_SECTIONS
    os.environ["PATH"] = f"{ROOT}/build/bin{os.pathsep}{os.environ['PATH']}"
    races: list[Race] = []
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for section in sections:
            text = measure(section, races)
            print(text, flush=True)
            if options.update_docs:
                publish(section, text)
    if options.update_docs and {"tools", "executables"} <= set(sections):
        (ROOT / "docs/images/performance.svg").write_text(chart(races), encoding="utf-8")


if __name__ == "__main__":
    main()
