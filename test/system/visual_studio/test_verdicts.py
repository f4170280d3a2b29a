"""The same scanners and parsers, right and faulty, get the same verdicts under Wine as here.

Each runs under Wine on some cases that it fails in the grader and some that it passes. Of the
planted faults every fifth is taken, or with SPL_ALL_FAULTS=1 each.
"""
import os
import random
import subprocess
import unittest

from oracle import Oracle
import faults
from harness import GraderTest, edited, model

STRIDE = 1 if os.environ.get("SPL_ALL_FAULTS") else 5
# How Wine reports abort, a bad address, a bad call of a checked function, and a full stack.
CRASHES = {3, 0xC0000005 & 0xFF, 0xC0000417 & 0xFF, 0xC00000FD & 0xFF}

WORD_LOOP = "lexeme[i++] = c;\n            c = fgetc(src);\n        } while"
WITH_STRINGS = ("#include <ctype.h>", "#include <ctype.h>\n#include <string.h>")

# Right on Windows, by habits that C does not promise to honour.
HABITS = {
    "appends-in-place": [(WORD_LOOP, 'i = sprintf_s(lexeme, sizeof lexeme, "%s%c", lexeme, c);'
                          "c = fgetc(src); } while")],
    "class-in-a-char": [(faults.ID_START, "if ((char)isalpha(c) || c == '_') {")],
    "compares-with-one": [(faults.READ_TEST, 'strcmp(lexeme, "read") != 1 && '
                           'strcmp(lexeme, "read") != -1'), WITH_STRINGS],
    "peeks-by-position": [("if (c != '=') {", "fpos_t at; fgetpos(src, &at); at--;"
                           "if (c != EOF) fsetpos(src, &at), c = fgetc(src); if (c != '=') {")],
}
ENDINGS = {
    "wide-then-narrow": [(faults.SUCCESS, 'wprintf(L"%s ", L"Parsing");'
                          'printf("%S", L"complete. No errors.");')],
    "leaves-without-flushing": [(faults.SUCCESS, faults.SUCCESS.replace("\\n", "") + "_exit(0);")],
    "closes-twice": [("fclose(src);", "fclose(src); fclose(src);")],
}
# What was printed before the end must still be seen.
LAST_WORDS = {
    "aborts": ("crash", (faults.SUCCESS, 'printf("last words"); abort();')),
    "faults": ("crash", (faults.SUCCESS, 'printf("last words"); *(volatile int *)0 = 1;')),
}


def sample(cases, seed):
    chooser = random.Random(seed)
    passed = [case for case in cases if case["verdict"] == "pass"]
    failed = [case for case in cases if case["verdict"] != "pass"]
    slow = any(case["verdict"] == "timeout" for case in failed)
    return (chooser.sample(failed, min(len(failed), 1 if slow else 4))
            + chooser.sample(passed, min(len(passed), 4 if failed else 10)))


class Verdicts(GraderTest):
    def verdict_under_wine(self, project, program, text):
        crlf = program.parent / "input.txt"
        crlf.write_bytes(text.replace("\n", "\r\n").encode())
        run = subprocess.run([next(self.folder.glob("suite/**/spl-judge")), project, "1500",
                              "200000", "65536", crlf.name, "wine", program],
                             cwd=program.parent, capture_output=True, text=True, errors="replace")
        verdict = run.stdout.split(":")[0] if run.returncode else "pass"
        if verdict in ["wrong", "misreported"] and Oracle.run(program, text)[0] in CRASHES:
            return "crash"
        return verdict

    def compare(self, project, right, planted):
        class_ = {style: model(style, project) for style in ["starter", "buffered"]}
        class_.update({name: edited(model("starter", project), *edits)
                       for name, edits in right.items()})
        right = list(class_)
        class_.update({name: edited(model("starter", project), *edits)
                       for name, (_, *edits) in planted.items()})
        rubric = self.write("limits.toml", "[limits]\ncpu_seconds = 0.25\n")
        results = self.grade_each(class_, "--rubric", rubric, project=project, quick=False)
        self.assert_full_marks({name: results[name] for name in right})

        self.spl("suite", f"--project={project}", "--out", "suite")
        oracle = Oracle(self.folder)
        for name, files in class_.items():
            program = oracle.build(name, files)
            for case in sample(results[name]["cases"], name):
                text = (self.folder / "suite" / f"{case['name']}.txt").read_text()
                with self.subTest(program=name, case=case["name"]):
                    self.assertEqual(self.verdict_under_wine(project, program, text),
                                     case["verdict"])
        return results

    def test_scanners(self):
        self.compare("scanner", HABITS, dict(list(faults.SCANNER.items())[::STRIDE]))

    def test_parsers(self):
        planted = {**dict(list(faults.PARSER.items())[::STRIDE]), **LAST_WORDS}
        results = self.compare("parser", {**HABITS, **ENDINGS}, planted)
        for name in LAST_WORDS:
            self.assertIn("last words", Oracle.run(self.folder / name / "program.exe", "")[1])
            self.assertRegex(self.feedback(results[name]), r"(?m)^[ |]*last words")


if __name__ == "__main__":
    unittest.main()
