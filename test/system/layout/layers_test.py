"""The layer check, on made-up trees."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CHECKER = Path(__file__).resolve().parents[3] / "cmake/CheckLayers.cmake"
CMAKE = sys.argv.pop(1)


def complaints(files):
    with tempfile.TemporaryDirectory() as root:
        for name, headers in files.items():
            Path(root, name).parent.mkdir(parents=True, exist_ok=True)
            Path(root, name).write_text("".join(f"#include {h}\n" for h in headers.split()))
        result = subprocess.run([CMAKE, f"-DROOT={root}", "-P", CHECKER],
                                capture_output=True, text=True)
    assert (result.returncode == 0) == (result.stderr == "")
    return " ".join(result.stderr.split())


class Layers(unittest.TestCase):
    def test_what_is_allowed_passes(self):
        self.assertEqual("", complaints({
            "parser/recovery/a.cpp": '"lexer/b.h" "parser/parser.h" <vector> <fmt/format.h>',
            "parser/analyze.cpp": '"parser/recovery/a.h"',
            "support/system/linux.cpp": "<unistd.h>",
            "codegen/llvm/a.cpp": "<llvm/IR/Module.h>",
            "grader/isolate/a.cpp": '<seccomp.h> "support/system/linux.h"'}))

    def test_what_a_folder_may_not_use_is_named(self):
        for file, header in [("lexer/a.cpp", '"parser/parser.h"'),
                             ("lexer/a.cpp", "<parser/parser.h>"),
                             ("lexer/a.cpp", '"lexer/../parser/parser.h"'),
                             ("lexer/a.cpp", '"token.h"'),
                             ("grammar/drawing/a.cpp", "<unistd.h>"),
                             ("assignment/a.h", '"support/system/linux.h"'),
                             ("support/a.cpp", "<windows.h>"),
                             ("codegen/direct/a.cpp", '"codegen/llvm/a.h"'),
                             ("grader/a.cpp", "<llvm/IR/Module.h>")]:
            with self.subTest(file=file, header=header):
                self.assertIn(f"{file} may not include {header[1:-1]}", complaints({file: header}))

    def test_a_circle_of_subfolders_is_named(self):
        self.assertIn("grader/a -> grader/b -> grader/c -> grader/a", complaints({
            "grader/a/x.cpp": '"grader/b/x.h"', "grader/b/y.cpp": '"grader/c/x.h"',
            "grader/c/z.h": '"grader/a/x.h"'}))


if __name__ == "__main__":
    unittest.main()
