"""Feedback quotes the student's own line for a crash, an endless loop or a flood."""
import re
import unittest

from harness import GraderTest

HEADERS = "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n"
MARK = "// here"

# Each is the function to be named, and files in which MARK ends the line to be quoted.
PROGRAMS = {
    "null-pointer": ("scan", {"main.c": """
        int scan(int *next) {
            int token = 0;
            token = *next; // here
            return token;
        }
        int main(void) { return scan(NULL); }"""}),
    "inside-the-library": ("keep", {"main.c": """
        int twice(int n) { return 2 * n; }
        void keep(char *to, const char *from) {
            twice(twice(1));
            sprintf(to, "%s and %d", from, 1); // here
            puts("kept");
        }
        int main(int argc, char **argv) { keep(NULL, argv[1]); }"""}),
    "checked-function": ("main", {"main.c": """
        int main(int argc, char **argv) {
            char lexeme[2];
            strcpy_s(lexeme, sizeof lexeme, argv[1]); // here
            puts(lexeme);
        }"""}),
    "left-recursion": ("expr", {"main.c": """
        int peek(void) { char room[200]; return sprintf(room, "%d", 1); }
        void expr(void) {
            peek();
            expr(); // here
            peek();
        }
        int main(void) { expr(); }"""}),
    "loop-around-calls": ("skip", {"main.c": """
        int scan(FILE *source) {
            char lexeme[256];
            for (int i = 0; i < 256; i++) lexeme[i] = 0;
            return fgetc(source);
        }
        void skip(FILE *source) {
            int token = scan(source);
            while (token != 1) { // here
                token = scan(source);
            }
        }
        int main(int argc, char **argv) { skip(fopen(argv[1], "r")); }"""}),
    "flood": ("write", {"main.c": """
        void complain(int c) { fprintf(stderr, "Unexpected character %d\\n", c); }
        void write(void) {
            while (1) // here
            {
                // nothing moves on
                complain(7);
            }
        }
        int main(void) { write(); }"""}),
    "asleep": ("main", {"main.c": """
        int main(void) {
            sleep(600); // here
            puts("awake");
        }"""}),
    "in-a-header": ("divide", {
        "Pé 2/main.c": '#include "Inc\\SCANNER.H"\nint main(int argc) { return divide(argc - 2); }',
        "Pé 2/inc/scanner.h": "int divide(int by)\n{\n    return 7 / by; // here\n}\n"}),
    "c++": ("next", {"main.cpp": """
        #include <string>
        char next(const std::string &text) {
            return text.at(99); // here
        }
        int main() { return next("x"); }"""}),
}


def as_visual_studio_saves(text):
    return (HEADERS + text).replace("\n", "\r\n").encode("utf-16")


class Places(GraderTest):
    def grade_programs(self, programs, *options):
        rubric = self.quick_rubric(extra="[limits]\ncpu_seconds = 0.1\nwall_seconds = 0.1\n")
        return self.grade_each(
            {name: {path: as_visual_studio_saves(text) for path, text in files.items()}
             for name, files in programs.items()}, "--rubric", rubric, *options, quick=False)

    def check_places(self, programs, *options):
        results = self.grade_programs({name: files for name, (_, files) in programs.items()},
                                      *options)
        for name, (function, files) in programs.items():
            ((path, number, line),) = [
                (path, number, line.strip()) for path, text in files.items()
                for number, line in enumerate((HEADERS + text).split("\n"), 1) if MARK in line]
            with self.subTest(name):
                self.assertRegex(self.feedback(results[name]),
                                 rf"{re.escape(path)}:{number}\b.*\b{function}\b.*\s+.*"
                                 + re.escape(line))

    def test_the_line_is_quoted(self):
        self.check_places(PROGRAMS)

    def test_with_clang_and_without_a_sandbox(self):
        self.check_places({name: PROGRAMS[name] for name in ["in-a-header", "loop-around-calls"]},
                          "--compiler=clang-19", "--isolation=none")

    def test_output_is_shown_in_the_order_of_a_console(self):
        results = self.grade_programs({"both": {"main.c": """int main(void) {
            fprintf(stderr, "one\\n"); printf("two "); fprintf(stderr, "three\\n"); puts("four");
        }"""}})
        self.assertRegex(self.feedback(results["both"]), r"one\n\s*two three\n\s*four\n")


if __name__ == "__main__":
    unittest.main()
