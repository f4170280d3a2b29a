"""The reports agree with each other, keep users' text as text, and do not depend on --jobs."""
import csv
import html
import json
import os
import pty
import re
import subprocess
import unittest

from harness import HERE, GraderTest, edited, faulty, model, under, write_tree

MARKUP = "<img src=x onerror=\"document.title='run'\">"
FORMULA = '=1+1,"é"'
ESCAPE = "red\x1b[31m\nline"
NOISY = edited(model(), ("token = scan(); /* first */",
                         r'fwrite("</script><b id=bold>\0\xFF\a\n", 1, 24, stdout);'
                         "token = scan();"))
CLASS = {MARKUP: NOISY, FORMULA: {"main.c": faulty()}, ESCAPE: {"main.c": "int main( {"},
         "ada": model(), "Ada": {"notes.docx": ""}}


class Reports(GraderTest):
    def test_results_grades_and_feedback(self):
        results = self.grade_each(CLASS)
        stored = json.loads((self.out / "results.json").read_bytes())
        self.assertEqual((stored["format"], stored["project"]), (1, "parser"))
        self.assertEqual({name: (result["status"], result["score"], result["max_score"])
                          for name, result in results.items()}, {
            MARKUP: ("graded", 90, 100), FORMULA: ("graded", 80, 100), "ada": ("graded", 100, 100),
            ESCAPE: ("build-failed", None, 100), "Ada": ("no-source", None, 100)})

        with open(self.out / "grades.csv", encoding="utf-8-sig", newline="") as file:
            scores = {row["student"]: row["score"] for row in csv.DictReader(file)}
        self.assertEqual(scores, {MARKUP: "90", "'" + FORMULA: "80", "ada": "100", "Ada": "",
                                  r"red\x1B[31m\x0Aline": ""})

        names = {path.name.lower() for path in (self.out / "feedback").iterdir()}
        self.assertEqual(len(names), len(CLASS))
        texts = {name: self.feedback(result) for name, result in results.items()}
        for text in [*texts.values(), self.last.stdout]:
            self.assertNotRegex(text, "[\0-\x09\x0b-\x1f]")
        for name in [MARKUP, FORMULA]:
            self.assertEqual([owner for owner, text in texts.items() if name in text], [name])
        self.assertEqual(self.last.stderr, "")

    def test_the_page_in_a_browser(self):
        self.grade_each(CLASS)
        page = (self.out / "report.html").read_text(encoding="utf-8")
        self.assertNotRegex(page, r"<link|<script src|url\(|https?:")
        probe = f"<script>{(HERE / 'Inputs/probe.js').read_text()}</script></body>"
        probed = self.write("probed.html", page.replace("</body>", probe))
        dom = subprocess.run(
            ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
             "--disable-background-networking", "--disable-component-update", "--disable-sync",
             f"--user-data-dir={self.folder}/profile", "--dump-dom", probed.as_uri(),
             *(["--no-sandbox"] if os.geteuid() == 0 else [])],
            capture_output=True, encoding="utf-8", check=True, timeout=300).stdout
        seen = json.loads(html.unescape(re.search("<output>(.*)</output>", dom, re.S)[1]))
        shown = "red\\x1B[31m\nline"
        self.assertEqual(seen, {
            "title": "Simple_PL1 parser grades",
            "firstSection": "faults",
            "attention": ["Ada", shown, FORMULA],
            "histogram": ["", "", "", "", "", "", "", "", "1", "1", "1"],
            "faults": [["rejects-write-list", "1 of 3", "20.00", "write(a,b);", FORMULA],
                       ["extra-line", "1 of 3", "10.00", "x", MARKUP]],
            "ascending": ["Ada", shown, FORMULA, MARKUP, "ada"],
            "descending": ["ada", MARKUP, FORMULA, "Ada", shown],
            "opened": MARKUP,
            "printed": "</script><b id=bold>\\x00\\xFF\\x07\nExpected symbol: ASSIGN",
            "injected": 0,
        })

    def test_the_number_of_jobs_changes_nothing(self):
        class_ = write_tree(self.folder / "class", {
            name: text for student, files in CLASS.items()
            for name, text in under(student, files).items()})
        runs = []
        for jobs in [1, 5]:
            self.grade(class_, f"--jobs={jobs}", "--seed=9")
            runs.append({path: path.read_bytes() for path in self.out.rglob("*") if path.is_file()})
        self.assertEqual(runs[0], runs[1])

    def test_a_later_run_replaces_only_its_own_files(self):
        self.grade_each({"ada": model(), "bo": model()})
        self.write("out/feedback/mine.txt", "keep")
        self.grade_each({"ada": model()})
        self.assertEqual(sorted(path.name for path in (self.out / "feedback").iterdir()),
                         ["ada.txt", "mine.txt"])

    def test_progress_shows_on_a_terminal(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        class_ = write_tree(self.folder / "class", {"ada.docx": "", "bo.docx": ""})
        subprocess.run(["spl", "grade", class_, "--project=parser", "--out", self.out,
                        "--layout=class"], stdout=subprocess.DEVNULL, stderr=theirs, check=True)
        shown = b""
        while not shown.endswith(b" \r"):
            shown += os.read(ours, 4096)
        self.assertRegex(shown.decode(), r"\] 0 of 2\r.*\] 1 of 2\r.*\[#+\] 2 of 2\r +\r$")

    def test_own_cases_and_rubric(self):
        write_tree(self.folder / "cases", {
            "windows.txt": "x := 1;\r\nwrite(x);\r\n\x1a".encode("utf-16"),
            "more/two.spl": "\ufeffwrite(1, 2);\r", "dash.txt": "x := 3 – 1;".encode("cp1252"),
            "banner.txt": "x 1;", "windows.expected": "ignored", ".hidden": "ignored"})
        rubric = "format = 1\nmax_score = 50\n" + self.quick_rubric(
            extra="handout = 0\n[credits]\nwrong = 0.2\n").read_text()
        results = self.grade_each({"ada": model(), "bo": {"main.c": faulty()}}, "--cases=cases",
                                  "--rubric", self.write("r.toml", rubric.encode("utf-16")),
                                  quick=False)
        self.assertEqual([result["score"] for result in results.values()], [50, 40])
        self.assertEqual([(case["name"], case["verdict"]) for case in results["bo"]["cases"]], [
            ("instructor/banner.txt", "pass"), ("instructor/dash.txt", "pass"),
            ("instructor/more/two.spl", "wrong"), ("instructor/windows.txt", "pass")])


if __name__ == "__main__":
    unittest.main()
