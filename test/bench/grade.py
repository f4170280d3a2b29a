"""Time `spl grade` on a class against a plain shell loop of gcc, run and diff on the same cases.

usage: test/bench/grade.py [--spl PATH] [--students N]

The status is 1 if the grader is the slower of the two, or needs 500 MB or more.
"""
import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MODELS = ROOT / "test/system/grader/Inputs/models"
MEMORY_TARGET_MB = 500

# Every second student has one of these faults, so that shrinking is part of what is timed.
FAULTS = [
    ("while (token == COMMA) { match(COMMA); expr(); }", ""),
    ("while (token != SCAN_EOF) stmt();", "while (token <= ID) stmt();"),
    ("mnemonic[expected]", "mnemonic[token]"),
    ("Parsing complete", "Parsing Complete"),
    ("match(ASSIGN);", "match(token);"),
]

# The loop is spared the unpacking, and is handed the options that make the sources build.
LOOP = """
for student in class/*; do
  gcc -w '-Dfopen_s(f,n,m)=!(*(f)=fopen(n,m))' "$student"/*.c -o program || exit
  for input in suite/*/*.txt; do
    ./program "$input" >output 2>&1
    diff -q output "$input.expected" >/dev/null || echo "$student $input"
  done
done >failures
"""


def write_student(folder: Path, number: int) -> None:
    folder.mkdir(parents=True)
    style = MODELS / ("predictive" if number % 4 == 0 else "starter")
    main = (style / "parser_main.c").read_text().replace('"scanner.c"', '"scanner.inc"')
    if number % 2 == 1:
        main = main.replace(*FAULTS[number // 2 % len(FAULTS)])
    (folder / "main.c").write_text(f"/* Student {number} */\n{main}")
    for path in style.iterdir():
        if "_main" not in path.name:
            (folder / path.name.replace("scanner.c", "scanner.inc")).write_text(path.read_text())


def prepare(folder: Path, spl: str, students: int) -> int:
    """Writes the class, its download and the loop's answers. Returns the number of cases."""
    (folder / "download").mkdir()
    for number in range(students):
        student = folder / f"class/{number}"
        write_student(student, number)
        upload = folder / f"download/student{number}_{number}_1_work.zip"
        subprocess.run(["zip", "-qr", upload, "."], cwd=student, check=True)
    subprocess.run(["zip", "-qr", "../download.zip", "."], cwd=folder / "download", check=True)
    subprocess.run([spl, "suite", "--project=parser", "--out=suite"], cwd=folder, check=True,
                   stdout=subprocess.DEVNULL)
    inputs = list(folder.glob("suite/*/*.txt"))
    for path in inputs:
        with open(f"{path}.expected", "wb") as answer:
            subprocess.run([spl, "parse", path], stdout=answer, stderr=answer)
    return len(inputs)


def resident_bytes(process: str) -> int:
    """Of a process and all below it."""
    try:
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
        children = [child for task in Path(f"/proc/{process}/task").iterdir()
                    for child in (task / "children").read_text().split()]
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(map(resident_bytes, children))


def measure(command: list[str], folder: Path) -> tuple[float, float]:
    """Seconds, and the most megabytes in use at any of twenty samples a second."""
    start = time.monotonic()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:
        peak = max(peak, resident_bytes(str(process.pid)))
        time.sleep(0.05)
    if process.returncode != 0:
        sys.exit(f"{command[0]} ended with status {process.returncode}")
    return time.monotonic() - start, peak / 1e6


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--spl", default=ROOT / "build/bin/spl", type=Path)
    parser.add_argument("--students", default=200, type=int)
    options = parser.parse_args()
    spl = str(options.spl.resolve())
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        cases = prepare(folder, spl, options.students)
        ours, memory = measure(
            [spl, "grade", "download.zip", "--project=parser", "--out=results"], folder)
        results = json.loads((folder / "results/results.json").read_text())["submissions"]
        if sum(result["score"] == 100 for result in results) != (options.students + 1) // 2:
            sys.exit("the correct half of the class, and only that, should have got 100")
        loop, _ = measure(["bash", "-c", LOOP], folder)
    print(f"{options.students} parsers, {cases} cases, {len(os.sched_getaffinity(0))} cores")
    print(f"spl grade   {ours:6.1f} s, {memory:.0f} MB")
    print(f"shell loop  {loop:6.1f} s")
    print(f"ratio       {ours / loop:6.2f}")
    return 0 if ours <= loop and memory < MEMORY_TARGET_MB else 1


if __name__ == "__main__":
    sys.exit(main())
