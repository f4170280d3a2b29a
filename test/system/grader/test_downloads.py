"""Who is found in a download, and what becomes of each entry. Most of this builds nothing."""
import subprocess
import tempfile
import unittest
import zipfile
import zlib

from archives import rar, rar5
from harness import GraderTest, model, one_file, under, write_tree, zipped

GOOD = zipped(under("CS435P02", model()))
NOTHING = "int main() { return 0; }"
BAD = zipped({"main.c": NOTHING})
CLASS = {"ann.zip": GOOD, "bob.zip": GOOD, "cyd.zip": GOOD}
UUID = "0b7e9c1a-52f4-4d6e-8a3b-9f1c2d4e5a60"


class Downloads(GraderTest):
    def found(self, submissions, *options):
        """What --dry-run says of each student, as {name: {label: lines}}."""
        if isinstance(submissions, dict):
            submissions = write_tree(tempfile.mkdtemp(dir=self.folder), submissions)
        self.last = self.spl("grade", submissions, "--project=parser", "--dry-run", *options)
        self.assertEqual(self.last.stderr, "")
        students = {}
        for paragraph in self.last.stdout.split("\n\n"):
            name, *lines = paragraph.splitlines()
            if lines and lines[0].startswith("  entries"):
                students[name], label = {}, None
                for line in lines:
                    label = line[:14].strip() or label
                    students[name].setdefault(label, []).append(line[14:])
        return students

    def refusal(self, contents, name="class.zip"):
        return self.spl("grade", self.write(name, contents), "--project=parser", "--dry-run",
                        status=1).stderr

    def seven_zip(self, name, files, *options):
        source = write_tree(tempfile.mkdtemp(dir=self.folder), files)
        subprocess.run(["7zz", "a", *options, self.folder / name, "."], cwd=source, check=True,
                       stdout=subprocess.DEVNULL)
        return (self.folder / name).read_bytes()

    def test_a_class_stored_in_any_archive_under_any_name(self):
        packings = {"rar": rar(CLASS), "rar5": rar5(CLASS),
                    "7z": self.seven_zip("a.7z", CLASS, "-mx0"),
                    "tar": self.seven_zip("a.tar", CLASS)}
        for kind, contents in packings.items():
            for name in ["class.rar", "class.zip", "class", "class.txt"]:
                with self.subTest(kind=kind, name=name):
                    self.assertEqual(list(self.found(self.write(name, contents))),
                                     ["ann", "bob", "cyd"])

    def test_uploads_that_were_renamed(self):
        found = self.found({"ann.ash": GOOD, "ann.birch": GOOD, "bob.zip.txt": GOOD, "cyd": GOOD,
                            "dee.txt": one_file(), "eve.docx": GOOD, "notes.txt": "main"})
        self.assertEqual({name: len(own["sources"]) for name, own in found.items()},
                         {"ann.ash": 3, "ann.birch": 3, "bob.zip": 3, "cyd": 3, "dee": 1, "eve": 1})

    def test_a_cut_never_loses_students(self):
        with zipfile.ZipFile(self.folder / "stored.zip", "w") as archive:
            for name, contents in CLASS.items():
                archive.writestr(name, contents)
        stored = (self.folder / "stored.zip").read_bytes()
        large = {"ann.zip": GOOD, "bob.pdf": bytes(300_000), "cyd.zip": GOOD}
        for contents in [stored[:stored.index(b"cyd.zip")], rar(large)[:100_000],
                         rar5(large)[:100_000], rar(CLASS)[:-500], rar5(CLASS)[:-500]]:
            self.assertIn("cut short", self.refusal(contents))

    def test_deflate64(self):
        # Matches that are further apart than Deflate allows.
        noise = "".join(f"// {zlib.crc32(str(i).encode())}\n" for i in range(3000))
        files = {"p/a_.c": "", "p/Daniël.c": noise * 2 + one_file(), "q/a.h": "x" * 70_000}
        own = self.seven_zip("own.zip", files, "-mm=Deflate64")
        download = self.seven_zip("all.zip", {"ann.zip": own, "bob.c": one_file()}, "-mm=Deflate64")
        with zipfile.ZipFile(self.folder / "own.zip") as archive:
            self.assertEqual(archive.getinfo("p/Daniël.c").compress_type, 9)
        self.assert_full_marks(self.grade(self.write("download.zip", download)))
        self.assertEqual(self.last.stderr, "")
        corrupt = own[:5000] + bytes([own[5000] ^ 1]) + own[5001:]
        self.assertIn("damaged", self.grade({"a.zip": corrupt, "b.docx": ""})["a"]["attention"][0])

    def test_the_real_cause_is_named(self):
        causes = [
            (self.seven_zip("a.7z", model(), "-pword", "-mhe"), "protected by a password"),
            (self.seven_zip("b.7z", model(), "-pword"), "protected by a password"),
            (self.seven_zip("c.zip", model(), "-pword", "-mem=AES256"), "protected by a password"),
            (rar5({"a.c": b"xyz"}, file_extra=b"\2\1\0"), "protected by a password"),
            (rar(CLASS, flags=0x80), "protected by a password"),
            (rar5(CLASS, archive_flags=1), "split into several"),
            (self.seven_zip("d.7z", model(), "-m0=Deflate64"), "packed in a way"),
            (b"<!DOCTYPE html><title>Log in</title>", "a web page"),
            (b"%PDF-1.7", "a PDF"),
        ]
        found = self.found({f"{i}.zip": contents for i, (contents, _) in enumerate(causes)})
        for i, (_, cause) in enumerate(causes):
            with self.subTest(i):
                self.assertIn(cause, found[str(i)]["unreadable"][0])
        self.assertIn("protected by a password", self.refusal(causes[0][0]))

    def test_a_download_is_what_it_holds(self):
        canvas = {"ashann_100_9001_w.zip": GOOD, "birchbo_101_9002_w.zip": GOOD}
        for name in ["submissions_2024_10_02", "cs_435_2_all", "P2_5_assignsubmission_file",
                     "P2_all_attempt_2024-10-02-10-00-00_x"]:
            for files, students in [(canvas, ["ashann", "birchbo"]),
                                    (CLASS, ["ann", "bob", "cyd"])]:
                with self.subTest(name=name, students=students):
                    for path in [self.write(f"{name}.zip", zipped(files)), under(name, files)]:
                        self.assertEqual(list(self.found(path)), students)
        self.assertEqual(list(self.found({"all.zip": zipped(canvas), "handout.pdf": ""})),
                         ["ashann", "birchbo"])
        self.assertIn("nobody's submission:\n  handout.pdf", self.last.stdout)

    def test_a_course_s_numbers_are_not_canvas_s(self):
        found = self.found({"CS_435_2_ann.zip": GOOD, "CS_435_2_bob.zip": zipped({})})
        self.assertEqual(list(found), ["CS_435_2_ann", "CS_435_2_bob"])
        self.assertEqual(found["CS_435_2_bob"]["sources"], ["none"])

    def test_one_student_of_a_site_stays_one(self):
        own = {"CS435P01Ash.zip": GOOD, "CS435P02Ash.zip": GOOD, "writeup.pdf": ""}
        self.assertEqual(list(self.found(under("Ann Ash_7_assignsubmission_file", own))),
                         ["Ann Ash"])
        self.assertEqual(list(self.found(self.write("ashann_1_2_w.zip", zipped(own)))), ["ashann"])
        self.assertNotIn("Warning", self.last.stdout)

    def test_canvas_drops_an_upload_only_on_evidence(self):
        files = model()
        main, scanner, header = files["main.c"], files["scanner.c"], files["scanner.h"]
        helper = "int helper(void) { return 1; }"
        uploads = {
            "parts": {"part-1.c": header + scanner.replace('#include "scanner.h"', ""),
                      "part-2.c": main.replace("scanner.c", "part-1.c")},
            "again": {"w.zip": BAD, "w-1.zip": GOOD},
            "uuid": {f"scanner-{UUID}.h": header, "scanner.c": scanner, "main.c": main},
            "header": {"scanner.h": "", "scanner.c": scanner, "main.c": main,
                       "scanner-1.h": header},
            "linked": {"p-1.c": helper, "p-2.c": one_file()},
            "numbered": {"w-1.zip": BAD, "w-2.zip": BAD, f"w-{UUID}.zip": GOOD},
            "projects": {"p-1.zip": GOOD, "p-2.zip": zipped(model(project="scanner"))},
        }
        results = self.grade({f"{student}_100{i}_{9001 + j}_{name}": contents
                              for i, (student, own) in enumerate(uploads.items())
                              for j, (name, contents) in enumerate(own.items())})
        self.assert_full_marks(results)
        versions = {name: own["attempts"] for name, own in results.items() if own["superseded"]}
        self.assertEqual(versions, {"again": 2, "header": 2, "numbered": 3})
        self.assertIn("Of 18 entries: 14 graded, 4 superseded, 0 ignored.", self.last.stdout)
        self.assertIn("  again_1001_9001_w.zip\n", self.last.stdout)

    def test_blackboard_in_french_and_with_garbled_names(self):
        notes = "Nom : Bo Birch (bb)\nFichiers :\n\tNom d'origine : a b.c\n\tNom : 5f3e.c\n"
        found = self.found({"TP2_aash_Tentative_2024-10-01-10-00-00_w.zip": BAD,
                            "TP2_aash_Tentative_2024-10-02-10-00-00_w.zip": GOOD,
                            "TP2_bb_Tentative_2024-10-02-10-00-00.txt": notes, "5f3e.c": NOTHING})
        self.assertEqual(list(found), ["aash", "bb"])
        self.assertEqual(found["aash"]["superseded"],
                         ["TP2_aash_Tentative_2024-10-01-10-00-00_w.zip"])
        self.assertEqual(found["bb"]["sources"], ["a b.c"])

    def test_brightspace_dates_are_never_guessed(self):
        def attempts(*dates):
            return self.found({f"11-22 - Ann Ash - {date}/w.zip": BAD for date in dates})["Ann Ash"]

        for older, later in [("30 sep. 2024 2126", "1 okt. 2024 0915"),
                             ("30-09-2024 2126", "01-10-2024 0915"),
                             ("01-10-2024 2126", "02-10-2024 0915")]:
            self.assertEqual(attempts(older, later)["entries"], [f"11-22 - Ann Ash - {later}"])
        for dates in [("30 syysk. 2024 2126", "1 okt. 2024 0915"),
                      ("09-10-2024 2126", "10-09-2024 0915")]:
            self.assertIn("cannot be read for certain", attempts(*dates)["unreadable"][0])
        self.assertEqual(attempts("30 syysk. 2024 2126")["sources"], ["w.zip/main.c"])

    def test_every_entry_is_counted(self):
        self.found({"readme.txt": "", "__MACOSX/._a": "", "P2/roster.csv": "", "P2/ann.zip": GOOD,
                    "P2/ann.pdf": "", "P2/bob/.vs/state": ""})
        self.assertIn("Found 2 students in a folder of submissions.\n"
                      "Of 6 entries: 3 graded, 0 superseded, 3 ignored.", self.last.stdout)

    def test_several_taken_for_one_is_said_first(self):
        numbered = {f"student{i}/a.c": one_file() for i in range(3)}
        for files in [{"starter.sln": "", **CLASS}, {"monday.zip": zipped(CLASS), "dee.zip": GOOD},
                      {"monday.zip": zipped(numbered), "dee.zip": GOOD},
                      {"ashann_1_2_all.zip": zipped(CLASS), "birchbo_3_4_w.zip": GOOD}]:
            self.found(files)
            self.assertRegex(self.last.stdout, r"\AWarning: .* looks like several")
        self.grade({"starter.sln": "", **CLASS})
        self.assertRegex(self.last.stdout, r"\AWarning: .* ann.zip, bob.zip and cyd.zip")
        self.found({"ann.zip": zipped({**under("Ash", model()), **under("Ash_old", model()),
                                       "Hello/a.c": NOTHING, "Calc/a.c": NOTHING}),
                    "bob.zip": GOOD})
        self.assertNotIn("Warning", self.last.stdout)

    def test_a_dry_run_shows_rows_and_needs_no_compiler(self):
        export = self.write("export.csv", "Student,ID,P (8)\nPoints Possible,,10\n"
                                          '"Ash, Ann",1,B+\n"Birch, Bo",2,\n')
        found = self.found({"ashann_1_5_w.zip": GOOD, "cedarcy_3_6_w.zip": GOOD}, "--out", self.out,
                           "--gradebook", export, "--compiler=absent")
        self.assertEqual(found["ashann"]["gradebook"], ["line 3, Ann Ash: now holds B+"])
        self.assertEqual(found["cedarcy"]["gradebook"], ["no row matches"])
        self.assertIn("Rows without a submission:\n  line 4, Bo Birch", self.last.stdout)
        self.assertFalse(self.out.exists())
        self.assertIn("--out", self.spl("grade", ".", "--project=parser", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
