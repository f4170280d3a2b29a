"""The man page and the completions, in man and at real prompts of bash and zsh."""
import os
import pty
import re
import select
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

GENERATED = Path(os.environ["SPL_BUILD_DIR"], "packaging")
ROOT = Path(__file__).resolve().parents[3]
COMPLETIONS = {"bu\t": "build", "build --emit=ll\t": "build --emit=llvm",
               "build --target aa\t": "build --target aarch64-linux", "check --fi\t": "check --fix",
               "run pro\t": "run program.spl", "grade --project=p\t": "grade --project=parser",
               "grammar ta\t": "grammar table",
               "grammar table --method=la\t": "grammar table --method=lalr"}


def help_texts(words=()):
    text = subprocess.check_output(["spl", *words, "--help"], encoding="utf-8")
    yield words, text
    listed = text.partition("Subcommands:\n")[2].partition("\n\n")[0]
    for name in re.findall(r"^  (\S+)", listed, re.MULTILINE):
        yield from help_texts((*words, name))


class Prompt:
    def __init__(self, shell, folder):
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            os.chdir(folder)
            environment = {"PATH": os.environ["PATH"], "HOME": folder, "TERM": "dumb"}
            os.execvpe(shell[0], shell, environment)

    def answer_to(self, keys):
        """Types a line, and returns what the made-up `spl` function then prints."""
        os.write(self.terminal, keys.encode() + b"\n")
        text = b""
        while not (found := re.search(rb"\[\[got (.*)\]\]", text)):
            assert select.select([self.terminal], [], [], 120)[0], text
            text += os.read(self.terminal, 4096)
        return found[1].decode()

    def close(self):
        os.close(self.terminal)
        os.waitpid(self.pid, 0)


class ShellFiles(unittest.TestCase):
    def check_completions(self, shell, setup):
        folder = self.enterContext(tempfile.TemporaryDirectory())
        Path(folder, "program.spl").touch()
        prompt = Prompt(shell, folder)
        self.addCleanup(prompt.close)
        prompt.answer_to(f'{setup}; spl() {{ echo "[[""got $*]]"; }}; spl ready')
        for keys, expected in COMPLETIONS.items():
            self.assertEqual(prompt.answer_to("spl " + keys), expected)

    def test_bash(self):
        self.check_completions(["bash", "--norc"], shlex.join([".", f"{GENERATED}/spl.bash"]))

    def test_zsh(self):
        self.check_completions(["zsh", "-f"], f"fpath+=({shlex.quote(str(GENERATED))}); "
                               "autoload compinit; compinit -u -D")

    def test_the_man_page_and_the_manual_have_every_option(self):
        page = subprocess.run(["man", "--warnings", "-l", GENERATED / "spl.1"], encoding="utf-8",
                              capture_output=True, check=True,
                              env={**os.environ, "MANWIDTH": "200", "LC_ALL": "C.UTF-8"})
        self.assertEqual(page.stderr, "")
        manual = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("docs/*.md"))
        for words, text in help_texts():
            self.assertIn(" ".join(["spl", *words]), page.stdout)
            for option in re.findall(r"^  (?:-\w,)?(--[\w-]+)", text, re.MULTILINE):
                self.assertIn(option, page.stdout)
                self.assertTrue(option in manual, f"{option} of {words} is not in docs/")


if __name__ == "__main__":
    unittest.main()
