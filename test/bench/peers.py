"""spl against gcc, clang, tcc, and flex with Bison, on the same programs."""
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import workload
from measure import Command, Cost, compare, duration, table

HERE = Path(__file__).resolve().parent
DIRECT = "--backend=direct"


@dataclass(frozen=True)
class Race:
    job: str
    peer: str
    target: float | None
    ours: Cost
    theirs: Cost
    sizes: tuple[int, int] | None = None  # of two executables; otherwise memory is compared
    most_room: float | None = None  # the target for our size or memory, over the peer's

    @property
    def ratio(self) -> float:
        return self.theirs.seconds / self.ours.seconds

    @property
    def room(self) -> tuple[float, float]:
        return self.sizes or (self.ours.megabytes, self.theirs.megabytes)


def program(statements: int, kind: str = "mixed") -> str:
    name = f"{kind}{statements}"
    if not Path(name + ".spl").exists():
        workload.main(kind, str(statements), name)
    return name


def expect_right(line: str, name: str) -> Command:
    command = Command(line, name + ".in")
    command.expect(Path(name + ".out").read_text())
    return command


def build_race(statements: int, flag: str, peer: str, target: float,
               most_memory: float | None = None) -> Race:
    name = program(statements)
    costs = compare(Command(f"spl build {flag} {name}.spl -o ours"),
                    Command(f"{peer} -w {name}.c -o theirs"))
    expect_right("./ours", name)
    expect_right("./theirs", name)
    return Race(f"build {flag}, {statements:,} statements", peer, target, costs[0], costs[1],
                most_room=most_memory)


def run_race(statements: int) -> Race:
    name = program(statements)
    costs = compare(expect_right(f"spl run {name}.spl", name),
                    expect_right(f"tcc -run {name}.c", name))
    return Race(f"run, {statements:,} statements", "tcc -run", 2, costs[0], costs[1])


def parse_race(statements: int) -> Race:
    subprocess.run(["bison", "-d", "-o", "parser.c", HERE / "peer/parser.y"], check=True)
    subprocess.run(["flex", "-Cf", "-8", "-o", "scanner.c", HERE / "peer/scanner.l"], check=True)
    Command("gcc -O2 parser.c scanner.c -o recogniser").run()
    commands = [Command(f"{parser} {program(statements)}.spl")
                for parser in ("spl parse", "./recogniser")]
    for command in commands:
        command.expect("Parsing complete. No errors.\n")
    ours, theirs = compare(*commands)
    return Race(f"parse, {statements:,} statements", "flex -Cf, Bison", 2.5, ours, theirs)


def executable_race(statements: int, kind: str, flag: str, peer: str, target: float | None,
                    most_size: float | None = None) -> Race:
    """The C twin is timed with the C library linked statically, and sized without it."""
    name = program(statements, kind)
    Command(f"spl build {flag} {name}.spl -o ours").run()
    twin = f"{name}.c"
    if peer != "tcc":
        Command(f"{peer} -w -c {twin} -o twin.o").run()
        twin = "-s twin.o"
    Command(f"{peer} -w {twin} -o theirs").run()
    sizes = Path("ours").stat().st_size, Path("theirs").stat().st_size
    if peer != "tcc":
        Command(f"{peer} -static {twin} -o theirs").run()
    ours, theirs = compare(expect_right("./ours", name), expect_right("./theirs", name))
    return Race(f"executable {flag}, {statements:,} `{kind}` statements", peer, target, ours,
                theirs, sizes, most_size)


def tool_races() -> Iterator[Race]:
    yield build_race(10, DIRECT, "tcc", 3)
    for statements in 100_000, 1_000_000:
        yield build_race(statements, DIRECT, "tcc", 2, most_memory=2)
    yield build_race(10, "-O0", "gcc -O0", 3)
    yield build_race(50_000, "-O0", "clang-19 -O0", 3, most_memory=0.5)
    yield build_race(3_000, "-O2", "clang-19 -O2", 2)
    for statements in 10, 100_000:
        yield run_race(statements)
    yield parse_race(1_000_000)


def executable_races() -> Iterator[Race]:
    yield executable_race(100_000, "mixed", DIRECT, "tcc", 1, most_size=1.25)
    yield executable_race(20_000, "io", DIRECT, "gcc -O0", 4)
    yield executable_race(20_000, "io", "-O0", "gcc -O0", 4)
    yield executable_race(5_000, "io", "-O2", "gcc -O2", 4)
    yield executable_race(10, "mixed", "-O2", "gcc -O2", 1)
    yield executable_race(3_000, "mixed", "-O2", "clang-19 -O2", None)


def long_races() -> Iterator[Race]:
    """clang needs minutes for these."""
    yield build_race(500_000, "-O0", "clang-19 -O0", 3, most_memory=0.5)
    yield build_race(30_000, "-O2", "clang-19 -O2", 2)


def race_table(results: list[Race]) -> str:
    def verdict(target: float | None, is_met: bool) -> str:
        return "" if target is None else f"{target:g}" + ("" if is_met else ", missed")

    def row(race: Race) -> list[str]:
        ours, theirs = race.room
        return [race.job, race.peer, duration(race.ours.seconds), duration(race.theirs.seconds),
                f"**{race.ratio:.2f}**", verdict(race.target, race.ratio >= (race.target or 0)),
                f"{ours:,.0f} / {theirs:,.0f}",
                verdict(race.most_room, ours / theirs <= (race.most_room or 0))]

    room = "Bytes" if results[0].sizes else "Peak MB"
    return table(["Job", "Peer", "spl", "Peer", "Times faster", "Target", f"{room}, spl / peer",
                  "At most"], [row(race) for race in results])


def phase_table() -> str:
    builds = [(DIRECT, 100_000), ("-O0", 10), ("-O0", 50_000), ("-O2", 3_000)]
    columns = []
    for level, statements in builds:
        command = ["spl", "build", "--time", "-j1", level, program(statements) + ".spl"]
        lines = subprocess.run(command, check=True, capture_output=True, text=True).stderr
        columns.append({line[:16].strip(): line[16:].strip() for line in lines.splitlines()
                        if line.endswith(" ms")})
    return table(["Phase", *(f"{level}, {count:,} statements" for level, count in builds)],
                 [[phase, *(column.get(phase, "") for column in columns)] for phase in columns[-1]])
