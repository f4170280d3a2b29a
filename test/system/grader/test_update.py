"""One student graded into the class's --out is updated there, and nothing of the others is lost."""
import unittest

from harness import GraderTest, faulty, model, one_file, under, write_tree, zipped

GOOD, BAD = zipped(under("CS435P02Ash", model())), zipped({"main.c": faulty()})
CANVAS = {"ashann_1_5_w.zip": BAD, "birchbo_2_6_w.zip": BAD, "cedarcy_3_7_w.docx": ""}
EXPORT = ("Student,ID,Quiz on parsers (7),P2 (8)\nPoints Possible,,10,10\n"
          '"Ash, Ann",1,,{}\n"Birch, Bo",2,,{}\n"Cedar, Cy",3,,\n')


class Update(GraderTest):
    def files(self, folder=None):
        return {str(path.relative_to(self.folder)): path.read_bytes()
                for path in (folder or self.out).rglob("*") if path.is_file()}

    def refusal(self, submissions, *options):
        before = self.files()
        run = self.spl("grade", submissions, "--out", self.out, *options, status=1)
        self.assertEqual(self.files(), before)
        return run.stderr

    def test_the_student_changes_and_the_classmates_do_not(self):
        sources = self.folder / "sources"
        before = self.grade(CANVAS, "--gradebook", self.write("export.csv", EXPORT.format("", "")),
                            "--gradebook-column=P2", "--export-sources", sources)
        self.write("out/feedback/birchbo.txt", "with a note from the instructor")
        after = self.grade(self.write("ashann_1_9_w-1.zip", GOOD), "--export-sources", sources)
        self.assertIn("Updated ashann from 80 to 100", self.last.stdout)
        self.assertIn("Score: 100", self.feedback(after.pop("ashann")))
        del before["ashann"]
        self.assertEqual(after, before)
        self.assertEqual(self.feedback(after["birchbo"]), "with a note from the instructor")
        self.assertEqual((self.out / "gradebook.csv").read_text(), EXPORT.format(10, 8))
        self.assertEqual(sorted(self.files(sources)), [
            "sources/.spl-files", "sources/ashann/main.c", "sources/ashann/scanner.c",
            "sources/ashann/scanner.h", "sources/birchbo/main.c"])

        # Work that comes by mail, under the name that the class has for the student.
        self.assertEqual(self.grade(self.write("birchbo.zip", GOOD))["birchbo"]["id"], "2")
        self.assertEqual((self.out / "gradebook.csv").read_text(), EXPORT.format(10, 10))

        self.assertEqual(list(self.grade({"dd_8_1_a.pdf": "", "ee_9_2_a.pdf": ""})), ["dd", "ee"])
        self.assertIn("not in this download: ashann, birchbo and cedarcy", self.last.stdout)
        self.assertEqual(len(self.files(self.out / "feedback")), 2)

    def test_a_folder_of_the_class_stays_one_student(self):
        self.grade({"ann/a.pdf": "", "bob/a.pdf": ""})
        own = write_tree(self.folder / "ann", {"Ash1.c": one_file(), "Ash2.c": one_file()})
        self.assertEqual({name: own["score"] for name, own in self.grade(own).items()},
                         {"ann": 100, "bob": None})

    def test_a_newcomer_is_added(self):
        self.grade({"Bo Birch_2_assignsubmission_file/a.pdf": "",
                    "Cy Cedar_3_assignsubmission_file/a.pdf": ""})
        results = self.grade({"Bo Birch_4_assignsubmission_file/a.pdf": ""})
        self.assertEqual(list(results), ["Bo Birch", "Bo Birch (4)", "Cy Cedar"])
        self.assertIn("Added Bo Birch (4)", self.last.stdout)

    def test_what_does_not_fit_the_class_is_refused(self):
        self.grade(CANVAS)
        ann = self.write("ashann_1_9_w.zip", GOOD)
        same = ["--project=parser", "--rubric", self.quick_rubric()]
        self.assertIn("without --seed", self.refusal(ann, *same, "--seed=7"))
        self.assertIn("--project=parser", self.refusal(ann, "--project=scanner"))
        self.quick_rubric(extra="[credits]\nwrong = 0.5\n")
        self.assertIn("would change the score of birchbo", self.refusal(ann, *same))
        self.write("out/results.json", "{")
        self.assertIn("another --out", self.refusal(ann, *same))

    def test_a_few_of_the_class_are_no_whole_download(self):
        self.grade({f"s{i}_{i}_1_a.pdf": "" for i in range(8)})
        few = write_tree(self.folder / "few", {"s1_1_2_a.pdf": "", "s2_2_2_a.pdf": ""})
        self.assertIn("6 of its 8 students", self.refusal(few, "--project=parser"))
        self.assertEqual(list(self.grade(few, "--layout=class")), ["s1", "s2"])


if __name__ == "__main__":
    unittest.main()
