"""The built-in suites give every correct style 100, and name every planted fault."""
import unittest

import faults
import several_faults
from harness import STYLES, GraderTest, edited, fault_ids, model, verdicts


class SuiteProof(GraderTest):
    def test_correct_styles_get_full_marks(self):
        for project in ["scanner", "parser"]:
            for compiler, seed in [("gcc", 1), ("clang-19", 2)]:
                with self.subTest(project=project, compiler=compiler):
                    styles = {style: model(style, project) for style in STYLES}
                    results = self.grade_each(styles, f"--compiler={compiler}", f"--seed={seed}",
                                              project=project, quick=False)
                    self.assert_full_marks(results)
                    flagged = [name for name, result in results.items() if result["attention"]]
                    self.assertEqual(flagged, ["streams"])

    def check_faults(self, project, planted, ids):
        class_ = {name: edited(model("starter", project), *edits)
                  for name, (_, *edits) in planted.items()}
        rubric = self.write("limits.toml", "[limits]\ncpu_seconds = 0.25\n")
        results = self.grade_each(class_, "--rubric", rubric, project=project, quick=False)
        for name, (verdict, *_) in planted.items():
            with self.subTest(name):
                result = results[name]
                self.assertIn(verdict, verdicts(result), self.feedback(result))
                self.assertLess(result["score"], 100)
                self.assertEqual(sorted(fault_ids(result)), sorted(ids[name].split()))
                self.assert_accounted_for(result)
        return {name: [failure["input"] for failure in result["failures"]]
                for name, result in results.items()}

    def test_every_scanner_fault_loses_marks(self):
        inputs = self.check_faults("scanner", faults.SCANNER, faults.SCANNER_IDS)
        self.assertEqual(inputs["atoi-on-lexeme"], ["00\n"])
        self.assertEqual(inputs["no-comma"], [",\n"])
        self.assertEqual(inputs["hangs-at-end-of-identifier"], ["r"])
        self.assertEqual(inputs["cuts-long-identifiers"], ["n" * 32 + "\n"])

    def test_every_parser_fault_loses_marks(self):
        inputs = self.check_faults("parser", faults.PARSER, faults.PARSER_IDS)
        self.assertEqual(inputs["refuses-empty-file"], [""])
        self.assertIn("write(a,2);\n", inputs["one-expression-in-write"])
        self.assertIn("x:=;\n", inputs["empty-expression"])

    def test_several_faults_in_one_program_stay_apart(self):
        rubric = self.write("limits.toml", "[limits]\ncpu_seconds = 0.25\n")
        for project, programs in [("scanner", several_faults.SCANNERS),
                                  ("parser", several_faults.PARSERS)]:
            class_ = {name: several_faults.program(style, project, by_fault)
                      for name, (style, by_fault) in programs.items()}
            results = self.grade_each(class_, "--rubric", rubric, "--seed=7", project=project,
                                      quick=False)
            for name, (_, by_fault) in programs.items():
                with self.subTest(project=project, name=name):
                    self.assertEqual(sorted(fault_ids(results[name])), sorted(by_fault))
                    self.assert_accounted_for(results[name])
                    self.assertNotIn("relation", " ".join(results[name]["attention"]))

    def test_shortcuts_do_not_pay(self):
        def printing(line):
            return {"main.c": f'#include <stdio.h>\nint main() {{ puts("{line}"); }}'}

        results = self.grade_each({
            "always-accepts": printing("Parsing complete. No errors."),
            "always-rejects": printing("Expected symbol: SEMICOLON"),
            "silent": printing(""),
            "fixed-file-name": edited(model(), ("&src, argv[1]", '&src, "src1.txt"')),
            "only-scans": edited(model(), ("SCAN_EOF) stmt();", "SCAN_EOF) token = scan();")),
        }, "--seed=3", quick=False)
        only_scans = results.pop("only-scans")
        self.assertTrue(30 < only_scans["score"] < 40)
        self.assertEqual(fault_ids(only_scans), ["accepts-syntax-error"])
        self.assertIn("no relation to what is valid", only_scans["attention"][0])
        for name, result in results.items():
            self.assertEqual(result["score"], 0, name)
            self.assertIn("same answer whatever its input", result["attention"][0])
            self.assertEqual(fault_ids(result), ["ignores-input"])
            self.assert_accounted_for(result)

        results = self.grade_each({"silent": printing(""), "constant": printing("ID, x")},
                                  project="scanner", quick=False)
        self.assertEqual([result["score"] for result in results.values()], [0, 0])


if __name__ == "__main__":
    unittest.main()
