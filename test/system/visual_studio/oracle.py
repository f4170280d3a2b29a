"""Builds C with MinGW-w64 against the Universal C Runtime, and runs it under Wine."""
import re
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
INPUTS = HERE / "Inputs"
# The tests here use the harness, the models and the faults of the grader's tests.
sys.path.append(str(HERE.parent / "grader"))

MINGW = "x86_64-w64-mingw32-gcc-posix"
# MinGW must bring neither its own printf nor its own idea of what a function returns.
UCRT = ["-D_UCRT", "-D__USE_MINGW_ANSI_STDIO=0", "-fno-builtin", "-w"]

# Before the model parser, this leaves the names of its functions to the library.
NO_CLASHES = "#define read read_statement\n#define write write_statement\n"


def output_of(*command, **options):
    run = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


class Oracle:
    def __init__(self, folder):
        self.folder = folder
        self.specs = folder / "ucrt.specs"
        self.specs.write_text(output_of(MINGW, "-dumpspecs").replace("-lmsvcrt", "-lucrt"))
        self.console = folder / "console.o"
        output_of(MINGW, *UCRT, "-c", INPUTS / "console.c", "-o", self.console)

    def build(self, name, files, *options):
        """Compiles each .c file of {name: text} that no other includes."""
        folder = self.folder / name
        folder.mkdir()
        for file, text in files.items():
            # MinGW runs on Linux, where the letter case of a name matters.
            text = re.sub(r'(?<=#include ")(?:.*\\)?(.*)', lambda name: name[1].lower(), text)
            (folder / file).write_text(text)
        units = [file for file in files if file.endswith(".c")
                 and not any(f'#include "{file}"' in text for text in files.values())]
        output_of(MINGW, f"-specs={self.specs}", *UCRT, "-fcommon", "-DORACLE", *units,
                  self.console, *options, "-o", "program.exe", cwd=folder)
        return folder / "program.exe"

    @staticmethod
    def run(program, text):
        """Returns the status and both streams, for an input saved with Windows's line ends."""
        (program.parent / "input.txt").write_bytes(text.replace("\n", "\r\n").encode())
        run = subprocess.run(["wine", program, "input.txt"], cwd=program.parent, timeout=300,
                             input=b"\r\n" * 8, capture_output=True)
        return run.returncode, *(stream.replace(b"\r\n", b"\n").decode("latin-1")
                                 for stream in [run.stdout, run.stderr])
