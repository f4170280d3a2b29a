"""What the grader's system tests share: model submissions, archives, and running spl."""
import io
import json
import os
import shutil
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
STYLES = ["starter", "buffered", "predictive", "streams"]

# For tests that are not about the cases: the handout's examples alone are quick to run.
HANDOUT_ONLY = {
    "parser": ["valid", "statements", "lists", "expressions", "end-of-file", "lexical"],
    "scanner": ["tokens", "identifiers", "numbers", "adjacent", "layout", "lexical"],
}


def model(style="starter", project="parser"):
    """A correct submission, as {path: text}."""
    files = {}
    for path in sorted((HERE / "Inputs/models" / style).iterdir()):
        if "_main." not in path.name:
            files[path.name] = path.read_text()
        elif path.name.startswith(project):
            files["main" + path.suffix] = path.read_text()
    return files


def edited(files, *edits):
    """Applies (old, new) pairs, each of which must match in exactly one place."""
    files = dict(files)
    for old, new in edits:
        (name,) = [name for name, text in files.items() for _ in range(text.count(old))]
        files[name] = files[name].replace(old, new)
    return files


def one_file(project="parser"):
    """The starter model as a single source."""
    files = model("starter", project)
    return (files["scanner.h"] + files["scanner.c"].replace('#include "scanner.h"', "")
            + files["main.c"].replace('#include "scanner.c"', ""))


def faulty():
    """A parser that takes only one expression in write."""
    return one_file().replace("while (token == COMMA) { match(COMMA); expr(); }", "")


def guarded(condition):
    """A parser that is correct if the C expression holds, and otherwise prints nothing."""
    headers = "".join(f"#include <{name}.h>\n" for name in ["signal", "time", "netinet/in"])
    start = "void main(int argc, char *argv[])\n{"
    return {"main.c": headers + one_file().replace(start, f"{start} if (!({condition})) return;")}


def vcxproj(*sources):
    items = "".join(f'<ClCompile Include="{name}" />' for name in sources)
    return ('\ufeff<?xml version="1.0" encoding="utf-8"?><Project xmlns="http://schemas.microsoft'
            f'.com/developer/msbuild/2003"><ItemGroup>{items}</ItemGroup></Project>')


def under(folder, files):
    return {f"{folder}/{name}": contents for name, contents in files.items()}


def as_bytes(contents):
    return contents.encode() if isinstance(contents, str) else contents


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, contents in files.items():
            archive.writestr(name, as_bytes(contents))
    return buffer.getvalue()


def write_tree(folder, files):
    for name, contents in files.items():
        path = Path(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(as_bytes(contents))
    return Path(folder)


def verdicts(result):
    return {case["verdict"] for case in result["cases"]}


def fault_ids(result):
    return [failure["fault"] for failure in result["failures"]]


class GraderTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(prefix="spl test "))
        self.addCleanup(shutil.rmtree, self.folder)
        self.out = self.folder / "out"

    def spl(self, *arguments, status=0, env=None):
        run = subprocess.run(["spl", *map(str, arguments)], cwd=self.folder, capture_output=True,
                             encoding="utf-8", env={**os.environ, **(env or {})}, timeout=900)
        self.assertEqual(run.returncode, status, run.stdout + run.stderr)
        return run

    def write(self, name, contents):
        return write_tree(self.folder, {name: contents}) / name

    def quick_rubric(self, project="parser", extra=""):
        weights = "".join(f"{group} = 0\n" for group in HANDOUT_ONLY[project])
        return self.write("quick.toml", f"[weights]\n{weights}{extra}")

    def grade(self, submissions, *options, project="parser", quick=True):
        """Returns each student's result by name. `submissions` is a path or {path: contents}."""
        if isinstance(submissions, dict):
            submissions = write_tree(tempfile.mkdtemp(dir=self.folder), submissions)
        if quick:
            options += ("--rubric", self.quick_rubric(project))
        self.last = self.spl("grade", submissions, f"--project={project}", "--out", self.out,
                             *options)
        return self.results()

    def results(self):
        results = json.loads((self.out / "results.json").read_text(encoding="utf-8"))
        return {result["student"]: result for result in results["submissions"]}

    def grade_each(self, by_student, *options, **settings):
        files = {}
        for student, own in by_student.items():
            files.update(under(student, own))
        return self.grade(files, "--layout=class", *options, **settings)

    def feedback(self, result):
        return (self.out / result["feedback"]).read_text(encoding="utf-8")

    def assert_accounted_for(self, result):
        """Each failed case is in one finding, and their costs add up to what was lost."""
        explained = sorted(case for failure in result["failures"] for case in failure["cases"])
        failed = sorted(case["name"] for case in result["cases"] if case["verdict"] != "pass")
        self.assertEqual(explained, failed)
        costs = [failure["points"] for failure in result["failures"]]
        self.assertEqual(costs, sorted(costs, reverse=True))
        self.assertAlmostEqual(sum(costs), result["max_score"] - result["earned"], places=6)

    def assert_full_marks(self, results):
        self.assertTrue(results)
        for student, result in results.items():
            with self.subTest(student):
                self.assertEqual(result["score"], 100, self.feedback(result))
