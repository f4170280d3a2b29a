"""A gradebook comes back with the certain grades filled in and no other byte changed."""
import re
import unittest

from harness import GraderTest, faulty, one_file

GOOD, BAD = one_file(), faulty()  # 100 and 80 on the handout's examples


class Gradebook(GraderTest):
    def check(self, submissions, export, *options, encoding="utf-8"):
        """`export` has {before>after} for each cell that is to change. Returns the summary."""
        before, after = (re.sub(r"\{(.*?)>(.*?)\}", side, export).encode(encoding)
                         for side in [r"\1", r"\2"])
        path = self.write("export.csv", before)
        self.grade(submissions, "--gradebook", path, *options)
        self.assertEqual((self.out / "gradebook.csv").read_bytes(), after)
        self.assertEqual(path.read_bytes(), before)
        return self.last.stdout

    def test_canvas(self):
        summary = self.check({
            "alderada_11_1_a.c": GOOD, "alderada_12_2_a.c": BAD, "birchbo_13_3_a.c": "int main( {",
            "cedarcy_14_4_a.c": GOOD, "firfay_99_5_a.c": GOOD,
        }, "Student,ID,SIS User ID,SIS Login ID,Section,Scanner (7),Parser (8),Current Score\r\n"
           ",,,,,,Manual Posting,\r\n"
           "    Points Possible,,,,,10.00,25.00,(read only)\r\n"
           '"Alder, Ada",12,007,aa2,"A\nB",9.50,{3.00>20},95\r\n'
           '"Alder, Ada",11,008,aa1,A,,{>25},\r\n'
           '"Birch, Bo",13,009,bb,A,,1,\r\n'
           '"Cedar, Cy",14,010,cc,A,,EX,\r\n'
           '"Fir, Fay",16,011,ff,A,,,', encoding="utf-8-sig")
        for line in ['Entered 2 grades in the Canvas column "Parser (8)", scaled to its 25 points',
                     "no row matches the submission of firfay", "3.00 was replaced by 20",
                     "line 7, Bo Birch: left as it was: build-failed", "excused, but scored 25",
                     "line 9, Fay Fir: left as it was: no submission matches"]:
            self.assertIn(line, summary)

    def test_moodle_saved_by_a_european_spreadsheet(self):
        self.check({"Daniël Dogwood_21_assignsubmission_file_/a.c": BAD,
                    "Bo Birch_22_assignsubmission_file_/a.c": GOOD},
                   "Identifier;Full name;Status;Grade;Maximum Grade;Feedback comments\n"
                   "Participant 21;Daniël Dogwood;Submitted;{>5,6};7,00;=A1\n"
                   'Participant 22;Bo Birch;Submitted;{>7};7,00;"said ""hi"""\n;;;;;\n',
                   encoding="cp1252")

    def test_blackboard_in_utf16_with_tabs(self):
        self.check({"P2_a_alder_attempt_2024-09-24-21-26-05_a.c": GOOD,
                    "P2_bbirch_attempt_2024-09-24-21-26-05_a.c": BAD},
                   '"Last Name"\t"First Name"\t"Username"\t"P1 [Total Pts: 10 Score] |1"\t'
                   '"P2 [Total Pts: 1,000 Score] |2"\r\n'
                   '"Alder"\t"Ada"\t"a_alder"\t"9"\t"{Needs Grading>1000}"\r\n'
                   '"Birch"\t"Bo"\t"BBirch"\t""\t"{>800}"\r\n',
                   "--gradebook-column=p2", encoding="utf-16")

    def test_brightspace_namesakes_are_left_to_the_instructor(self):
        summary = self.check({
            "31-7 - Daniël van Dogwood - Sep 24, 2024 926 PM/a.c": BAD,
            "32-7 - Bo Birch - Sep 24, 2024 926 PM/a.c": GOOD,
            "33-7 - Cy Cedar - Sep 24, 2024 926 PM/a.c": GOOD,
            "34-7 - Cy Cedar - Sep 24, 2024 926 PM/a.c": BAD,
        }, "OrgDefinedId,Last Name,First Name,P2 Points Grade <Numeric MaxPoints:10 Weight:5>,"
           "End-of-Line Indicator\n"
           "#1,van Dogwood,Daniël,{>8},#\n#2,Birch,Bo,,#\n#3,Birch,Bo,,#\n#31,Cedar,Cy,,#\n")
        self.assertEqual(summary.count("may be another student"), 3)

    def test_plain_folders_match_by_login_or_whole_name(self):
        self.check({"aa1.c": GOOD, "Bo Birch.c": BAD, "CS435P02Cedar.c": GOOD},
                   "Student,ID,SIS Login ID,Project 2 (8)\nPoints Possible,,,100\n"
                   '"Alder, Ada",1,aa1,{>100}\n"Birch, Bo",2,bb,{>80}\n"Cedar, Cy",3,cc,\n')

    def test_a_moodle_team(self):
        summary = self.check({"Team Red_7_assignsubmission_file/a.c": GOOD},
                             "Identifier,Full name,Status,Group,Grade,Maximum Grade\n"
                             "Participant 1,Ada Alder,Submitted - 1 day late,Team Red,{B+>10},10\n"
                             "Participant 2,Bo Birch,Submitted - 1 day late,Team Red,{>10},10\n"
                             "Participant 7,Cy Cedar,No submission,Team Blue,,10\n")
        self.assertIn("B+ was replaced by 10", summary)
        self.assertTrue(self.results()["Team Red"]["late"])

    def test_a_column_without_points_stops_the_run_at_once(self):
        export = self.write("export.csv", "Student,ID,P (8)\nPoints Possible,,0.00\nAda,1,\n")
        run = self.spl("grade", self.write("ada.c", GOOD), "--project=parser", "--out", self.out,
                       "--gradebook", export, status=1)
        self.assertIn('the column "P (8)" is worth 0 points', run.stderr)
        self.assertFalse(self.out.exists())


if __name__ == "__main__":
    unittest.main()
