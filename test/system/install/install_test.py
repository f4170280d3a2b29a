"""Each way of installing gives an spl that works with the checkout and the build out of reach."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ["SPL_BUILD_DIR"])
JOBS = """
set -eu
test -z "$(ls -A "$2")"
examples=$1/share/doc/spl/docs/examples
ln -s "$1/bin/spl" spl
./spl build "$examples/sum.spl"
echo 3 4 | ./sum
echo 5 6 | ./spl run "$examples/sum.spl"
./spl build "$examples/sum.spl" --emit=obj
ld sum.o "$1/lib/spl/x86_64-linux/libspl_runtime.a" -o by-hand
echo 7 8 | ./by-hand
gcc "$examples/scanner.c" -o scanner
./spl test scanner --project=scanner | grep -q '^Score: '
./spl grade "$examples/class" --project=parser --out results >&2
./spl grammar report "$examples/grammars/etf.bnf" -o etf.html
"""


class Install(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.prefix = self.folder / "a prefix"

    def call(self, *command):
        result = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def package(self, generator, pattern):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-G", generator)
        [path] = self.folder.glob(pattern)
        return path

    def expect_all_jobs_to_work(self, prefix):
        output = self.call("bwrap", "--dev-bind", "/", "/", "--tmpfs", BUILD, "--tmpfs", ROOT,
                           "--setenv", "PATH", "/usr/bin:/bin", "sh", "-c", JOBS, "-", prefix, ROOT)
        self.assertEqual(output, "7\n11\n15\n")
        results = json.loads((self.folder / "results/results.json").read_text(encoding="utf-8"))
        self.assertIn(100, [submission["score"] for submission in results["submissions"]])
        self.assertIn("<svg", (self.folder / "etf.html").read_text(encoding="utf-8"))
        for path in ["man/man1/spl.1", "bash-completion/completions/spl", "zsh/site-functions/_spl",
                     "vim/vimfiles/syntax/spl.vim", "spl/vscode/package.json",
                     "spl/playground/index.html"]:
            self.assertTrue((prefix / "share" / path).is_file(), path)

    def test_cmake_install(self):
        self.call("cmake", "--install", BUILD, "--prefix", self.prefix)
        self.expect_all_jobs_to_work(self.prefix)

    def test_the_archive_can_be_moved(self):
        self.prefix.mkdir()
        self.call("tar", "-xf", self.package("TGZ", "*.tar.gz"), "--strip-components=1",
                  "-C", self.prefix)
        self.expect_all_jobs_to_work(self.prefix)

    def test_the_debian_package(self):
        package = self.package("DEB", "*.deb")
        depends = self.call("dpkg-deb", "--field", package, "Depends").split(",")
        self.assertLessEqual({"bubblewrap", "gcc", "g++", "graphviz", "libarchive13", "libc6"},
                             {entry.split()[0] for entry in depends})
        self.call("dpkg-deb", "--extract", package, self.prefix)
        self.expect_all_jobs_to_work(self.prefix / "usr")


if __name__ == "__main__":
    unittest.main()
