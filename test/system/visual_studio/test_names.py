"""Each name in MinGW's headers is supplied by the grader, or known to be missing.

After adding a stand-in, run this with --update to write compat/missing.txt again.
"""
import functools
import re
import sys
import tempfile
import unittest
from pathlib import Path

from oracle import MINGW, NO_CLASHES, UCRT, output_of
from harness import ROOT, GraderTest, edited, one_file

COMPAT = ROOT / "grader/compile/compat"
MISSING = COMPAT / "missing.txt"
HEADERS = ("assert conio crtdbg ctype direct errno fcntl float io limits locale malloc math memory "
           "process search setjmp share signal stdio stdlib string sys/stat sys/types tchar time "
           "wchar wctype windows").split()
INCLUDES = "".join(f"#include <{header}.h>\n" for header in HEADERS)
# Of <windows.h> only the console's part is listed. The _s functions are in sec_api/.
LISTED_FILE = re.compile(r"/(sec_api/\w+|corecrt_wstdlib|wincon|"
                         + "|".join(HEADERS[:-1]) + r")\.h$")
# What MinGW needs for itself, its include guards, and what it adds of POSIX.
INTERNAL = re.compile(r"__|.*(?i:mingw)|.*_DEFINED|_INC_|_CRT|.*_$|_.*_H$|[FRWX]_OK|STD\w+_FILENO|"
                      r"PATH_MAX|SSIZE_MAX|U?LONG_LONG_|strn?casecmp")


def names_of(compiler, *options):
    """Returns {name: the file that declares it} of functions, and of macros and types."""
    with tempfile.TemporaryDirectory() as folder:
        prototypes = Path(folder, "prototypes")
        command = [compiler, *options, "-x", "c", "-"]
        output_of(*command, "-fsyntax-only", "-aux-info", prototypes, input=INCLUDES)
        functions = {name: file for file, name in re.findall(
            r"^/\* (\S+):\d+:\w+ \*/ .*?(\w+) \((?!\*)", prototypes.read_text(), re.MULTILINE)}
    others, file = {}, ""
    for line in output_of(*command, "-E", "-dD", input=INCLUDES).splitlines():
        if found := re.match(r'# \d+ "(.*)"', line):
            file = found[1]
        elif found := re.match(r"#define (\w+)|\s*(?:typedef [^(]*|\})[ *](\w+)(?:,.*)?;", line):
            others[found[1] or found[2]] = file
    return functions, others


@functools.cache
def microsofts_names():
    functions, others = names_of(MINGW, *UCRT, "-D_USE_MATH_DEFINES", "-DWIN32_LEAN_AND_MEAN")
    # A function counts if Microsoft's libraries export it.
    libraries = [output_of(MINGW, f"-print-file-name=lib{name}.a").strip()
                 for name in ["ucrt", "kernel32"]]
    exported = set(output_of("x86_64-w64-mingw32-nm", "-gj", "--defined-only", *libraries).split())
    names = {name: file for name, file in functions.items()
             if name in exported or "sec_api" in file}
    # A plain word that is not declared is more likely the student's own.
    names.update({name: file for name, file in others.items() if "_" in name})
    return {name for name, file in names.items()
            if LISTED_FILE.search(file) and not INTERNAL.match(name)}


@functools.cache
def graders_names():
    return names_of("gcc", "-std=c17", "-D_USE_MATH_DEFINES", "-I", COMPAT,
                    "-include", "msvc_prelude.h")


def missing_names():
    functions, others = graders_names()
    return microsofts_names() - set(functions) - set(others)


def parser_with(top, body=""):
    start = "void main(int argc, char *argv[])\n{"
    return edited({"main.c": one_file()}, (start, f"{top}\n{start}\n{body}"))


class Names(GraderTest):
    def test_what_is_not_supplied_is_listed(self):
        listed = {line for line in MISSING.read_text().splitlines() if not line.startswith("#")}
        functions, others = graders_names()
        self.assertEqual(missing_names() - listed, set())
        self.assertEqual(listed & {*functions, *others}, set())

    def test_every_function_that_is_declared_links(self):
        microsofts = microsofts_names()
        functions = [name for name, file in graders_names()[0].items()
                     if file.startswith(str(COMPAT)) or name in microsofts]
        self.assertGreater(len(functions), 500)
        uses = INCLUDES + f"void *functions[] = {{{', '.join(functions)}}};\n"
        parser = {"main.c": NO_CLASHES + one_file()}
        cpp = {"main.cpp": INCLUDES + "int main() { return _access(\"x\", 0); }"}
        results = self.grade_each({"all": {**parser, "uses.c": uses}, "cpp": cpp})
        self.assertEqual(results.pop("cpp")["status"], "graded")
        self.assert_full_marks(results)
        self.assertNotIn("left out", self.feedback(results["all"]))

    def test_a_gap_is_said_to_be_the_graders(self):
        gaps = {
            "function": (parser_with("", "_searchenv(0, 0, 0);"), "has `_searchenv`"),
            "constant": (parser_with("", "int n = _A_SUBDIR;"), "has `_A_SUBDIR`"),
            "type": (parser_with("#include <io.h>\n_fsize_t size;"), "has `_fsize_t`"),
            "api": ({"main.c": "#include <Windows.h>\nint main() { GetUserNameA(0, 0); }"},
                    "has no `GetUserNameA`"),
            "header": (parser_with("#include <WinSock2.h>"), "has no <winsock2.h>"),
        }
        own = {"typo": parser_with("", "Scan();"), "own-header": parser_with('#include "x.h"')}
        for options in [[], ["--compiler=clang-19"]]:
            results = self.grade_each({**{name: gap[0] for name, gap in gaps.items()}, **own},
                                      *options)
            for name, (_, words) in gaps.items():
                self.assertRegex(results[name]["attention"][0], f"{words}.*the gap is the grader's")
            for name in own:
                self.assertEqual(results[name]["status"], "build-failed")
                self.assertNotIn("gap", self.feedback(results[name]))


if __name__ == "__main__":
    if sys.argv[1:] == ["--update"]:
        MISSING.write_text(
            "# Names in Microsoft's headers that the stand-ins lack, as MinGW-w64's headers tell.\n"
            "# Written by test/system/visual_studio/test_names.py --update.\n"
            + "".join(f"{name}\n" for name in sorted(missing_names())))
    else:
        unittest.main()
