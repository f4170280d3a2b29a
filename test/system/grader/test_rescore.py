"""spl rescore gives what spl grade would have given, and opens what version 1.0 wrote."""
import json
import shutil
import unittest

from harness import HERE, ROOT, GraderTest, edited, fault_ids, faulty, model, under, write_tree

# Written by spl 1.0 for docs/examples/class: by default, and with rubric.toml and --seed 4.
FORMAT_1 = HERE / "Inputs/format1"
BANNER = ("token = scan(); /* first */", 'puts("Parser with error checking"); token = scan();')
CAPITAL = ("Parsing complete", "Parsing Complete")
CLASS = {"ashann_1_11_main.c": edited({"": faulty()}, BANNER)[""],
         "birchbo_LATE_2_12_main.c": edited({"": faulty()}, BANNER, CAPITAL)[""],
         "cedarcy_3_13_main.c": "int main( {"}
DECISIONS = """
[faults]
rejects-write-list = 0.5
"extra-line" = 1
[late]
percent = 10
[students]
ashann = { points = -2.5, note = "See me.\\nBring <this>." }
3 = { score = 40, note = "Marked on paper." }
"""


class RescoreTest(GraderTest):
    def rescore(self, rubric=None, *options, status=0):
        if rubric is not None:
            options += ("--rubric", self.write("new.toml", rubric))
        self.last = self.spl("rescore", self.out, *options, status=status)
        return self.last.stderr if status else self.results()

    def scores(self):
        return {name: result["score"] for name, result in self.results().items()}

    def files(self):
        return {path: path.read_bytes() for path in self.out.rglob("*") if path.is_file()}


class NewResults(RescoreTest):
    def setUp(self):
        super().setUp()
        self.download = write_tree(self.folder / "download", CLASS)

    def test_it_agrees_with_grading_anew_and_can_be_undone(self):
        self.grade(self.download, quick=False)
        first = self.files()
        self.rescore()
        self.assertEqual(self.files(), first)
        self.assertIn("No score changed", self.last.stdout)

        rubric = "max_score = 60\n[weights]\nvalid = 50\n[credits]\nwrong = 0.1\n" + DECISIONS
        for result in list(self.rescore(rubric).values())[:2]:
            self.assert_accounted_for(result)
        rescored = self.files()
        self.rescore()
        self.assertEqual(self.files(), rescored)
        self.rescore("[weights]\nlists = 0\n")
        self.rescore("")
        self.assertEqual(self.files(), first)
        self.grade(self.download, "--rubric", self.write("new.toml", rubric), quick=False)
        self.assertEqual(self.files(), rescored)

    def test_decisions(self):
        # Of the five examples, the first fails by `write`, and all have the banner.
        self.grade(self.download)
        self.assertEqual(self.scores(), {"ashann": 72, "birchbo": 72, "cedarcy": None})
        results = self.rescore(DECISIONS)
        self.assertEqual(self.scores(), {"ashann": 87.5, "birchbo": 81, "cedarcy": 40})
        self.assertIn("cedarcy: from no score to 40", self.last.stdout)
        self.assertIn("the group `valid` was not run", self.last.stderr)
        self.assertEqual(results["cedarcy"]["status"], "build-failed")
        self.assertRegex(self.feedback(results["ashann"]),
                         r"(?s)Score: 87.5 of 100\n +90  from the cases\n +-2.5  from the "
                         r"instructor\n.*See me.\n  Bring <this>.*\(cost 10 points\).*\(waived\)")
        self.assertIn("-9  late penalty", self.feedback(results["birchbo"]))
        self.assertNotIn("See me", self.feedback(results["birchbo"]))
        faults = json.loads((self.out / "results.json").read_bytes())["faults"]
        self.assertEqual([(fault["fault"], fault["points"], fault["credit"], fault["students"])
                          for fault in faults],
                         [("rejects-write-list", 20, 0.5, ["ashann", "birchbo"]),
                          ("extra-line", 0, 1, ["ashann", "birchbo"])])

        self.rescore("[late]\npoints = 80\n[students]\nashann = { points = 50 }\n")
        self.assertEqual(self.scores(), {"ashann": 100, "birchbo": 0, "cedarcy": None})
        results = self.rescore("[late]\npoints = 80\n[students]\nbirchbo = { late = false }\n"
                               "cedarcy = { points = 5 }\n")
        self.assertEqual(self.scores(), {"ashann": 72, "birchbo": 72, "cedarcy": None})
        self.assertIn("no score to add them to", results["cedarcy"]["attention"][-1])

    def test_a_waiver_gives_nothing_for_what_another_fault_spoils(self):
        class_ = {"banner": edited(model(), BANNER), "both": edited(model(), BANNER, CAPITAL)}
        self.grade_each(class_)
        self.rescore("[faults]\nsuccess-line-wording = 1\n")
        self.assertEqual(self.scores(), {"banner": 90, "both": 90})
        self.rescore("[faults]\nextra-line = 1\n")
        self.assertEqual(self.scores(), {"banner": 100, "both": 98})

    def test_mistakes_change_nothing(self):
        self.grade(self.download)
        before = self.files()
        for rubric, message in [
                ('[students]\n"Ash, Ann" = { points = 1 }', "new.toml:2: there is no student "
                 "`Ash, Ann`\nhelp: the nearest is `ashann`"),
                ("[students]\nashann = { points = 1 }\n1 = { points = 2 }", "the same student"),
                ("[faults]\nreject-write-list = 1", "the nearest is `rejects-write-list`"),
                ("[weights]\nlists = 5", "the group `lists` was not run")]:
            self.assertIn(message, self.rescore(rubric, status=1))
        rubric = self.write("typo.toml", "[students]\nashan = { points = 1 }")
        run = self.spl("grade", self.download, "--project=parser", "--out", self.out,
                       "--rubric", rubric, status=1)
        self.assertIn("the nearest is `ashann`", run.stderr)
        self.assertEqual(self.files(), before)

    def test_damaged_results_are_refused(self):
        self.assertIn("is not a folder", self.rescore(status=1))
        self.grade(under("ann", model()) | under("bo", {"main.c": faulty()}), "--layout=class")
        text = (self.out / "results.json").read_text()
        for damaged, message in [
                (text[:900], "it is damaged"), ("[]", "not the results of spl grade"),
                (text.replace('"format": 1', '"format": 2'), "format 1 only"),
                (text.replace('"wrong"', '"bad"'), "`bad` is not a verdict"),
                (text.replace("feedback/bo", "feedback/../../bo"), "not a feedback file"),
                (text.replace("feedback/bo", "feedback/ann"), "a feedback file of their own"),
                (text.replace('"cases": 5', '"cases": 6'), "disagree")]:
            self.write("out/results.json", damaged)
            self.assertIn(message, self.rescore(status=1))


class ResultsOfVersion1(RescoreTest):
    def open(self, name):
        self.out.mkdir()
        shutil.copy(FORMAT_1 / name, self.out / "results.json")
        return json.loads((FORMAT_1 / name).read_bytes())

    def assert_kept(self, old, new):
        """Every field of `old` has the same value in `new`. Failures may change places."""
        if isinstance(old, dict):
            for key in old:
                order = (lambda all_: sorted(all_, key=lambda one: one["cases"])) \
                    if key == "failures" else (lambda all_: all_)
                self.assert_kept(order(old[key]), order(new[key]))
        elif isinstance(old, list):
            self.assertEqual(len(old), len(new))
            for pair in zip(old, new):
                self.assert_kept(*pair)
        else:
            self.assertEqual(old, new)

    def assert_opens_whole(self, old):
        self.assert_kept(old, json.loads((self.out / "results.json").read_bytes()))

    def test_default_rubric(self):
        old = self.open("default.json")
        results = self.rescore()
        self.assert_opens_whole(old)
        self.assert_accounted_for(results["Bo Birch"])
        self.assertEqual(set(fault_ids(results["Bo Birch"])), {None})
        self.assertIn("grade the class again", self.rescore("[faults]\nextra-line = 1", status=1))

        self.rescore("[credits]\ncosmetic = 1\nmisreported = 1\nwrong = 1\ntimeout = 1\n"
                     "output-limit = 1\n", "--gradebook", ROOT / "docs/examples/worksheet.csv")
        self.assertEqual(set(self.scores().values()), {100, None})
        self.assertIn("Bo Birch,Submitted for grading,20",
                      (self.out / "gradebook.csv").read_text())
        self.rescore("")
        self.assert_opens_whole(old)
        self.assertFalse((self.out / "gradebook.csv").exists())
        self.assertIn("give --gradebook", self.last.stderr)

    def test_own_rubric(self):
        old = self.open("by_rubric.json")
        self.assertIn("give it with --rubric", self.rescore(status=1))
        self.rescore((FORMAT_1 / "rubric.toml").read_text())
        self.assert_opens_whole(old)
        self.rescore()
        self.assert_opens_whole(old)

    def test_the_old_rubric_still_grades_alike(self):
        old = json.loads((FORMAT_1 / "by_rubric.json").read_bytes())["submissions"]
        results = self.grade(ROOT / "docs/examples/class", "--seed=4", "--rubric",
                             FORMAT_1 / "rubric.toml", quick=False)
        for before in old:
            kept = {key: before[key] for key in ["status", "score", "groups", "cases"]}
            self.assert_kept(kept, results[before["student"]])


if __name__ == "__main__":
    unittest.main()
