"""The HTML report, as headless Chromium lays it out."""
import html
import json
import os
import re
import shutil
import unittest
from pathlib import Path

from workbench import AWKWARD_GRAMMAR, AWKWARD_TERMINALS, EXAMPLES, InScratchFolder, run, workbench

SECTIONS = ["Grammar", "Analysis", "Tables", "Parsing", "Transformations", "Ambiguity",
            "Recogniser"]


class Report(InScratchFolder):
    def view(self, grammar, *options, width=1200):
        workbench("report", grammar, *options, "-o", self.folder / "report.html")
        shutil.copy(Path(__file__).with_name("probe.js"), self.folder)
        frame = self.folder / "frame.html"
        frame.write_text(f'<meta charset="utf-8"><iframe src="report.html" width="{width}">'
                         '</iframe><output></output><script src="probe.js"></script>')
        dom = run("chromium", "--headless", "--allow-file-access-from-files", "--dump-dom",
                  "--disable-background-networking", f"--user-data-dir={self.folder}/profile",
                  *(["--no-sandbox"] if os.geteuid() == 0 else []), frame.as_uri()).stdout
        page = json.loads(html.unescape(re.search(r"<output>(.*)</output>", dom, re.S)[1]))
        self.assertEqual(page["sections"], SECTIONS)
        self.assertEqual(page["linked"], SECTIONS)
        self.assertCountEqual(page["ids"], set(page["ids"]))
        self.assertEqual(page["outside"], 0)
        self.assertEqual(page["overflow"], 0)
        self.assertTrue(page["stationsFit"])
        return page

    def test_an_ambiguous_grammar(self):
        page = self.view((EXAMPLES / "dangling-else.bnf").read_text(), "if c then p")
        self.assertEqual(page["pictures"], {
            "grammar": 2, "analysis": 0, "tables": 4, "parsing": 1, "transformations": 0,
            "ambiguity": 2, "recogniser": 0})
        self.assertEqual(page["conflicts"], ["1/2", "s8/r1", "s8/r1", "s8/r1", "s15/r1"])
        self.assertEqual(page["handles"], ["if C then P", "c", "p", "if C then P", "p", "c"])
        self.assertIn("two trees: if c then if c then p else p", page["text"])
        self.assertIn("P' -> ε | else P", page["text"])
        self.assertIn("Not shown: the grammar is not LL(1)", page["text"])

    def test_simple_pl1_on_a_narrow_screen(self):
        page = self.view((EXAMPLES / "simple-pl1.ebnf").read_text(), "--ebnf", width=380)
        self.assertEqual(page["pictures"]["grammar"], 5)
        self.assertEqual(page["text"].count("Accepted."), 9)
        self.assertIn("static void parse_factor(void) {", page["text"])

    def test_awkward_text_stays_text(self):
        page = self.view(AWKWARD_GRAMMAR, "<script>alert(1)</script> <img src=x>")
        self.assertLessEqual(set(AWKWARD_TERMINALS), set(page["stations"]))
        self.assertIn("<img src=x>", page["text"])
        self.assertEqual(page["pictures"]["tables"], 4)

    def test_an_empty_language(self):
        page = self.view("P -> P x | P y")
        self.assertIn("P (derives nothing)", page["text"])


if __name__ == "__main__":
    unittest.main()
