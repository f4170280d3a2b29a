"""Generated recognisers compile without warnings, and accept what `spl grammar parse` accepts."""
import itertools
import random
import unittest

from workbench import (AWKWARD_GRAMMAR, AWKWARD_TERMINALS, EXAMPLES, InScratchFolder, analysis, bnf,
                       random_rules, run, workbench)

STRICT = ["-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Werror"]
GRAMMARS = 25


def random_ebnf(seed):
    chance = random.Random(seed)

    def choice(depth):
        return " | ".join(sequence(depth) for _ in range(chance.choice([1, 1, 2])))

    def sequence(depth):
        return " ".join(term(depth) for _ in range(chance.choice([0, 1, 1, 2, 2]))) or "ε"

    def term(depth):
        if depth == 0 or chance.random() < 0.4:
            return chance.choice("abcdabcdSA")
        return chance.choice(["{ %s }", "[ %s ]", "( %s )", "( %s )+"]) % choice(depth - 1)

    return f"S -> {choice(2)}\nA -> {choice(1)}\n"


def ll1_grammars(make, *options):
    """Those with some substance, with their analyses."""
    for seed in itertools.count():
        result = analysis(make(seed), *options)
        if result["classes"]["ll1"] and "S" not in result["unproductive"]:
            if len(result["first"]["S"]) > 1:
                yield make(seed), result


def inputs_for(result):
    """Short sentences, and what one slip makes of each."""
    chance = random.Random(0)
    inputs = {""}
    for _ in range(12):
        form = ["S"]
        for _ in range(40):
            at = next((i for i, symbol in enumerate(form) if symbol in result["first"]), None)
            if at is not None:
                form[at:at + 1] = chance.choice(
                    [rule["right"] for rule in result["productions"] if rule["left"] == form[at]])
        tokens = [symbol for symbol in form if symbol not in result["first"]]
        inputs.add(" ".join(tokens))
        at = chance.randint(0, len(tokens))
        tokens[at:at + chance.randint(0, 1)] = chance.sample("abcd", chance.randint(0, 1))
        inputs.add(" ".join(tokens))
    return sorted(inputs)


class Recognisers(InScratchFolder):
    def build(self, grammar, *options, compiler=("gcc",)):
        source, program = self.folder / "recogniser.c", self.folder / "recogniser"
        workbench("generate", grammar, "-o", source, *options)
        run(*compiler, *STRICT, source, "-o", program)
        return program

    def check_random(self, make, *options):
        statuses = []
        for grammar, result in itertools.islice(ll1_grammars(make, *options), GRAMMARS):
            program = self.build(grammar, *options)
            for text in inputs_for(result):
                status = workbench("parse", grammar, text, *options, status=None).returncode
                own_status = run(program, text, status=None).returncode
                self.assertEqual(own_status, status, (grammar, text))
                statuses.append(status)
        self.assertEqual(set(statuses), {0, 1})

    def test_random_bnf(self):
        self.check_random(lambda seed: bnf(random_rules(seed)))

    def test_random_ebnf(self):
        self.check_random(random_ebnf, "--ebnf")

    def test_simple_pl1_with_both_compilers(self):
        for name, options in [("simple-pl1.bnf", []), ("simple-pl1.ebnf", ["--ebnf"])]:
            for compiler in [("gcc", "-O2"), ("clang-19", "-O2")]:
                program = self.build((EXAMPLES / name).read_text(), *options, compiler=compiler)
                self.assertEqual(run(program, text="read(id);\nid:=number;").stdout, "Accepted.\n")
                self.assertEqual(run(program, "id := ;", status=1).stderr,
                                 "Rejected at token 3: found ;; expected id or ( or number\n")

    def test_deep_input_is_refused_without_a_crash(self):
        program = self.build((EXAMPLES / "etf-ll1.bnf").read_text())
        run(program, text="(" * 5000 + "id" + ")" * 5000)
        self.assertIn("MAX_DEPTH", run(program, text="(" * 10**6, status=2).stderr)

    def test_awkward_terminals(self):
        for compiler in ["gcc", "clang-19"]:
            program = self.build(AWKWARD_GRAMMAR, compiler=[compiler])
            run(program, " ".join(AWKWARD_TERMINALS) + ' "')
            run(program, " ".join(AWKWARD_TERMINALS), status=1)

    def test_names_that_clash_in_c(self):
        program = self.build("int -> a-b a_b main if IF + plus\na-b -> EOF\na_b -> ε\nmain -> NULL")
        run(program, "EOF NULL if IF + plus")
        run(program, "EOF NULL IF if + plus", status=1)

    def test_no_terminals_at_all(self):
        program = self.build("S -> ε")
        run(program, "")
        run(program, "x", status=1)


if __name__ == "__main__":
    unittest.main()
