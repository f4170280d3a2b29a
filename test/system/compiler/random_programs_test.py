"""Random programs with edge values behave as Python says they must: run, -O0 and -O2 alike."""
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

LEAST, GREATEST = -2**63, 2**63 - 1
EDGES = [0, 1, 2, 3, 10, 2**31 - 1, 2**31, 2**32, 3037000499, 3037000500, 2**62, GREATEST]


class Program:
    """Writes a program and works out its results as it goes."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.source = self.stdin = self.stdout = self.stderr = ""
        self.values = {}
        # Every tenth program is long enough for several modules, and careful until its end.
        careful = 600 if seed % 10 == 0 else self.random.randrange(12)
        for index in range(careful + 3):
            self.may_fail = index >= careful
            self.random.choice([self.read, self.assign, self.assign, self.write])()

    def column(self):
        return len(self.source) - self.source.rfind("\n")

    def factor(self, depth):
        if depth and self.random.random() < 0.6:
            self.source += "("
            value = self.operation(depth - 1)
            self.source += ")"
            return value
        if self.values and self.random.random() < 0.6:
            name = self.random.choice(sorted(self.values))
            self.source += name
            return self.values[name]
        value = self.random.choice(EDGES)
        self.source += str(value)
        return value

    def operation(self, depth):
        left = self.factor(depth)
        at, column = len(self.source), self.column()
        self.source += "?"
        right = self.factor(depth)
        results = {"+": left + right, "-": left - right, "*": left * right, "/": None}
        if right:
            results["/"] = abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
        safe = [op for op, value in results.items()
                if value is not None and LEAST <= value <= GREATEST]
        operator = self.random.choice("+-*/" if self.may_fail else safe)
        self.source = self.source[:at] + operator + self.source[at + 1:]
        if operator in safe:
            return results[operator]
        if not self.stderr:
            problem = "division by zero" if results[operator] is None else "integer overflow"
            line = self.source.count("\n") + 1
            self.stderr = f"p.spl:{line}:{column}: runtime error: {problem}\n"
        return 0

    def read(self):
        name, edge = self.random.choice("abcde"), self.random.choice(EDGES)
        self.values[name] = self.random.choice([edge, -edge, -edge - 1])
        self.source += f"read({name});\n"
        self.stdin += f"{self.values[name]}\n"

    def assign(self):
        name = self.random.choice("abcde")
        self.source += f"{name} := "
        self.values[name] = self.operation(2)
        self.source += ";\n"

    def write(self):
        items = []
        for opening in ["write(", ", ", ", "][:self.random.randint(1, 3)]:
            self.source += opening
            value = self.factor(2)
            items += [] if self.stderr else [str(value)]
        self.source += ");\n"
        self.stdout += " ".join(items) + "\n" if items else ""


class RandomPrograms(unittest.TestCase):
    def test_every_way_agrees_with_python(self):
        endings = set()
        for seed in range(200):
            program = Program(seed)
            endings.add(program.stderr.partition("error: ")[2])
            with self.subTest(seed=seed), tempfile.TemporaryDirectory() as folder:
                self.check(program, folder)
        self.assertEqual(endings, {"", "integer overflow\n", "division by zero\n"})

    def check(self, program, folder):
        Path(folder, "p.spl").write_text(program.source)
        for level in "-O0", "-O2":
            subprocess.run(["spl", "build", "p.spl", level, "-o", "p" + level], cwd=folder,
                           check=True, capture_output=True)
        for command in ["spl", "run", "p.spl"], ["./p-O0"], ["./p-O2"]:
            result = subprocess.run(command, cwd=folder, input=program.stdin, capture_output=True,
                                    text=True)
            self.assertEqual((result.stdout, result.stderr, result.returncode),
                             (program.stdout, program.stderr, 3 if program.stderr else 0), command)


if __name__ == "__main__":
    unittest.main()
