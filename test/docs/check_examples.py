"""Run the examples of one page of the manual, and check its links.

The page runs in an empty folder that holds a copy of docs/examples under that name.

- A block opened with ```LANGUAGE file=NAME is written to NAME.
- In a ```console block, each `$ command` runs in bash. The lines after it must be its stdout and
  stderr together, where `...` stands for any text within a line and, alone, for any lines. A
  command that prints nothing must succeed, and `echo $?` gives the status of the one before.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```(\w*)(?: file=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\((?!\w+:)([^)#]+)[^)]*\)")


def pattern_for(expected):
    lines = [
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in trimmed(expected).splitlines()
    ]
    return "".join(lines)


def trimmed(text):
    return "".join(line.rstrip() + "\n" for line in text.rstrip().splitlines())


def run_session(session, folder):
    status = 0
    for step in re.split(r"^\$ ", session, flags=re.MULTILINE)[1:]:
        command, expected = re.split(r"(?<!\\)\n", step, maxsplit=1)
        result = subprocess.run(
            ["bash", "-c", f"(exit {status}); {command}"], cwd=folder, stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", timeout=600)
        status = result.returncode
        matches = re.fullmatch(pattern_for(expected), trimmed(result.stdout))
        if not matches or (status != 0 and not result.stdout):
            yield f"$ {command}\n--- the page says\n{expected}--- status {status}\n{result.stdout}"


def problems_in(page, folder):
    text = page.read_text(encoding="utf-8")
    for language, name, body in BLOCK.findall(text):
        if name:
            (folder / name).write_text(body, encoding="utf-8")
        elif language == "console":
            yield from run_session(body, folder)
    for target in LINK.findall(re.sub(r"`[^`\n]*`", "", BLOCK.sub("", text))):
        if not (page.parent / target).exists():
            yield f"broken link: {target}"


def main(page):
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(ROOT / "docs/examples", Path(folder, "docs/examples"))
        problems = list(problems_in(Path(page), Path(folder)))
    print("\n".join(problems))
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
