"""spl against gcc, clang, tcc, and flex with Bison, on the same programs."""
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import workload
from measure import Command, Cost, compare, duration, table

HERE = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Race:
    job: str
    peer: str
    target: float | None
    ours: Cost
    theirs: Cost

    @property
    def ratio(self) -> float:
        return self.theirs.seconds / self.ours.seconds


def program(statements: int, kind: str = "mixed") -> str:
    name = f"{kind}{statements}"
    if not Path(name + ".spl").exists():
        workload.main(kind, str(statements), name)
    return name


def expect_right(line: str, name: str) -> Command:
    command = Command(line, name + ".in")
    command.expect(Path(name + ".out").read_text())
    return command


def build_race(statements: int, level: str, peer: str, target: float | None) -> Race:
    name = program(statements)
    costs = compare(Command(f"spl build {level} {name}.spl -o ours"),
                    Command(f"{peer} -w {name}.c -o theirs"))
    expect_right("./ours", name)
    expect_right("./theirs", name)
    return Race(f"build {level}, {statements:,} statements", peer, target, *costs)


def run_race(statements: int) -> Race:
    name = program(statements)
    costs = compare(expect_right(f"spl run {name}.spl", name),
                    expect_right(f"tcc -run {name}.c", name))
    return Race(f"run, {statements:,} statements", "tcc -run", 2, *costs)


def parse_race(statements: int) -> Race:
    subprocess.run(["bison", "-d", "-o", "parser.c", HERE / "peer/parser.y"], check=True)
    subprocess.run(["flex", "-Cf", "-8", "-o", "scanner.c", HERE / "peer/scanner.l"], check=True)
    Command("gcc -O2 parser.c scanner.c -o recogniser").run()
    commands = [Command(f"{parser} {program(statements)}.spl")
                for parser in ("spl parse", "./recogniser")]
    for command in commands:
        command.expect("Parsing complete. No errors.\n")
    return Race(f"parse, {statements:,} statements", "flex -Cf, Bison", 1.5, *compare(*commands))


def executable_race(job: str, name: str, level: str, target: float) -> Race:
    Command(f"spl build {level} {name}.spl -o ours").run()
    Command(f"gcc {level} -static -w {name}.c -o theirs").run()
    costs = compare(expect_right("./ours", name), expect_right("./theirs", name))
    return Race(f"executable {level}, {job} ({Path('ours').stat().st_size:,} bytes)",
                "static C", target, *costs)


def races() -> Iterator[Race]:
    yield build_race(10, "-O0", "gcc -O0", 3)
    for statements in 50_000, 500_000:
        yield build_race(statements, "-O0", "clang-19 -O0", 3)
    for statements in 3_000, 30_000:
        yield build_race(statements, "-O2", "clang-19 -O2", 2)
    for statements in 10, 100_000:
        yield run_race(statements)
    yield parse_race(1_000_000)
    yield executable_race("5,000 `io` statements", program(5_000, "io"), "-O2", 3)
    yield executable_race("20,000 `io` statements", program(20_000, "io"), "-O0", 3)
    yield executable_race("10 statements", program(10), "-O2", 1)
    for statements in 10, 100_000:
        yield build_race(statements, "-O0", "tcc", None)


def race_table(results: list[Race]) -> str:
    def verdict(race: Race) -> str:
        if race.target is None:
            return "none"
        return f"{race.target:g}" + ("" if race.ratio >= race.target else ", missed")

    return table(["Job", "Peer", "spl", "Peer", "Times faster", "Target", "Peak MB, spl / peer"],
                 [[race.job, race.peer, duration(race.ours.seconds), duration(race.theirs.seconds),
                   f"**{race.ratio:.2f}**", verdict(race),
                   f"{race.ours.megabytes:.0f} / {race.theirs.megabytes:.0f}"] for race in results])


def phase_table() -> str:
    builds = [("-O0", 10), ("-O0", 50_000), ("-O2", 3_000)]
    columns = []
    for level, statements in builds:
        command = ["spl", "build", "--time", "-j1", level, program(statements) + ".spl"]
        lines = subprocess.run(command, check=True, capture_output=True, text=True).stderr
        columns.append({line[:16].strip(): line[16:].strip() for line in lines.splitlines()
                        if line.endswith(" ms")})
    return table(["Phase", *(f"{level}, {count:,} statements" for level, count in builds)],
                 [[phase, *(column.get(phase, "") for column in columns)] for phase in columns[-1]])
