"""Huge and hostile sources, with a small stack and caps on memory and processor time.

The caps are far above what linear work needs and far below what quadratic work would.
"""
import os
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

MILLION = 1_000_000
MIB = 1 << 20
# ASan reserves terabytes of address space and has large stack frames.
SANITIZED = "SANITIZE:BOOL=ON" in Path(os.environ["SPL_BUILD_DIR"], "CMakeCache.txt").read_text()


def apply_caps():
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (1500 * MIB,) * 2)
        resource.setrlimit(resource.RLIMIT_STACK, (MIB,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (120,) * 2)


class Limits(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.source = self.folder / "p.spl"

    def capped(self, *command, stdin="", stdout=subprocess.PIPE):
        return subprocess.run(command, cwd=self.folder, input=stdin, stdout=stdout, text=True,
                              stderr=subprocess.PIPE, preexec_fn=apply_caps)

    def expect_to_work(self, source, output):
        self.source.write_text(source)
        direct = ["build", "--backend=direct", "-o", "direct"]
        for command in ["check"], ["scan"], ["parse", "--tree=text"], ["build", "-j2"], direct:
            result = self.capped("spl", *command, "p.spl", stdout=subprocess.DEVNULL)
            self.assertEqual(result.returncode, 0, (command, result.stderr[:500]))
        for command in ["spl", "run", "p.spl"], ["./p"], ["./direct"]:
            self.assertTrue(self.capped(*command, stdin="1").stdout == output, command)

    def test_a_million_terms(self):
        self.expect_to_work("read(a); write(a" + "+a" * (MILLION - 1) + ");", f"{MILLION}\n")

    def test_a_million_items(self):
        self.expect_to_work("read(a); write(a" + ",a" * (MILLION - 1) + ");",
                            "1 " * (MILLION - 1) + "1\n")

    def test_a_million_statements_and_variables(self):
        steps = "".join(f"v{i + 1}:=v{i};\n" for i in range(MILLION))
        self.expect_to_work(f"read(v0);{steps}write(v{MILLION});", "1\n")

    def test_a_name_and_a_number_of_a_million_characters(self):
        name = "n" * MILLION
        self.expect_to_work(f"read({name}); write({name} + {'0' * MILLION}1);", "2\n")

    def test_nesting(self):
        self.expect_to_work("write(" + "(" * 1000 + "7" + ")" * 1000 + ");", "7\n")
        self.source.write_text("x := " + "(" * MILLION)
        for command in "parse", "check", "run", "build":
            result = self.capped("spl", command, "p.spl")
            self.assertEqual(result.returncode, 1)
            self.assertIn("nested deeper than the limit of 1000", result.stderr)

    def test_size(self):
        self.source.write_bytes(b" " * (256 * MIB))
        self.assertEqual(self.capped("spl", "check", "p.spl").returncode, 0)
        os.truncate(self.source, 256 * MIB + 1)
        for path in "p.spl", "/dev/zero":
            result = self.capped("spl", "parse", path)
            self.assertEqual(result.returncode, 1)
            self.assertIn("larger than the limit of 256 MiB", result.stderr)

    def test_a_large_file_parses_as_it_does_from_a_pipe(self):
        block = "x:=1;" * 13107  # one byte short of what `parse` reads at a time
        many = block * 20
        for source, status in [(many, 0), (many + "\x1a", 0), ("\ufeff" + many, 0),
                               (many + "x:=1" + "+1" * 50000 + ";" + many, 0), (many + "x:=1", 1),
                               (many + "x:=(1;" + many, 1), (block + "\ufeff" + many, 1),
                               (block + "\x1a" + many, 1), (block + "x" + ";" * 2 + many, 1)]:
            self.source.write_text(source, encoding="utf-8")
            piped = self.capped("spl", "parse", "-", stdin=source)
            named = self.capped("spl", "parse", "p.spl")
            self.assertEqual((named.returncode, named.stdout, named.stderr),
                             (status, piped.stdout, piped.stderr))

    def test_a_large_source_that_is_shortened_while_it_is_read(self):
        self.source.write_text("x := 1;\n" * MILLION)
        with subprocess.Popen(["spl", "scan", self.source], stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE) as process:
            process.stdout.read(1)
            os.truncate(self.source, 0)
            self.assertIn(b"a file was shortened", process.communicate()[1])
        self.assertEqual(process.returncode, 1)

    def test_mistakes_without_end(self):
        for source in ["$" * MILLION, "/*" * MILLION, '"' * MILLION, "x " * MILLION,
                       "read(" + "a " * MILLION, "x := " + "1 + " * MILLION + "= 2 = 3",
                       "x := " + "-1 * " * MILLION, "x = 1 " * 50000,
                       ("x = 4" + "<" * 200 + ";") * 5000, "x = 1 # c\n" * 50000,
                       "".join(f"v{i} := w{i};" for i in range(MILLION // 4))]:
            with self.subTest(source=source[:20]):
                self.source.write_text(source)
                result = self.capped("spl", "check", "p.spl")
                self.assertEqual(result.returncode, 1)
                self.assertLess(len(result.stderr), 20000)
                self.assertIn(self.capped("spl", "check", "--fix", "p.spl").returncode, (0, 1))


if __name__ == "__main__":
    unittest.main()
