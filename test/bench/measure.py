"""Times commands against each other, and checks what they print."""
import os
import shlex
import shutil
import statistics
import time
from dataclasses import dataclass
from pathlib import Path

LONG_RUN = 2.0  # seconds
MOST_SECONDS = 20.0  # for one command
LEAST_RUNS = 9
MOST_RUNS = 300


@dataclass(frozen=True)
class Command:
    line: str
    stdin: str = os.devnull

    def run(self, prefix: str = "", stdout: str = os.devnull) -> float:
        """Runs it once, without a shell, and returns the seconds that it took."""
        words = shlex.split(f"{prefix} {self.line}")
        program = shutil.which(words[0]) or words[0]
        streams = [(os.POSIX_SPAWN_OPEN, 0, self.stdin, os.O_RDONLY, 0),
                   (os.POSIX_SPAWN_OPEN, 1, stdout, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o644),
                   (os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0)]
        start = time.perf_counter()
        _, status = os.waitpid(os.posix_spawn(program, words, {"PATH": os.environ["PATH"]},
                                              file_actions=streams), 0)
        seconds = time.perf_counter() - start
        if status != 0:
            raise SystemExit(f"failed: {self.line}")
        return seconds

    def expect(self, output: str) -> None:
        self.run(stdout="actual")
        if Path("actual").read_text() != output:
            raise SystemExit(f"wrong output: {self.line}")


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def compare(*commands: Command, seconds_each: float = 1.5) -> list[Cost]:
    """The median time and the peak memory of each. They take turns, so noise falls on all alike."""
    first = [Cost(each.run("time -f %M -o peak"), int(Path("peak").read_text()) / 1024)
             for each in commands]
    # GNU time adds nothing to a long run, so that run counts too.
    samples = [[cost.seconds] if cost.seconds > LONG_RUN else [] for cost in first]
    for turn in range(MOST_RUNS):
        for command, times in zip(commands, samples):
            if sum(times) < seconds_each or (turn < LEAST_RUNS and sum(times) < MOST_SECONDS):
                times.append(command.run())
    return [Cost(statistics.median(times), cost.megabytes) for times, cost in zip(samples, first)]


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cells) + " |\n" for cells in lines)
