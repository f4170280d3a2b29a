"""Both editors split a file into tokens just as `spl scan` does."""
import json
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

EDITORS = Path(__file__).resolve().parents[3] / "editors"
SAMPLE = "read(reader, READ);x:=10write_-2*(_a/007)+1write : = $ // é"
SPELLINGS = {"READ": ("k", 4), "WRITE": ("k", 5), "ASSIGN": ("o", 2), "Lexical": ("i", 1),
             **dict.fromkeys(["PLUS", "MINUS", "TIMES", "DIV"], ("o", 1)),
             **dict.fromkeys(["LPAREN", "RPAREN", "SEMICOLON", "COMMA"], ("p", 1))}


def scanned():
    """One letter for each character that is not a space, naming its class."""
    lines = subprocess.run(["spl", "scan", "-"], input=SAMPLE, stdout=subprocess.PIPE,
                           stderr=subprocess.STDOUT, encoding="utf-8").stdout.splitlines()
    classes = ""
    for name, *rest in map(str.split, lines):
        letter, length = SPELLINGS.get(name) or ("v" if name == "ID," else "n", len(rest[0]))
        classes += letter * length
    return classes


class Editors(unittest.TestCase):
    def test_vim(self):
        letters = {"splKeyword": "k", "splName": "v", "splNumber": "n", "splOperator": "o",
                   "splPunctuation": "p", "splInvalid": "i"}
        groups = "map(range(1, strlen(getline(1)) - 1), 'synIDattr(synID(1, v:val, 0), \"name\")')"
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "p.spl").write_text(SAMPLE, encoding="utf-8")
            Path(folder, "ours").symlink_to(EDITORS / "vim")
            subprocess.run(["vim", "-Nes", "-u", "NONE", "-i", "NONE",
                            "-c", "set rtp+=ours enc=utf-8", "-c", "syntax on", "-c", "edit p.spl",
                            "-c", f"call writefile({groups}, 'groups')", "-c", "quit"],
                           cwd=folder, stdin=subprocess.DEVNULL, check=True)
            names = Path(folder, "groups").read_text().split()
        self.assertEqual("".join(letters[name] for name in names), scanned())

    def test_vs_code(self):
        letters = {"keyword.control": "k", "variable.other": "v", "constant.numeric": "n",
                   "keyword.operator": "o", "punctuation.separator": "p", "invalid.illegal": "i"}
        manifest = json.loads((EDITORS / "vscode/package.json").read_text())["contributes"]
        grammar = json.loads((EDITORS / "vscode" / manifest["grammars"][0]["path"]).read_text())
        self.assertEqual(grammar["scopeName"], manifest["grammars"][0]["scopeName"])
        rules = grammar["patterns"]
        matches = re.finditer("|".join(f"({rule['match']})" for rule in rules), SAMPLE)
        self.assertEqual("".join(letters[rules[m.lastindex - 1]["name"][:-4]] * len(m[0])
                                 for m in matches), scanned())


if __name__ == "__main__":
    unittest.main()
