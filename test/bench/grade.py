"""Time `spl grade` on a class, against an older spl and a shell loop of gcc, run and diff.

The status is 1 if a target is missed: 2.5 times the speed of the older spl with the same verdicts,
no slower than the loop, under 500 MB, and with --scaling no more than 1.25 times as much time or
memory for each student in a class as in one a tenth of its size.
"""
import argparse
import io
import json
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MODELS = ROOT / "test/system/grader/Inputs/models"
MEMORY_TARGET_MB = 500
SPEED_TARGET = 2.5
LINEAR_TARGET = 1.25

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


@dataclass
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:6.1f} s {self.megabytes:5.0f} MB"


def sources_of(number: int) -> dict[str, str]:
    style = MODELS / ("predictive" if number % 4 == 0 else "starter")
    main = (style / "parser_main.c").read_text().replace('"scanner.c"', '"scanner.inc"')
    if number % 2 == 1:
        main = main.replace(*FAULTS[number // 2 % len(FAULTS)])
    files = {"main.c": f"/* Student {number} */\n{main}"}
    for path in style.iterdir():
        if "_main" not in path.name:
            files[path.name.replace("scanner.c", "scanner.inc")] = path.read_text()
    return files


def write_download(folder: Path, students: int) -> None:
    with zipfile.ZipFile(folder / "download.zip", "w") as download:
        for number in range(students):
            upload = io.BytesIO()
            with zipfile.ZipFile(upload, "w", zipfile.ZIP_DEFLATED) as archive:
                for name, text in sources_of(number).items():
                    archive.writestr(name, text)
            download.writestr(f"student{number}_{number}_1_work.zip", upload.getvalue())


def resident_bytes(process: str) -> int:
    """Of a process and all below it."""
    try:
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
        children = [child for task in Path(f"/proc/{process}/task").iterdir()
                    for child in (task / "children").read_text().split()]
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(map(resident_bytes, children))


def measure(command: list[str], folder: Path) -> Cost:
    """The memory is the most in use at any of twenty samples a second."""
    start = time.monotonic()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:
        peak = max(peak, resident_bytes(str(process.pid)))
        time.sleep(0.05)
    if process.returncode != 0:
        sys.exit(f"{command[0]} ended with status {process.returncode}")
    return Cost(time.monotonic() - start, peak / 1e6)


def time_grader(spl: Path, folder: Path, students: int) -> tuple[Cost, list[list[str]]]:
    """Also gives each student's verdicts."""
    write_download(folder, students)
    out = tempfile.mkdtemp(dir=folder)
    cost = measure([str(spl), "grade", "download.zip", "--project=parser", "--out", out], folder)
    results = json.loads(Path(out, "results.json").read_text())["submissions"]
    if sum(result["score"] == 100 for result in results) != (students + 1) // 2:
        sys.exit("the correct half of the class, and only that, should have got 100")
    return cost, [[case["verdict"] for case in result["cases"]] for result in results]


def time_loop(spl: Path, folder: Path, students: int) -> Cost:
    for number in range(students):
        (folder / f"class/{number}").mkdir(parents=True)
        for name, text in sources_of(number).items():
            (folder / f"class/{number}/{name}").write_text(text)
    subprocess.run([spl, "suite", "--project=parser", "--out=suite"], cwd=folder, check=True,
                   stdout=subprocess.DEVNULL)
    for path in list(folder.glob("suite/*/*.txt")):
        with open(f"{path}.expected", "wb") as answer:
            subprocess.run([spl, "parse", path], stdout=answer, stderr=answer)
    return measure(["bash", "-c", LOOP], folder)


def compare(options: argparse.Namespace, folder: Path) -> bool:
    students = options.students or 200
    ours, verdicts = time_grader(options.spl, folder, students)
    print(f"{students} parsers, {len(verdicts[0])} cases, {len(os.sched_getaffinity(0))} cores")
    print(f"spl grade   {ours}", flush=True)
    is_met = ours.megabytes < MEMORY_TARGET_MB
    if options.older:
        older, older_verdicts = time_grader(options.older, folder, students)
        print(f"older spl   {older}   {older.seconds / ours.seconds:.2f} times as long, with "
              f"{'the same' if verdicts == older_verdicts else 'OTHER'} verdicts", flush=True)
        is_met &= older.seconds >= SPEED_TARGET * ours.seconds and verdicts == older_verdicts
    if not options.no_loop:
        loop = time_loop(options.spl, folder, students)
        print(f"shell loop  {loop}   {loop.seconds / ours.seconds:.2f} times as long")
        is_met &= loop.seconds >= ours.seconds
    return is_met


def scale(options: argparse.Namespace, folder: Path) -> bool:
    largest = options.students or 2000
    small = largest // 10
    costs = {}
    for students in [small, largest]:
        cost = costs[students] = time_grader(options.spl, folder, students)[0]
        print(f"{students:5} parsers {cost}   each: {1000 * cost.seconds / students:4.0f} ms "
              f"{1000 * cost.megabytes / students:4.0f} kB", flush=True)
    allowed = LINEAR_TARGET * largest / small
    return (costs[largest].seconds <= allowed * costs[small].seconds
            and costs[largest].megabytes <= min(allowed * costs[small].megabytes, MEMORY_TARGET_MB))


def main() -> int:
    def program(name: str) -> Path:
        return Path(name).resolve()

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--spl", default=ROOT / "build/bin/spl", type=program)
    parser.add_argument("--older", type=program, help="an earlier spl to compare with")
    parser.add_argument("--no-loop", action="store_true", help="skip the slow shell loop")
    parser.add_argument("--scaling", action="store_true",
                        help="compare a class with one a tenth of its size, and nothing else")
    parser.add_argument("--students", type=int, help="default: 200, or 2000 with --scaling")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        return 0 if (scale if options.scaling else compare)(options, Path(name)) else 1


if __name__ == "__main__":
    sys.exit(main())
