"""spl.exe behaves as a Windows program should."""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
EXE = Path(os.environ["SPL_EXE"])
EXAMPLES = EXE.parent / "docs/examples"
BROKEN = b"x = 1;\r\nwrite(x);\r\n"
MENDED = b"x := 1;\r\nwrite(x);\r\n"


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


class Windows(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.tools = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        for name, options in ("launch", ["-municode"]), ("dot", []):
            subprocess.run(["x86_64-w64-mingw32-gcc", HERE / f"Inputs/{name}.c", *options, "-o",
                            cls.tools / f"{name}.exe"], check=True)

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name, contents):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents)
        return path

    def call(self, *command, status=0, stdin=b"", **variables):
        run = subprocess.run(command, cwd=self.folder, input=stdin, capture_output=True,
                             env={**os.environ, "LC_ALL": "C.UTF-8", **variables}, timeout=300)
        self.assertEqual(run.returncode, status, run.stdout + run.stderr)
        return run.stdout + run.stderr

    def spl(self, *arguments, **settings):
        return self.call("wine", EXE, *arguments, **settings).decode()

    def launch(self, line, *how, **settings):
        return self.call("wine", self.tools / "launch.exe", *how,
                         LINE=f'"{windows_path(EXE)}" {line}', **settings)

    def on_console(self, line, *keys, **settings):
        return self.launch(line, "console", *keys, **settings).decode("utf-16-le")

    def test_it_needs_only_what_windows_has(self):
        headers = self.call("x86_64-w64-mingw32-objdump", "-p", EXE).decode().lower()
        self.assertEqual(set(re.findall(r"dll name: (\w+)", headers)),
                         {"advapi32", "kernel32", "msvcrt", "shell32", "user32"})
        for name in "LICENSE.txt", "docs/students.md", "third-party/mingw-w64-common.txt", \
                "playground/index.html":
            self.assertTrue((EXE.parent / name).is_file(), name)

    def test_what_needs_linux_points_to_wsl(self):
        self.write("p.spl", MENDED)
        for command in ["grade"], ["suite", "--help"], ["rescore"], ["build", "p.spl", "-O2"]:
            self.assertRegex(self.spl(*command, status=2), "needs Linux\nhelp: .*WSL")

    def test_paths_may_hold_any_character(self):
        name = "Zoë's Ελληνικά/课程 🙂.spl"
        path = self.write(name, BROKEN)
        for given in name, name.replace("/", "\\"), windows_path(path):
            self.assertIn(f"{given}(1,3): error ",
                          self.spl("check", "--format=msvc", given, status=1))
        self.spl("check", "--fix", name)
        self.assertEqual(path.read_bytes(), MENDED)
        self.spl("build", windows_path(path))
        self.assertEqual(self.call("wine", "课程 🙂.exe").strip(), b"1")

    def test_a_path_may_be_longer_than_260_characters(self):
        path = self.write("/".join(["folder" * 10] * 5) + "/p.spl", BROKEN)
        self.spl("check", "--fix", windows_path(path))
        self.assertEqual(path.read_bytes(), MENDED)

    def test_a_backslash_does_not_swallow_the_last_quote(self):
        (self.folder / "My Parser").mkdir()
        said = self.launch(r'test ".\My Parser\" --project=parser', "line", status=2)
        self.assertIn(rb"cannot run .\My Parser\: it holds no executable", said)
        self.write("quote.bnf", b"S -> '\"' a\n")
        self.launch(r'grammar parse quote.bnf "\" a"', "line")

    def test_check_expands_wildcards(self):
        for name in "b.spl", "A.SPL", "notes.splash", ".hidden.spl", "é/c.spl", "folder.spl/d.txt":
            self.write(name, BROKEN)

        def checked(*patterns):
            return re.findall(r"(?m)^(.*)\(1,3\)",
                              self.spl("check", "--format=msvc", *patterns, status=1))
        self.assertEqual(checked("*.spl"), ["A.SPL", "b.spl"])
        self.assertEqual(checked("*\\?.s*l", "b*"), ["é\\c.spl", "b.spl"])
        self.assertEqual(checked(windows_path(self.folder / "É/*")),
                         [windows_path(self.folder / "É/c.spl")])
        self.assertIn("cannot read *.none: No such file", self.spl("check", "*.none", status=1))

    def test_redirected_output_is_the_same_as_on_linux(self):
        shutil.copytree(EXAMPLES, self.folder, dirs_exist_ok=True)
        for command in ["grammar analyze grammars/etf-ll1.bnf --steps", "parse sum.spl --tree=text",
                        "grammar table grammars/etf.bnf --method=lr1 --format=json", "run sum.spl",
                        "grammar generate grammars/etf-ll1.bnf",
                        "build sum.spl --backend=direct --target=x86_64-windows -o -"]:
            self.assertEqual(self.call("wine", EXE, *command.split(), stdin=b"3\r\n4\r\n"),
                             self.call("spl", *command.split(), stdin=b"3\r\n4\r\n"), command)

    def test_a_console_shows_and_takes_any_character(self):
        screen = self.on_console("grammar analyze -", "Σ → α Σ | ε\r\x1a\r")
        self.assertRegex(screen, r"FIRST(?s:.*)Σ +yes +α ε")
        self.write("é.spl", b"read(x); write(1 / x);")
        self.assertIn("é.spl:1:18: runtime error", self.on_console("run é.spl", "0\r", status=3))

    def test_a_file_is_replaced_whole_or_not_at_all(self):
        path = self.write("p.spl", BROKEN)
        said = self.launch("check --fix p.spl", "holding", "p.spl", status=2)
        self.assertIn(b"cannot write p.spl: Another program is using it", said)
        path.chmod(0o444)
        self.assertIn("Permission denied", self.spl("check", "--fix", "p.spl", status=2))
        self.assertIn("would overwrite", self.spl("build", "p.spl", "-o", ".\\P.SPL", status=2))
        self.assertEqual((list(self.folder.iterdir()), path.read_bytes()), ([path], BROKEN))
        self.spl("build", "-", "-o", "NUL", stdin=MENDED)
        self.assertEqual(list(self.folder.iterdir()), [path])

    def test_only_drawing_needs_graphviz(self):
        shutil.copy(EXAMPLES / "grammars/etf.bnf", self.folder)
        shutil.copy(self.tools / "dot.exe", self.folder)  # The current folder is not searched.
        draw = ["grammar", "table", "etf.bnf", "--method=slr"]
        self.assertIn("winget install", self.spl(*draw, "--format=svg", status=2))
        self.spl("grammar", "report", "etf.bnf", "-o", "etf.html")
        lines = self.spl(*draw, "--format=dot").count("\n")
        self.assertEqual(self.spl(*draw, "--format=svg", WINEPATH=windows_path(self.tools)),
                         f"<svg>\n{lines} lines\n</svg>\n")


if __name__ == "__main__":
    unittest.main()
