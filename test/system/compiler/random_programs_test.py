"""Programs with edge values behave as Python says they must, however they are run."""
import itertools
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

LEAST, GREATEST = -2**63, 2**63 - 1
# Where an instruction's constant, a node's payload or a value runs out of bits, and 2**63's root.
EDGES = [0, 1, 2, 3, 10, 127, 128, 2**27 - 1, 2**27, 2**31 - 1, 2**31, 2**32 - 1, 2**32,
         3037000499, 3037000500, 2**62, GREATEST]
SIGNED_EDGES = sorted({value for edge in EDGES for value in (edge, -edge, -edge - 1)})

WINDOWS = ["--backend=direct", "--target=x86_64-windows"]
NATIVE = [["-O0"], ["-O2"], ["--backend=direct"]]


def results_of(left, right):
    """Each operator's exact result, or None for a division by zero."""
    results = {"+": left + right, "-": left - right, "*": left * right, "/": None}
    if right:
        results["/"] = abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
    return results


def fits(value):
    return value is not None and LEAST <= value <= GREATEST


def literal(value):
    return str(value) if value >= 0 else f"(0 - {-value - 1} - 1)"


class Program:
    """A source, its input, and the results that it must have."""

    def __init__(self):
        self.source = self.stdin = self.stdout = self.stderr = ""

    def fail_at(self, offset, result):
        if self.stderr:
            return
        problem = "division by zero" if result is None else "integer overflow"
        lines = (self.source[:offset] + "?").splitlines()
        self.stderr = f"p.spl:{len(lines)}:{len(lines[-1])}: runtime error: {problem}\n"


class RandomProgram(Program):
    def __init__(self, seed):
        super().__init__()
        self.random = random.Random(seed)
        self.values = {}
        self.line_end = self.random.choice(["\n", "\r\n", "\r", "\n\r", " ", " " * 200 + "\n"])
        # Every tenth program is long enough for several modules, and careful until its end.
        is_long = seed % 10 == 0
        self.names = [f"v{i}" for i in range(300 if is_long else 5)]
        careful = 400 if is_long else self.random.randrange(12)
        for index in range(careful + 3):
            self.may_fail = index >= careful
            self.random.choice([self.read, self.assign, self.assign, self.write])()
            self.source += ";" + self.line_end

    def factor(self, depth):
        if depth and self.random.random() < 0.6:
            return self.operation(depth - 1)
        if self.values and self.random.random() < 0.6:
            name = self.random.choice(sorted(self.values))
            self.source += name
            return self.values[name]
        value = self.random.choice(EDGES + [0, 1])
        self.source += str(value)
        return value

    def operation(self, depth, waiting=0):
        """`waiting` more results wait for their right operand, in registers while those last."""
        self.source += "("
        left = self.operation(0) if waiting else self.factor(depth)
        at = len(self.source)
        self.source += "?"
        right = self.operation(depth, waiting - 1) if waiting else self.factor(depth)
        results = results_of(left, right)
        safe = [op for op, value in results.items() if fits(value)]
        operator = self.random.choice("+-*/" if self.may_fail else safe)
        self.source = self.source[:at] + operator + self.source[at + 1:] + ")"
        if operator in safe:
            return results[operator]
        self.fail_at(at, results[operator])
        return 0

    def read(self):
        names = self.random.choices(self.names, k=self.random.choice([1, 1, 2, 9]))
        self.source += f"read({', '.join(names)})"
        for name in names:
            self.values[name] = self.random.choice(SIGNED_EDGES)
            self.stdin += f"{self.values[name]}\n"

    def assign(self):
        name = self.random.choice(self.names)
        self.source += f"{name} := "
        is_deep = self.random.random() < 0.1
        self.values[name] = self.operation(1, waiting=10) if is_deep else self.factor(3)

    def write(self):
        items = []
        count = self.random.choice([1, 2, 3, 30])
        for index in range(count):
            self.source += ", " if index else "write("
            value = self.factor(2 if count < 30 or index == 20 else 0)
            items += [] if self.stderr else [str(value)]
        self.source += ")"
        self.stdout += " ".join(items) + "\n" if items else ""


def every_pair_of_edges():
    """Each operation that fits, with each operand as a constant, a variable and a result."""
    program = Program()
    names = {value: f"v{index}" for index, value in enumerate(SIGNED_EDGES)}
    program.source = f"read({', '.join(names.values())});\n"
    program.stdin = " ".join(map(str, names))
    forms = {value: [literal(value), name, f"({name} + 0)"] for value, name in names.items()}
    for left, right in itertools.product(SIGNED_EDGES, repeat=2):
        for operator, result in results_of(left, right).items():
            if fits(result):
                items = [a + operator + b for a in forms[left] for b in forms[right]]
                program.source += f"write({', '.join(items)});\n"
                program.stdout += " ".join([str(result)] * len(items)) + "\n"
    for value in SIGNED_EDGES:
        program.source += f"x := {literal(value)}; write(x, {literal(value)});\n"
        program.stdout += f"{value} {value}\n"
    return program


def failing_programs():
    """Each way to fail, with each operand as a constant and as a variable."""
    faults = [(GREATEST, "+", 1), (LEAST, "+", -2**31), (0, "-", LEAST), (LEAST, "-", 128),
              (2**32, "*", 2**31), (LEAST, "*", -1), (LEAST, "/", -1), (7, "/", 0)]
    for left, operator, right in faults:
        for first, second in itertools.product(["a", literal(left)], ["b", literal(right)]):
            program = Program()
            program.source = f"read(a, b); write(1, 2 / 1, {first}"
            program.fail_at(len(program.source), results_of(left, right)[operator])
            program.source += f"{operator}{second}, 3);"
            program.stdin, program.stdout = f"{left} {right}", "1 2\n"
            yield program


class EveryWayAgreesWithPython(unittest.TestCase):
    def test_random_programs(self):
        endings = set()
        for seed in range(200):
            program = RandomProgram(seed)
            endings.add(program.stderr.partition("error: ")[2])
            with self.subTest(seed=seed):
                self.check(program, NATIVE + [WINDOWS] * (seed < 40))
        self.assertEqual(endings, {"", "integer overflow\n", "division by zero\n"})

    def test_every_pair_of_edges(self):
        self.check(every_pair_of_edges(), [["-O0"], ["--backend=direct"], WINDOWS])

    def test_every_fault(self):
        for program in failing_programs():
            with self.subTest(source=program.source):
                self.check(program, NATIVE + [WINDOWS])

    def check(self, program, builds):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "p.spl").write_bytes(program.source.encode())
            self.expect(program, folder, ["spl", "run", "p.spl"], "run")
            for flags in builds:
                subprocess.run(["spl", "build", "p.spl", *flags, "-o", "p.exe"], cwd=folder,
                               check=True, capture_output=True)
                self.expect(program, folder, ["wine"] * (flags == WINDOWS) + ["./p.exe"], flags)

    def expect(self, program, folder, command, way):
        result = subprocess.run(command, cwd=folder, input=program.stdin, capture_output=True,
                                text=True)
        self.assertEqual((result.stderr, result.returncode),
                         (program.stderr, 3 if program.stderr else 0), way)
        for found, expected in itertools.zip_longest(result.stdout.split("\n"),
                                                     program.stdout.split("\n")):
            self.assertEqual(found, expected, way)


if __name__ == "__main__":
    unittest.main()
