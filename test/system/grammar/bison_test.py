"""LALR(1) and LR(1) verdicts and state counts agree with Bison's."""
import collections
import itertools
import re
import unittest

from workbench import InScratchFolder, analysis, bnf, random_rules, run

GRAMMARS = 200
# Random grammars seldom tell LALR(1) from LR(1), so some get these rules, which do.
LR1_ONLY = [("S", list(right)) for right in ["xPu", "yQu", "xQv", "yPv"]] + [
    ("P", ["z"]), ("Q", ["z"])]


def grammars_without_useless_symbols():
    """Bison drops useless rules before it builds a table, and the workbench does not."""
    for seed in itertools.count():
        rules = random_rules(seed) + (LR1_ONLY if seed % 5 == 0 else [])
        result = analysis(bnf(rules))
        if not result["unreachable"] and not result["unproductive"]:
            yield rules, result


class AgreementWithBison(InScratchFolder):
    def bison(self, rules, kind):
        """Whether there are no conflicts, and the states but for the one after $end."""
        source = self.folder / "grammar.y"
        source.write_text("%%\n" + "".join(
            f"{left}: {' '.join(repr(s) if s.islower() else s for s in right)};\n"
            for left, right in rules))
        run("bison",  "--report=state", f"-Dlr.type={kind}",
            "-Dlr.keep-unreachable-state=true", source.name, cwd=self.folder)
        report = (self.folder / "grammar.output").read_text()
        return "conflicts:" not in report, len(re.findall(r"^State \d+$", report, re.M)) - 1

    def test_random_grammars(self):
        verdicts = collections.Counter()
        for rules, result in itertools.islice(grammars_without_useless_symbols(), GRAMMARS):
            classes, states = result["classes"], result["states"]
            with self.subTest(bnf(rules)):
                self.assertEqual(self.bison(rules, "lalr"), (classes["lalr"], states["lr0"]))
                self.assertEqual(self.bison(rules, "canonical-lr"), (classes["lr1"], states["lr1"]))
            verdicts[classes["lalr"], classes["lr1"]] += 1
        for verdict in [(True, True), (False, True), (False, False)]:
            self.assertGreaterEqual(verdicts[verdict], 5, verdict)


if __name__ == "__main__":
    unittest.main()
