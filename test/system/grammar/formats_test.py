"""Each output format is read by its own tool, and the user's text comes out as it went in."""
import html
import json
import os
import re
import unittest
from xml.etree import ElementTree

from workbench import (AWKWARD_GRAMMAR, AWKWARD_TERMINALS, EXAMPLES, ROOT, InScratchFolder, run,
                       workbench)

SENTENCE = " ".join(AWKWARD_TERMINALS) + ' "'
DANGLING_ELSE = (EXAMPLES / "dangling-else.bnf").read_text()


def texts_in(svg):
    return [text.text for text in ElementTree.fromstring(svg).findall(".//{*}text")]


def labels(terminals):
    """As tables show them: a few need their quotes."""
    return [f'"{name}"' if name.startswith("<") or "|" in name else name for name in terminals]


class Formats(InScratchFolder):
    def test_markdown(self):
        markdown = workbench("table", AWKWARD_GRAMMAR, "--method=ll1", "--show=table",
                             "--format=markdown").stdout
        page = run("cmark-gfm", "--unsafe", "-e", "table", "-e", "strikethrough",
                   text=markdown).stdout
        cells = re.findall(r"<th>([^<]*)</th>", page)
        self.assertEqual([html.unescape(cell) for cell in cells],
                         ["Nonterminal", "'\"'", *labels(AWKWARD_TERMINALS), "$"])

    def typeset(self, parts, options=""):
        (self.folder / "all.tex").write_text(
            f"\\documentclass[{options}]{{article}}\\begin{{document}}\n" + "\n".join(parts)
            + "\\end{document}\n")
        return run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex",
                   cwd=self.folder, env={**os.environ, "TEXMFVAR": str(self.folder)}).stdout

    def test_wide_latex_tables_fit_the_page(self):
        language = (EXAMPLES / "simple-pl1.bnf").read_text()
        words = "S -> " + " | ".join(f"WWWWMMMM_{n} S" for n in range(150)) + " | " + "w" * 45
        parts = [workbench(command, grammar, *options, "--format=latex").stdout
                 for command, grammar, *options in [
                     ("analyze", language, "--steps"), ("analyze", words),
                     ("table", language, "--method=lalr"), ("table", language, "--method=ll1"),
                     ("table", DANGLING_ELSE, "--method=lr0"),
                     ("parse", language, "write ( id + id * ( number - id ) , id ) ;",
                      "--method=slr", "--show=trace,derivations")]]
        for size in ["10pt", "11pt", "12pt"]:
            self.assertNotIn("Overfull", self.typeset(parts, size))
        self.assertGreaterEqual(parts[1].count("WWWWMMMM\\_149"), 3)

    def test_latex(self):
        parts = [workbench(command, grammar, *options, "--format=latex").stdout
                 for command, grammar, *options in [
                     ("analyze", AWKWARD_GRAMMAR, "--steps"),
                     ("analyze", "S -> [ S | * | U\nU -> U"),
                     ("parse", AWKWARD_GRAMMAR, SENTENCE, "--method=ll1"),
                     ("parse", DANGLING_ELSE, "if c then p", "--method=cyk"),
                     ("table", DANGLING_ELSE, "--method=lr1"),
                     ("ambiguity", DANGLING_ELSE)]]
        self.typeset(parts)
        self.assertIn("$\\backslash$end\\{tabular\\}", parts[0])

    def test_tree(self):
        svg = workbench("parse", AWKWARD_GRAMMAR, SENTENCE, "--format=svg").stdout
        leaves = [text for text in texts_in(svg) if text != "<a & b>"]
        self.assertCountEqual(leaves, labels(AWKWARD_TERMINALS) + ["'\"'"])

    def test_automaton(self):
        grammar = "S -> '\\' | '&lt;' | '\\N'"
        svg = workbench("table", grammar, "--method=lr1", "--format=svg").stdout
        texts = [text.replace("\xa0", " ") for text in texts_in(svg)]
        for name in ["\\", "&lt;", "\\N"]:
            self.assertIn(name, texts)
            self.assertIn(f"S -> {name} •  [$]", texts)

    def test_both_trees_are_drawn(self):
        svg = workbench("ambiguity", DANGLING_ELSE, "--format=svg").stdout
        self.assertEqual(texts_in(svg).count("else"), 2)

    def test_json(self):
        def result(command, *options, grammar=AWKWARD_GRAMMAR):
            return json.loads(workbench(command, grammar, *options, "--format=json").stdout)

        self.assertEqual(result("analyze")["first"], {"<a & b>": sorted(AWKWARD_TERMINALS + ['"'])})
        self.assertEqual(result("table", "--method=ll1")["table"]["<a & b>"]["a|b"], [10])
        self.assertEqual(result("parse", SENTENCE)["tokens"], AWKWARD_TERMINALS + ['"'])
        self.assertEqual(result("analyze", grammar='S -> "S" | "$"')["first"]["S"], ['"$"', '"S"'])

    def test_railroad_text(self):
        workbench("report", AWKWARD_GRAMMAR + "../up -> x", "--diagrams", self.folder)
        self.assertCountEqual([file.name for file in self.folder.iterdir()],
                              ["a_and_b.svg", "dot_dot_slash_up.svg"])
        texts = texts_in((self.folder / "a_and_b.svg").read_text())
        self.assertEqual([text for text in texts if text != "<a & b>"], ['"'] + AWKWARD_TERMINALS)

    def test_the_manuals_railroad_diagrams_are_current(self):
        def contents(folder):
            return {file.name: file.read_text() for file in folder.iterdir()}

        command = ["spl", "grammar", "report", EXAMPLES / "simple-pl1.ebnf", "--diagrams"]
        run(*command, self.folder)
        manual = ROOT / "docs/images/railroad"
        self.assertEqual(contents(manual), contents(self.folder), f"run {command + [manual]}")


if __name__ == "__main__":
    unittest.main()
