"""Verdicts, tables and conflicts agree with Bison's."""
import collections
import itertools
import json
import random
import re
import sys
import unittest
from pathlib import Path
from xml.etree import ElementTree

from workbench import ROOT, InScratchFolder, analysis, bnf, random_rules, run

sys.path.insert(0, str(ROOT / "test/bench"))
from large_grammars import c_like, sql_like  # noqa: E402

GRAMMARS = 200
BISONS_EXAMPLES = Path("/usr/share/doc/bison/examples")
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


def with_random_precedence(seed):
    """Operators, %prec and actions in the middle of rules, with no useless symbol."""
    chance = random.Random(seed)
    operators = [f"'{letter}'" for letter in "abcde"]
    declarations = "%no-default-prec\n" if seed % 10 == 0 else ""
    unranked = chance.sample([*operators, "HIGH"], 6)
    while len(unranked) > seed % 3:
        kind = chance.choice(["left", "left", "right", "nonassoc", "precedence"])
        level = [unranked.pop() for _ in range(min(len(unranked), chance.randint(1, 2)))]
        declarations += f"%{kind} {' '.join(level)}\n"
    rules = "e: 'n' | 'm' f;\nf: 'n' | 'm';\n"
    for _ in range(chance.randint(2, 6)):
        shape = chance.choice(["e O e", "e O e", "O e", "e O", "e O e O e", "e e", "f O e", "e O f",
                               "e O { } e", ""])
        right = re.sub("O", lambda _: chance.choice(operators), shape)
        rank = f" %prec {chance.choice([*operators, 'HIGH'])}" if chance.random() < 0.3 else ""
        rules += f"{chance.choice('eef')}: {right}{rank};\n"
    return f"%token HIGH\n{declarations}%%\n{rules}"


class YaccFiles(InScratchFolder):
    def ours(self, source, *options):
        return json.loads(run("spl", "grammar", "table", source, "--method=lalr", "--format=json",
                              *options).stdout)

    def bisons(self, source):
        """Its report without default reductions, and its counts of conflicts."""
        text = re.sub(r"(?m)^%(expect|expect-rr|header|defines|output)\b.*", "", source.read_text())
        (self.folder / "in.y").write_text(re.sub(r"%define api.header.include.*", "", text))
        (self.folder / "empty.m4").write_text("")  # Writing a parser is most of its time.
        skeleton = ["--skeleton=./empty.m4"] if source.parent == self.folder else []
        messages = run("bison", "--xml=report.xml", *skeleton, "-Wnone",
                       "-Wconflicts-sr", "-Wconflicts-rr", "-Dlr.default-reduction=accepting",
                       "in.y", cwd=self.folder).stderr
        counts = [sum(int(count) for count in re.findall(rf"(\d+) {kind}/reduce", messages))
                  for kind in ["shift", "reduce"]]
        return ElementTree.parse(self.folder / "report.xml"), counts

    def assert_same_table(self, source):
        """Walks both automata from state 0, and compares what the parsers do on each symbol."""
        report, counts = self.bisons(source)
        ours = self.ours(source, "--prefer=shift,earlier", "--show=productions,table")
        self.assertEqual([ours["shift_reduce"], ours["reduce_reduce"]], counts)
        theirs = report.findall("grammar/rules/rule")[1:]
        self.assertEqual(len(ours["productions"]), len(theirs))
        names = {report.findall("grammar/rules/rule/rhs/symbol")[1].text: "$"}  # $accept: S $end
        for production, rule in zip(ours["productions"], theirs):
            symbols = [rule.findtext("lhs"), *(symbol.text for symbol in rule.iter("symbol"))]
            for our, their in zip([production["left"], *production["right"]], symbols, strict=True):
                self.assertEqual(names.setdefault(their, our), our)
        self.assertEqual(len(set(names.values())), len(names))
        states = report.findall("automaton/state")
        twins, pending = {0: 0}, [0]
        while pending:
            number = pending.pop()
            row = ours["states"][number]
            moves = {**{name: cell[0] for name, cell in row["actions"].items() if cell},
                     **{name: f"s{target}" for name, target in row["goto"].items()}}
            expected = self.moves_in(states[twins[number]], names)
            self.assertEqual(moves.keys(), expected.keys())
            for name, move in moves.items():
                if move[0] != "s":
                    self.assertEqual(move, expected[name])
                    continue
                target = int(move[1:])
                pending += [] if target in twins else [target]
                self.assertEqual(f"s{twins.setdefault(target, int(expected[name][1:]))}",
                                 expected[name])
        return ours

    @staticmethod
    def moves_in(state, names):
        moves = {names[each.get("symbol")]: "r" + each.get("rule")
                 for each in state.iter("reduction") if each.get("enabled") == "true"}
        for each in state.iter("transition"):
            name = names[each.get("symbol")]
            moves[name] = "acc" if name == "$" else "s" + each.get("state")
        for each in state.iter("error"):
            moves.pop(names[each.get("symbol")], None)
        return moves

    def written(self, text):
        source = self.folder / "grammar.y"
        source.write_text(text)
        return source

    def test_bisons_own_examples(self):
        sources = [*BISONS_EXAMPLES.rglob("*.y"), *BISONS_EXAMPLES.rglob("*.yy")]
        self.assertGreaterEqual(len(sources), 10, "the package bison installs them")
        for source in sources:
            with self.subTest(source):
                if re.search(r"^\s*EOF 0", source.read_text(), re.M):
                    _, counts = self.bisons(source)  # Its rules use the end of input.
                    self.assertEqual(self.ours(source)["conflict_count"], sum(counts))
                else:
                    self.assert_same_table(source)

    def test_random_precedence(self):
        outcomes = collections.Counter()
        for seed in range(150):
            with self.subTest(with_random_precedence(seed)):
                ours = self.assert_same_table(self.written(with_random_precedence(seed)))
                outcomes[ours.get("settled_count", 0) > 0, ours["conflict_count"] > 0] += 1
        self.assertGreater(outcomes[True, True], 30)
        self.assertGreater(outcomes[True, False], 3)

    def test_every_conflict_of_a_large_grammar_has_an_input(self):
        source = self.written(sql_like())
        ours = self.ours(source, "--show=conflicts")
        messages = run("bison", "-fsyntax-only", source).stderr
        self.assertIn(f" {ours['shift_reduce']} shift/reduce", messages)
        self.assertGreater(len(ours["conflicts"]), 300)
        self.assertEqual([each for each in ours["conflicts"] if each["input"] is None], [])

    def test_the_dangling_else_of_a_large_grammar(self):
        result = json.loads(run("spl", "grammar", "ambiguity", self.written(c_like()),
                                "--format=json").stdout)
        self.assertEqual(" ".join(result["sentence"][2:]), "{ IF ( ID ) IF ( ID ) ; ELSE ; }")
        self.assertNotEqual(*result["trees"])


if __name__ == "__main__":
    unittest.main()
