"""Submissions as Visual Studio leaves them build unchanged, and the right files are chosen."""
import unittest

from harness import HERE, GraderTest, edited, faulty, model, one_file, under, vcxproj, zipped

HELLO = '#include <stdio.h>\nint main(void) { puts("Hello"); }\n'


def with_code(top="", body=""):
    """The one-file parser, with more at file scope and at the start of main."""
    start = "void main(int argc, char *argv[])\n{"
    return edited({"main.c": one_file()}, (start, f"{top}\n{start}\n{body}"))


def separate_files():
    return edited(model(), ('#include "scanner.c"', '#include "scanner.h"'))


def saved_as(encoding, files):
    return {name: ("// Daniël’s “parser”\n" + text).replace("\n", "\r\n").encode(encoding)
            for name, text in files.items()}


DIALECT = {
    "library": with_code((HERE / "Inputs/uses_library.c").read_text(), "uses_library();"),
    "no-headers": with_code("", 'char a[9]; strcpy_s(a, 9, "x"); if (_stricmp(a, "X")) return;'),
    "enum-in-struct-before-definition": with_code(
        "struct node { enum shade s; }; typedef enum shade Shade; Shade pick(enum shade s);"
        "typedef enum shade { DARK, LIGHT } Shade; enum shade pick(Shade s) { return s; }",
        "struct node n = { LIGHT }; if (pick(n.s) != 1) return;"),
    "enum-tag-never-defined": edited(
        model(), ("TokenType token;", "enum TokenType token; void match(enum TokenType t);"),
        ("match(TokenType expected)", "match(enum TokenType expected)")),
    "extra-arguments": edited(model(), ("SCAN_EOF) stmt();", "SCAN_EOF) stmt(src);")),
    "enum-is-signed": with_code("", "TokenType none = -1; if (none >= 0) return;"),
    "enum-for-int": with_code("int f(int); enum e { A }; enum g { B }; void h(enum e);"
                              "enum e f(enum e x) { return x; } void h(enum g x) {}"),
    "struct-before-definition": with_code(
        "int size(struct box *b); struct box { int n; }; int size(struct box *b) { return b->n; }"),
    "prototype-differs": with_code("void say(char *s); void put();"
                                   "void say(const char *s) {} void put(char c) {}"),
    "static-after-use": with_code("extern int n; static int n; int a(void) { return b('x'); }"
                                  "static int b(char c) { return n; }"),
    "inline-and-keywords": with_code(
        "inline int __cdecl one(void) { return 1; } __declspec(noreturn) void end(void);",
        "unsigned __int64 big = one(); switch (big) { case 1: int x = 0; default: }"),
    "posix-names": with_code("int index, link, unix, y1; int getline(void) { return 0; }"
                             "int max(int a, int b) { return a; } void error(char *s) {}"),
    "own-fopen_s": edited({"main.c": one_file()}, (
        "FILE *src;", "FILE *src;\n#ifndef _MSC_VER\nstatic int fopen_s(FILE **f, char *n, char *m)"
        " { return !(*f = fopen(n, m)); }\n#endif")),
    "unistd-and-own-read": with_code("#include <unistd.h>"),
    "windows-headers": with_code(
        '#include "pch.h"\n#include <Windows.h>\n#include <STRING.H>\n#include <sys\\types.h>\n'
        '#include <corecrt.h>\n#pragma warning(disable: 4996)\n#pragma region Bo\'s\n',
        'Sleep(5000); system("cls");\u00a0 if (strlen("??)") != 3) return;'),
    "opens-for-update": edited(model(), ('argv[1], "r"', 'argv[1], "r+"')),
    "writes-a-log": with_code("", 'FILE *log = fopen("log.txt", "wx"); fputs("hi", log);'),
}


class Build(GraderTest):
    def test_what_visual_studio_accepts(self):
        for compiler in ["gcc", "clang-19"]:
            with self.subTest(compiler):
                results = self.grade_each(DIALECT, f"--compiler={compiler}")
                self.assert_full_marks(results)
                feedback = self.feedback(results["windows-headers"])
                for note in ['#include "pch.h" was left out', "a stand-in for <windows.h>",
                             "`void main`", "`strcmp` was accepted without", "`system`",
                             "invisible characters", "Microsoft's Sleep, fopen_s"]:
                    self.assertIn(note, feedback)

    def test_sources_however_they_were_saved(self):
        encodings = ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"]
        results = self.grade_each({name: saved_as(name, model()) for name in encodings},
                                  "--export-sources", "sources")
        self.assert_full_marks(results)
        self.assertIn("cp1252/main.c: decoded from Windows-1252",
                      results["cp1252"]["accommodations"])
        for name in encodings:
            exported = {path.name: path.read_bytes().decode()
                        for path in (self.folder / "sources" / name).iterdir()}
            self.assertEqual(exported, {file: "// Daniël’s “parser”\n" + text
                                        for file, text in model().items()})

    def test_the_right_files_are_chosen(self):
        parts = separate_files()
        results = self.grade_each({
            "included-and-listed": {**model(), "p.vcxproj": vcxproj("main.c", "scanner.c")},
            "stray-main": {**under("p", model()), "a/hello.c": HELLO, "p/a.c": HELLO},
            "project-decides": {"p/p.vcxproj": vcxproj("..\\Src\\Z.C"), "src/z.c": one_file(),
                                "src/a.c": faulty()},
            "project-lacks-a-file": {**parts, "p.vcxproj": vcxproj("main.c", "gone.c")},
            "project-is-damaged": {**parts, "p.vcxproj": "<Project><ItemGroup><Cl"},
            "both-assignments": {**under("P01", model("starter", "scanner")),
                                 **under("P02", parts), "P01/p.vcxproj": vcxproj("main.c")},
            "both-mains-in-one-folder": {**parts, "a.c": model("starter", "scanner")["main.c"]},
            "old-copy": {**parts, "scanner_old.c": parts["scanner.c"].replace("'('", "'['"),
                         "old/main.c": faulty()},
            "broken-leftover": {**parts, "notes.c": "to do: everything"},
            "other-folders": {"src/main.c": parts["main.c"], "lib/scanner.c": parts["scanner.c"],
                              "Include/Scanner.h": parts["scanner.h"]},
            "absolute-include": edited(model(), ('"scanner.c"', '"C:\\Users\\a\\scanner.c"')),
            "value-in-header": edited(parts, ("FILE *src;", "FILE *src = NULL;")),
            "renamed-by-site": {name.replace(".", "-1."): text for name, text in parts.items()},
            "named-txt": {"main.c.txt": one_file()},
            "zipped-twice": {**model(), "again.zip": zipped(model())},
            "odd-names": {'-o "é\' @x.c': one_file()},
            "build-scripts": {**model(), "Makefile": "all:\n\tfalse", "x64/Debug/p.exe": b"MZ"},
        })
        self.assert_full_marks(results)
        self.assertEqual({name: result["attention"] for name, result in results.items()
                          if result["attention"]}, {})
        self.assertIn("globals that several files", self.feedback(results["other-folders"]))
        self.assertNotIn("globals", self.feedback(results["included-and-listed"]))
        self.assertIn("old-copy/scanner_old.c was left out", self.feedback(results["old-copy"]))

    def test_doubtful_choices_are_flagged(self):
        parts = separate_files()
        results = self.grade_each({
            "misleading": {"p.vcxproj": vcxproj("a.c"), "b.c": one_file(),
                           "a.c": HELLO.replace("Hello", "Parsing complete. No errors.")},
            "two-programs": {"a.c": one_file(), "b.c": faulty()},
            "two-scanners": {**parts, "scanner2.c": parts["scanner.c"] + "\n"},
            "cpp-in-c-file": {name.replace(".cpp", ".c"): text
                              for name, text in model("streams").items()},
        })
        self.assert_full_marks(results)
        for name, note in [("misleading", "b.c was graded, because"),
                           ("two-programs", "could be two-programs/b.c"),
                           ("two-scanners", "scanner2.c was left out"), ("cpp-in-c-file", "C++")]:
            self.assertIn(note, results[name]["attention"][0])

    def test_a_failed_build_points_into_the_students_file(self):
        broken = edited(separate_files(), ("int first = c;", "int first = nothing;"))
        line = broken["scanner.c"].splitlines().index("    int first = nothing;") + 1
        class_ = {
            "typo": {**saved_as("utf-16", broken), "old/scanner.c": model()["scanner.c"]},
            "with-scanner": {**under("P02", broken), **under("P01", model("starter", "scanner"))},
            "undefined": {"main.c": "int main(void)\n{\n    missing();\n}\n"},
            "no-header": {"main.c": '\n#include "Scanner.h"\nint main(void) {}\n'},
            "no-main": {"main.c": "int f(void) { return 0; }\n"},
        }
        for compiler in ["gcc", "clang-19"]:
            results = self.grade_each(class_, f"--compiler={compiler}")
            for result in results.values():
                self.assertEqual((result["status"], result["score"]), ("build-failed", None))
                self.assertNotRegex(result["build_errors"], r"file\d|/job|kit")
            for name, pattern in [
                ("typo", rf"typo/scanner.c:{line + 1}: error: .*nothing.*\n.*int first = nothing;"),
                ("undefined", r"undefined/main.c:3:.* undefined reference to `missing'"),
                ("no-header", r"no-header/main.c:2: fatal error: .*Scanner.h"),
                ("no-main", "no file defines a main function"),
            ]:
                self.assertRegex(self.feedback(results[name]), pattern)


if __name__ == "__main__":
    unittest.main()
