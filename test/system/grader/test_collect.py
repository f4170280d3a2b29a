"""Every student in a download is found, and a bad upload affects its owner alone."""
import io
import stat
import subprocess
import tarfile
import unittest
import zipfile

from archives import rar
from harness import GraderTest, as_bytes, faulty, model, one_file, under, write_tree, zipped

GOOD = zipped(under("CS435P02", model()))
BAD = zipped({"main.c": faulty()})


def tarred(files, *special):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        for name, contents in files.items():
            info = tarfile.TarInfo(name)
            info.size = len(as_bytes(contents))
            archive.addfile(info, io.BytesIO(as_bytes(contents)))
        for kind in special:
            info = tarfile.TarInfo("other.h")
            info.type, info.linkname = kind, "main.c"
            archive.addfile(info)
    return buffer.getvalue()


def nested(depth):
    return GOOD if depth == 1 else zipped({"inner.zip": nested(depth - 1)})


class Collect(GraderTest):
    def check_download(self, site, files, expected):
        """`expected` has each student's score, or status, or False for some marks lost."""
        results = self.grade(self.write("download.zip", zipped(files)))
        self.assertIn(f"a {site} download", self.last.stdout)
        found = {name: result["status"] if result["score"] is None else result["score"] == 100
                 for name, result in results.items()}
        self.assertEqual(found, expected)
        return results

    def test_canvas(self):
        loose = {f"birchbo_LATE_12_{i}_{name}": text
                 for i, (name, text) in enumerate(model().items())}
        results = self.check_download("Canvas", {
            "alderada_11_99_p.zip": BAD, "alderada_11_100_p-1.zip": GOOD, **loose,
            "cedarcy_13_7_p.zip": GOOD, "cedarcy_14_8_p.zip": BAD, "elmeli_15_link.html": "",
            "LATE_anon_a1B2c_9_p.zip": GOOD, "firfay_16_10_report.docx": "words",
        }, {"alderada": True, "birchbo": True, "cedarcy (13)": True, "cedarcy (14)": False,
            "elmeli": "no-source", "anon_a1B2c": True, "firfay": "no-source"})
        self.assertEqual([name for name, result in results.items() if result["late"]],
                         ["anon_a1B2c", "birchbo"])
        self.assertEqual(results["alderada"]["source"], "alderada_11_100_p-1.zip")
        self.assertIn("only report.docx", results["firfay"]["attention"][0])

    def test_canvas_where_only_text_may_be_uploaded(self):
        self.check_download("Canvas", {"alderada_11_1_main.txt": one_file(),
                                       "birchbo_12_2_main.c.txt": faulty()},
                            {"alderada": True, "birchbo": False})

    def test_nothing_but_hidden_files(self):
        (result,) = self.grade({".settings/a.json": ""}).values()
        self.assertEqual(result["status"], "no-source")

    def test_moodle(self):
        self.check_download("Moodle", under("Project 2", {
            "Daniël Dogwood_21_assignsubmission_file_/p.zip": GOOD,
            "Daniël Dogwood_21_assignsubmission_onlinetext_/onlinetext.html": "hello",
            **under("Bo Birch_22_assignsubmission_file", model()),
            "Cy Cedar_23_assignsubmission_file_p.zip": BAD,
            "Eli Elm_24_assignsubmission_file_/": "",
            "Fay Fir_25_assignsubmission_file_/../../main.c": one_file(),
        }), {"Daniël Dogwood": True, "Bo Birch": True, "Cy Cedar": False, "Eli Elm": "no-source",
             "Fay Fir": "unreadable"})

    def test_blackboard(self):
        self.check_download("Blackboard", {
            "P_2_a_alder_attempt_2024-09-24-21-26-05_p.zip": BAD,
            "P_2_a_alder_attempt_2024-10-01-08-00-00_q.zip": GOOD,
            "P_2_a_alder_attempt_2024-10-01-08-00-00.txt": "Name: Ada Alder (a_alder)\r\n",
            "P_2_bbirch_attempt_2024-09-24-21-26-05_p.zip": GOOD,
            "P_2_bbirch_attempt_2024-09-25-21-26-05_p.zip": BAD,
            "P_2_c_cedar_attempt_2024-09-24-21-26-05.txt": "",
        }, {"a_alder": True, "bbirch": False, "c_cedar": "no-source"})

    def test_brightspace(self):
        self.check_download("Brightspace", {
            "31-7 - Ada Alder - Sep 24, 2024 926 PM/p.zip": GOOD,
            "31-7 - Ada Alder - Sep 24, 2024 1126 AM/p.zip": BAD,
            "32-7 - Bo Birch - Sep 30, 2024 926 PM - p.zip": GOOD,
            "32-7 - Bo Birch - Oct 1, 2024 1201 AM - p.zip": BAD,
            "index.html": "",
        }, {"Ada Alder": True, "Bo Birch": False})

    def test_kinds_of_archive(self):
        source = write_tree(self.folder / "source", model())
        subprocess.run(["cmake", "-E", "tar", "cf", "../a.7z", "--format=7zip", "."], cwd=source,
                       check=True)
        clutter = {"__MACOSX/p/._main.c": "\0\5", "p/.vs/big.ipch": bytes(20 << 20),
                   **{f"p/.vs/{i}.c": "" for i in range(10001)}}
        dos_name = zipped({"DaniXl/main.c": one_file()}).replace(b"DaniXl", b"Dani\x89l")
        results = self.grade({
            "seven.7z": (self.folder / "a.7z").read_bytes(), "tar.tar.gz": tarred(model()),
            "rar.rar": rar({"p\\main.c": one_file().encode()}), "misnamed.zip": tarred(model()),
            "backslashes.zip": zipped({f"p\\src\\{name}": text for name, text in model().items()}),
            "clutter.zip": zipped({**under("p", model()), **clutter}), "nested.zip": nested(4),
            "loose.c": one_file(), "dos.zip": dos_name, "roster.csv": "",
        })
        self.assertEqual(len(results), 9)
        self.assert_full_marks(results)
        self.assertEqual(results["dos"]["files"], ["dos.zip/Daniël/main.c"])
        self.assertIn("nobody's submission:\n  roster.csv", self.last.stdout)

    def test_refusals_affect_one_student(self):
        link = zipfile.ZipInfo("scanner.h")
        link.external_attr = (stat.S_IFLNK | 0o777) << 16
        write_tree(self.folder, {"secret/main.c": one_file()})
        subprocess.run(["zip", "-qP", "word", "locked.zip", "secret/main.c"], cwd=self.folder,
                       check=True)
        corrupt = bytearray(BAD)
        corrupt[200] ^= 0xFF
        refused = {
            "climbs.zip": (zipped({"../../escaped.c": ""}), "leads out"),
            "absolute.zip": (zipped({f"{self.folder}/escaped.c": ""}), "leads out"),
            "backslash.zip": (zipped({"..\\escaped.c": ""}), "leads out"),
            "link.zip": (zipped({link: "../secret/main.c"}), "is a link"),
            "hard.tgz": (tarred(model(), tarfile.LNKTYPE), "is a link"),
            "fifo.tgz": (tarred(model(), tarfile.FIFOTYPE), "not a file"),
            "deep.zip": (nested(5), "limit of 4 deep"),
            "many.zip": (zipped({f"{i}.obj": "" for i in range(10001)}), "limit of 10000 files"),
            "large.zip": (zipped({"main.c": bytes(5 << 20)}), "limit of 4 MiB"),
            "cut.zip": (GOOD[:-40], "cut short"),
            "empty.zip": (b"", "cut short"),
            "corrupt.zip": (bytes(corrupt), "damaged"),
            "locked.zip": ((self.folder / "locked.zip").read_bytes(), "password"),
        }
        class_ = write_tree(self.folder / "class", {
            "fine.zip": GOOD, **{name: contents for name, (contents, _) in refused.items()}})
        (class_ / "linked").symlink_to(self.folder / "secret")
        refused["linked.zip"] = (None, "is a link")
        results = self.grade(class_)
        self.assertEqual(results.pop("fine")["score"], 100)
        self.assertEqual(len(results), len(refused))
        for name, (_, reason) in refused.items():
            with self.subTest(name):
                result = results[name.split(".")[0]]
                self.assertEqual((result["status"], result["score"]), ("unreadable", None))
                self.assertIn(reason, result["attention"][0])
        self.assertEqual(list(self.folder.rglob("escaped.c")), [])

    def test_one_submission(self):
        solution = {"P.sln": "", **under("P", model()), "Old/a.c": faulty(), "report.docx": ""}
        for name, path in [
            ("mine", self.write("mine.c", one_file())),
            ("upload", self.write("upload.zip", GOOD)),
            ("CS435P02Elm", self.write("b.zip", zipped(under("CS435P02Elm", model())))),
            ("c", self.write("c.zip", zipped({**under("Elm", model()), "x64/Debug/p.exe": ""}))),
            ("flat", self.write("flat.zip", zipped(model()))),
            ("solution", write_tree(self.folder / "solution", solution)),
            ("dated", write_tree(self.folder / "dated", {"main.c": one_file(), "a_1_2_b.png": ""})),
            ("alderada", self.write("alderada_11_99_p.zip", GOOD)),
        ]:
            results = self.grade(path)
            self.assertEqual(list(results), [name])
            self.assertIn("Score: 100 of 100", self.last.stdout)

    def test_a_class_inside_a_folder_or_an_archive(self):
        class_ = {"ada.zip": GOOD, **under("bo", model())}
        for files in [under("Project 2", class_), {"class.zip": zipped(under("class", class_))}]:
            self.assertEqual(list(self.grade(files)), ["ada", "bo"])

    def test_own_output_is_not_a_student(self):
        class_ = write_tree(self.folder / "class", {"ada.zip": GOOD, "bo.zip": GOOD})
        self.out = class_ / "results"
        for _ in range(2):
            self.assertEqual(list(self.grade(class_, "--export-sources", class_ / "s")),
                             ["ada", "bo"])

    def test_a_download_that_is_cut_short_grades_nobody(self):
        download = zipped({"alderada_11_1_p.zip": GOOD, "birchbo_12_2_p.zip": GOOD})
        run = self.spl("grade", self.write("d.zip", download[:-300]), "--project=parser",
                       "--out", self.out, status=1)
        self.assertIn("cut short", run.stderr)
        self.assertFalse(self.out.exists())


if __name__ == "__main__":
    unittest.main()
