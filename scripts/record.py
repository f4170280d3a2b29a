#!/usr/bin/python3
"""Makes the manual's terminal recording from what the `spl` on PATH really prints.

With --check, fails instead if the recording is out of date.
"""
import html
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parents[1] / "docs"
SCENES = [
    ["cat src1.txt", "spl scan src1.txt | head -n 6"],
    ["spl parse src1.txt", "spl parse ex4.spl", "spl check ex4.spl"],
    ["spl check --fix ex4.spl", "spl build ex4.spl", "echo 5 7 | ./ex4"],
]
WIDTH, ROW, CELL = 720, 20, 8.43
SECONDS_PER_KEY, PAUSE, SCENE_PAUSE = 0.05, 1.0, 2.5

Line = tuple[str, bool]  # the text, and whether it is typed


def play(commands: list[str], folder: str) -> list[Line]:
    lines: list[Line] = []
    for command in commands:
        output = subprocess.run(command, shell=True, cwd=folder, stdout=subprocess.PIPE,
                                stderr=subprocess.STDOUT, encoding="utf-8").stdout
        lines += [("$ " + command, True), *((line, False) for line in output.splitlines())]
    return lines


def typing_time(line: Line) -> float:
    return PAUSE + SECONDS_PER_KEY * len(line[0]) if line[1] else 0


def scene_time(lines: list[Line]) -> float:
    return sum(map(typing_time, lines)) + SCENE_PAUSE


def steps(attribute: str, changes: list[tuple[float, float]], total: float) -> str:
    """An endless animation that jumps to each value at its time."""
    times = ";".join(f"{time / total:.4f}" for time, _ in changes)
    values = ";".join(f"{value:g}" for _, value in changes)
    return (f'<animate attributeName="{attribute}" calcMode="discrete" dur="{total:.2f}s" '
            f'repeatCount="indefinite" keyTimes="{times}" values="{values}"/>')


def draw_scene(lines: list[Line], start: float, total: float) -> str:
    """Each line is uncovered by moving a rectangle of the background's colour off it."""
    svg, now = "", start
    for row, line in enumerate(lines, start=1):
        text, is_typed = line
        keys = range(2, len(text) + 1) if is_typed else range(0)
        moves = [(now + (PAUSE if key > 2 else 0) + (key - 2) * SECONDS_PER_KEY,
                  round(12 + key * CELL)) for key in keys]
        now += typing_time(line)
        svg += (f'<text x="12" y="{row * ROW + 6}" style="white-space:pre" '
                f'textLength="{len(text) * CELL:.0f}" '
                f'fill="{"#9fe39f" if is_typed else "#e6e6e6"}">{html.escape(text)}</text>'
                f'<rect x="{WIDTH}" y="{row * ROW - 9}" width="{WIDTH}" height="{ROW}" '
                f'fill="#1b1f27">{steps("x", [(0, 0), *moves, (now, WIDTH)], total)}</rect>\n')
    shown = steps("opacity", [(0, 0), (start, 1), (start + scene_time(lines), 0)], total)
    return f'<g opacity="{int(start == 0)}">{shown}\n{svg}</g>\n'


def recording() -> str:
    with tempfile.TemporaryDirectory() as folder:
        for name in "src1.txt", "ex4.spl":
            shutil.copy(DOCS / "examples" / name, folder)
        scenes = [play(commands, folder) for commands in SCENES]
    times = list(map(scene_time, scenes))
    groups = "".join(draw_scene(lines, sum(times[:index]), sum(times))
                     for index, lines in enumerate(scenes))
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" '
            f'height="{ROW * max(map(len, scenes)) + 20}" font-family="monospace" font-size="14">\n'
            f'<rect width="100%" height="100%" rx="6" fill="#1b1f27"/>\n{groups}</svg>\n')


def main() -> None:
    path = DOCS / "images/handout.svg"
    if sys.argv[1:] != ["--check"]:
        path.write_text(recording(), encoding="utf-8")
    elif path.read_text(encoding="utf-8") != recording():
        sys.exit(f"{path} is out of date; run scripts/pictures")


if __name__ == "__main__":
    main()
