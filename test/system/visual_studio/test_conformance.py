"""The C library does in the grader what Microsoft's does under Wine, header by header.

Each file of Inputs/probes first runs under Wine. Its notes then go into a correct parser, which
runs the probes again in the grader and does its work only if every note is the same.
"""
import json
import re
import unittest

from oracle import INPUTS, NO_CLASHES, Oracle
from harness import GraderTest, edited, one_file

PROBES = {path.stem: path.read_text() for path in sorted((INPUTS / "probes").glob("*.c"))}
SUPPORT = {name: (INPUTS / name).read_text() for name in ["probe.h", "notes.c"]}


def names_in(source):
    return re.findall(r"^PROBE\((\w+)\)", source, re.MULTILINE)


def runner(expectations):
    """C for `int all_agree(void)`, given each probe's name and its notes or None."""
    calls = "".join(
        f'  void probe_{name}(void); all &= agrees(probe_{name}, "{name}", '
        f'{"(char *)0" if notes is None else json.dumps(notes)});\n'
        for name, notes in expectations.items())
    return ("int agrees(void (*)(void), const char *, const char *);\n"
            f"int all_agree(void) {{\n  int all = 1;\n{calls}  return all;\n}}\n")


def notes_under_wine(oracle, header):
    main = runner(dict.fromkeys(names_in(PROBES[header]))) + "int main() { all_agree(); }"
    program = oracle.build(header, {**SUPPORT, "probes.c": PROBES[header], "main.c": main})
    status, output, errors = oracle.run(program, "")
    assert status == 0, f"{header} crashes under Wine:\n{output}{errors}"
    parts = re.split(r"^\[(\w+)\]\n", output, flags=re.MULTILINE)
    return dict(zip(parts[1::2], parts[2::2]))


def checking_parser(source, expectations):
    start = "void main(int argc, char *argv[])\n{"
    parser = edited({"main.c": one_file()}, (start, f"{start} if (!all_agree()) return;"))
    return {**SUPPORT, "probes.c": source,
            "main.c": NO_CLASHES + runner(expectations) + parser["main.c"]}


class Conformance(GraderTest):
    def test_the_library_agrees_with_wine(self):
        oracle = Oracle(self.folder)
        class_ = {}
        for header, source in PROBES.items():
            notes = notes_under_wine(oracle, header)
            self.assertEqual([name for name in notes if notes[name]], names_in(source))
            class_[header] = checking_parser(source, notes)
        for options in [[], ["--compiler=clang-19"]]:
            with self.subTest(options):
                self.assert_full_marks(self.grade_each(class_, *options))

    def test_a_difference_is_noticed(self):
        source = '#include "probe.h"\nPROBE(size) { N(sizeof(long)); }\n'
        result = self.grade_each({"long": checking_parser(source, {"size": "2=4\n"})})["long"]
        self.assertIn("size: 2=8 but Wine has 2=4", self.feedback(result))


if __name__ == "__main__":
    unittest.main()
