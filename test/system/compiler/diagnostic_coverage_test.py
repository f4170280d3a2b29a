"""Every diagnostic has a lit case and an example in the manual that really produce it."""
import json
import re
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
CODES = re.findall(r'= "([a-z-]+)";', (ROOT / "ast/codes.h").read_text())


def codes_from(command):
    output = subprocess.run(["bash", "-c", f"{command} | spl check --format=json -"],
                            capture_output=True, encoding="utf-8").stdout
    return [json.loads(line)["code"] for line in output.splitlines()]


class Coverage(unittest.TestCase):
    def test_each_code_has_a_lit_case(self):
        cases = {path.stem: path for path in (ROOT / "test/lit/errors").glob("*.test")}
        self.assertCountEqual(cases, CODES)
        for code, path in cases.items():
            text = path.read_text(encoding="utf-8")
            made = re.search(r"^RUN: (printf .*) > a\.spl$", text, re.MULTILINE)
            part = re.search(r"^#--- a\.spl\n(.*?)^#--- ", text, re.MULTILINE | re.DOTALL)
            command = made[1] if made else f"{{ cat <<'END'\n{part[1]}END\n}}"
            self.assertIn(code, codes_from(command))

    def test_each_code_has_an_example_in_the_manual(self):
        page = (ROOT / "docs/errors.md").read_text(encoding="utf-8")
        examples = dict(re.findall(r"^### (\S+)\n.*?^\$ (.*?) \| spl check -", page,
                                   re.MULTILINE | re.DOTALL))
        self.assertCountEqual(examples, CODES)
        for code, command in examples.items():
            self.assertIn(code, codes_from(command))


if __name__ == "__main__":
    unittest.main()
