"""`spl test` on programs built with gcc, and `spl.exe test` on the same ones built with MinGW."""
import json
import os
import pty
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "grader"))
import faults  # noqa: E402
import harness  # noqa: E402

START = "void main(int argc, char *argv[])\n{"
# What Visual Studio has and gcc lacks.
FOR_GCC = ["-Dfopen_s(file,name,mode)=!(*(file)=fopen(name,mode))", "-D_stricmp=strcasecmp"]


def parser_that_first(statements, headers=()):
    includes = "".join(f"#include <{name}.h>\n" for name in ["assert", "stdlib", *headers])
    return {"main.c": includes + harness.one_file().replace(START, f"{START} {statements}")}


def with_fault(name, project="parser"):
    _, *edits = (faults.PARSER if project == "parser" else faults.SCANNER)[name]
    return harness.edited(harness.model("starter", project), *edits)


def processes_running(executable):
    """Wine shows a program's path with backslashes, so this goes by the file's name."""
    found = []
    for file in Path("/proc").glob("[0-9]*/cmdline"):
        try:
            found += [file.parent.name] * (executable.name.encode() in file.read_bytes())
        except OSError:
            pass
    return found


class Everywhere(harness.GraderTest):
    def build(self, files, name="program", options=()):
        sources = harness.write_tree(self.folder / "sources", files)
        executable = self.folder / (name + self.extension)
        executable.parent.mkdir(parents=True, exist_ok=True)
        subprocess.run([*self.compiler, "-w", "main.c", "-o", executable, *options], cwd=sources,
                       check=True)
        return executable.relative_to(self.folder)

    def spl_test(self, program, *options, status, project="parser", rubric=""):
        if rubric is not None:
            options += ("--rubric", self.quick_rubric(project, rubric).name)
        run = subprocess.run([*self.command, "test", program, f"--project={project}", *options],
                             cwd=self.folder, capture_output=True, encoding="utf-8",
                             stdin=subprocess.DEVNULL, timeout=1800)
        self.assertEqual(run.returncode, status, run.stdout + run.stderr)
        return run

    def marks(self, program, *options, **settings):
        return json.loads(self.spl_test(program, "--format=json", *options, **settings).stdout)

    def assert_verdict(self, verdict, files, says="", **settings):
        marks = self.marks(self.build(files), status=1, **settings)
        self.assertEqual(harness.verdicts(marks), {verdict})
        self.assertIn(says, json.dumps(marks["failures"]))

    def assert_as_graded(self, files, project, rubric, *options):
        """The instructor gets the same score, verdicts and smallest inputs from the source."""
        rubric = self.write("rubric.toml", rubric).name
        graded = self.grade_each({"ann": files}, "--rubric", rubric, *options, project=project,
                                 quick=False)["ann"]
        marks = self.marks(self.build(files), "--rubric", rubric, *options, project=project,
                           rubric=None, status=0 if graded["score"] == 100 else 1)
        for key in "score", "max_score", "groups", "cases":
            self.assertEqual(marks[key], graded[key], key)
        self.assertEqual(*([(fault["verdict"], fault["input"]) for fault in result["failures"]]
                           for result in (marks, graded)))
        return marks["score"]

    def only(self, project, *groups):
        return "[weights]\n" + "".join(f"{group} = 0\n" for group in harness.HANDOUT_ONLY[project]
                                       if group not in groups)

    def test_a_right_parser_gets_full_marks(self):
        run = self.spl_test(self.build(harness.model()), status=0, rubric=None)
        self.assertTrue(run.stdout.startswith("Score: 100 of 100\n"), run.stdout)
        self.assertEqual(run.stderr, "")

    def test_faulty_programs_get_the_graders_marks(self):
        for project, fault, group in [("parser", "success-after-lexical-error", "lexical"),
                                      ("scanner", "atoi-on-lexeme", "numbers")]:
            with self.subTest(fault):
                self.out = self.folder / fault
                score = self.assert_as_graded(with_fault(fault, project), project,
                                              self.only(project, group))
                self.assertLess(score, 100)

    def test_a_crash_gets_the_graders_marks(self):
        files = harness.edited(harness.model(), (faults.PARENTHESES, self.crash))
        self.assertLess(self.assert_as_graded(files, "parser", self.only("parser")), 100)

    def test_the_smallest_inputs_can_be_saved(self):
        program = self.build(with_fault("one-expression-in-write"))
        marks = self.marks(program, "--save-inputs", "to debug/é", status=1)
        self.assertTrue(marks["failures"])
        for number, fault in enumerate(marks["failures"], 1):
            saved = self.folder / f"to debug/é/fault-{number}.txt"
            self.assertEqual(saved.read_bytes(), fault["input"].encode())

    def test_waiting_for_a_key_costs_nothing(self):
        files = parser_that_first('system("cls"); system("pause"); getchar();' + self.read_key)
        self.spl_test(self.build(files), status=0)

    def test_the_exit_status_means_nothing(self):
        files = harness.edited(harness.model(), ("exit(2);", "exit(-1);"),
                               ("fclose(src);", "exit(3);"))
        self.spl_test(self.build(files), status=0)

    def test_crashes(self):
        self.assert_verdict("crash", parser_that_first("*(volatile int *)0 = 1;"), "invalid memory")
        self.assert_verdict("crash", parser_that_first("assert(argc == 7);"), "aborted")

    def test_a_flood_is_ended(self):
        self.assert_verdict("output-limit", parser_that_first('for (;;) puts("again");'))

    def test_a_program_that_hangs_is_ended_with_its_children(self):
        files = parser_that_first(self.hang_with_a_child, ["process"] if self.extension else [])
        program = self.build(files, f"hangs-{os.getpid()}")
        marks = self.marks(program, status=1, rubric="[limits]\ncpu_seconds = 0.3\n")
        self.assertEqual(harness.verdicts(marks), {"timeout"})
        self.assertTrue((self.folder / "sources/child was here").exists())
        self.wait_until(lambda: not processes_running(program))

    def wait_until(self, condition):
        for _ in range(3000):
            if condition():
                return
            time.sleep(0.1)
        self.fail("it never happened")

    def test_a_folder_gives_its_newest_executable(self):
        right = self.folder / self.build(harness.model(), "My Pärser/x64/Debug/Parser")
        wrong = self.folder / self.build(with_fault("capital-letter"), "My Pärser/Debug/Old")
        os.utime(wrong, (1e9, 1e9))
        os.utime(right, (1.5e9, 1.5e9))
        for name in "spl", "out/CMakeFiles/CompilerId", ".vs/tool":
            self.write(f"My Pärser/{name}{self.extension}", wrong.read_bytes()).chmod(0o755)
        self.write("My Pärser/Parser.sln", "")
        self.write("My Pärser/Parser/main.c", "")
        for given in "My Pärser", "My Pärser/Parser.sln":
            run = self.spl_test(given, status=0)
            self.assertRegex(run.stderr, r"Testing My Pärser.x64.Debug.Parser")
            self.assertIn("main.c was saved after this program was built", run.stderr)

    def test_what_cannot_be_run(self):
        self.write("empty/main.c", "")
        self.write("damaged.exe", "not a program").chmod(0o755)
        for given, reason in [("absent", "No such file"), ("empty", "build your project first"),
                              ("empty/main.c", "not an executable"), ("damaged.exe", "")]:
            run = self.spl_test(given, status=2)
            self.assertRegex(run.stderr, f"^spl: error: cannot run .*{given}: (?s:.*){reason}")
            self.assertEqual(run.stdout, "")


class OnLinux(Everywhere):
    command = ["spl"]
    compiler = ["gcc", *FOR_GCC]
    extension = ""
    read_key = ""
    crash = "expr();"

    @property
    def hang_with_a_child(self):
        return (f'if (fork() == 0) {{ setsid(); fopen("{self.folder}/sources/child was here", "w");'
                "for (;;) pause(); } for (;;);")

    def test_seed_and_cases_are_the_graders(self):
        self.write("cases/pair.txt", "write(1, 2);")
        for project, fault in ("parser", "one-expression-in-write"), ("scanner", "no-tabs"):
            self.out = self.folder / fault
            score = self.assert_as_graded(with_fault(fault, project), project, "", "--seed=7",
                                          "--cases=cases")
            self.assertLess(score, 100)

    def test_the_text_is_the_instructors_feedback(self):
        files = with_fault("one-expression-in-write")
        feedback = self.feedback(self.grade_each({"ann": files})["ann"])
        for paragraph in self.spl_test(self.build(files), status=1).stdout.split("\n\n"):
            self.assertIn(paragraph.strip(), feedback)

    def test_endless_allocation_is_ended(self):
        files = parser_that_first("for (;;) memset(malloc(4096), 1, 4096);", ["string"])
        self.assert_verdict("crash", files, "all the memory", rubric="[limits]\nmemory_mib = 16\n")

    def test_a_program_for_windows_is_named_as_one(self):
        self.write("project/x64/Debug/Parser.exe", b"MZ" + bytes(100))
        for given in "project", "project/x64/Debug/Parser.exe":
            self.assertIn("spl.exe", self.spl_test(given, status=2).stderr)

    def test_progress_shows_on_a_terminal_and_ctrl_c_leaves_nothing(self):
        program = self.build(parser_that_first(self.hang_with_a_child), f"hangs-{os.getpid()}")
        scratch = self.folder / "tmp"
        scratch.mkdir()
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        process = subprocess.Popen(
            ["spl", "test", program, "--project=parser"], cwd=self.folder, stderr=terminal,
            env={**os.environ, "TMPDIR": str(scratch)},
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.wait_until((self.folder / "sources/child was here").exists)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), -signal.SIGINT)
        self.assertIn(b"Case 1 of ", os.read(screen, 4096))
        self.assertEqual((list(scratch.iterdir()), processes_running(program)), ([], []))


class UnderWine(Everywhere):
    command = ["wine", os.environ.get("SPL_EXE")]
    compiler = ["x86_64-w64-mingw32-gcc"]
    extension = ".exe"
    crash = "*(volatile int *)0 = 1;"  # Wine reports a full stack as exit(0), and Windows does not.
    read_key = "while (!_kbhit()); while (_getch() != '\\r');"

    @property
    def hang_with_a_child(self):
        return (f'if (argc == 3) {{ fopen("Z:{self.folder}/sources/child was here", "w");'
                "for (;;) _sleep(1000); }"
                '_spawnl(_P_NOWAIT, argv[0], "child", "1", "2", NULL); for (;;);')

    def test_a_dialog_box_is_a_crash_and_its_text_is_shown(self):
        # Without a display, Wine makes windows only with this driver.
        subprocess.run(["wine", "reg", "add", r"HKCU\Software\Wine\Drivers", "/v", "Graphics",
                        "/d", "null", "/f"], stdout=subprocess.DEVNULL, check=True)
        box = ('MessageBoxA(0, "Stack around the variable \'lexeme\' was corrupted.",'
               '"Microsoft Visual C++ Runtime Library", 0x12);')
        self.assert_verdict("crash", parser_that_first(box), "'lexeme' was corrupted")

    def test_a_project_is_built_beside_its_solution(self):
        self.build(harness.model(), "Solution/x64/Debug/Parser")
        self.write("Solution/Parser/Parser.vcxproj", harness.vcxproj("main.c"))
        self.spl_test("Solution\\Parser\\", status=0)
        self.spl_test(f"Z:{self.folder}\\Solution\\x64\\Debug\\Parser", status=0)

    def test_a_missing_dll_is_no_score(self):
        library = self.folder / self.build({"main.c": "void absent(void) {}"}, "gone", ["-shared"])
        program = self.build(parser_that_first("absent();"), options=[library])
        library.unlink()
        self.assertIn("DLL that it needs is missing", self.spl_test(program, status=2).stderr)


if __name__ == "__main__":
    unittest.main()
