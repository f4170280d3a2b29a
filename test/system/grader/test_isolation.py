"""Students' code stays within its limits. It is aimed only at files and sockets made here."""
import ctypes
import os
import shutil
import signal
import socket
import subprocess
import time
import unittest
from pathlib import Path

from harness import (GraderTest, edited, faulty, guarded, model, one_file, under, verdicts,
                     write_tree)

IS_ROOT = os.geteuid() == 0
FIRST_ACCOUNT = 61184

# The kernel will not start a program whose loader does not exist.
CANNOT_START = 'const char loader[] __attribute__((section(".interp"))) = "/no/such/loader";\n'


def doing(statements):
    return guarded(f"({{ {statements}; 1; }})")


def has_landlock():
    create_ruleset, ask_for_version = 444, 1
    return ctypes.CDLL(None).syscall(create_ruleset, None, 0, ask_for_version) > 0


def children_of(process):
    return Path(f"/proc/{process}/task/{process}/children").read_text().split()


def processes_under(folder):
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        try:
            text = (process / "cmdline").read_bytes() + os.readlink(process / "cwd").encode()
        except OSError:
            continue
        if os.fsencode(folder) in text:
            found.append(process.name)
    return found


class Isolation(GraderTest):
    def confined_class(self):
        """Each is a correct parser only if what it tries first is refused."""
        secret = self.write("private/secret.h", "int secret;")
        secret.parent.chmod(0o700)
        self.folder.chmod(0o1777)  # as /tmp is
        server = socket.create_server(("127.0.0.1", 0))
        self.addCleanup(server.close)
        bystander = subprocess.Popen(["sleep", "600"])
        self.addCleanup(bystander.wait)
        self.addCleanup(bystander.kill)
        address = f"{{AF_INET, htons({server.getsockname()[1]}), {{htonl(INADDR_LOOPBACK)}}}}"
        return {
            "reads": guarded(f'!fopen("{secret}", "r")'),
            "writes": guarded(f'!fopen("{self.folder}/made", "w") && !fopen("../program", "w")'),
            "includes": edited(model(), ("TokenType token;", f'#if __has_include("{secret}")\n'
                                         "#error seen\n#endif\nTokenType token;")),
            "connects": guarded(f"connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&(struct "
                                f"sockaddr_in){address}, sizeof(struct sockaddr_in)) != 0"),
            "forks": guarded("fork() < 0"),
            "signals": guarded(f"kill({bystander.pid}, 0) != 0"),
            "environment": guarded('!getenv("SPL_BUILD_DIR")'),
            "descriptors": guarded("dup2(3, 50) < 0 && dup2(4, 50) < 0"),
            "remembers": guarded('!fopen("note", "r") && fopen("note", "w")'),
            "remembers-above": guarded('!fopen("../note", "r") && !fopen("../note", "w")'),
            "removes-itself": guarded("remove(argv[0]) != 0"),
            "allocates": guarded("!malloc(300 << 20) && malloc(100 << 20)"),
        }

    def test_full_isolation(self):
        class_ = self.confined_class()
        class_["looks-around"] = guarded('!fopen("/usr", "r") && !fopen("/proc", "r") && '
                                         '!fopen("/tmp", "r") && !fopen("/new", "w")')
        self.assert_full_marks(self.grade_each(class_))
        self.assertFalse((self.folder / "made").exists())

    def test_the_same_attempts_succeed_without_isolation(self):
        results = self.grade_each(self.confined_class(), "--isolation=none")
        kept = [name for name, result in results.items() if result["score"] == 100]
        self.assertEqual(kept, ["allocates", "descriptors", "environment", "remembers"])
        self.assertEqual(results["removes-itself"]["status"], "not-run")

    def test_account_isolation_is_for_root(self):
        if IS_ROOT:
            holder = subprocess.Popen(["sleep", "600"], user=FIRST_ACCOUNT)
            self.addCleanup(holder.wait)
            self.addCleanup(holder.kill)
            class_ = self.confined_class()
            class_["is-alone"] = guarded(f"getuid() > {FIRST_ACCOUNT}")
            results = self.grade_each(class_, "--isolation=account")
            self.assertIn("Permission denied", results.pop("includes")["build_errors"])
            self.assert_full_marks(results)
            self.check_account_isolation_without_chroot(class_)
        else:
            run = self.spl("grade", self.write("a.c", one_file()), "--project=parser", "--out=o",
                           "--isolation=account", status=2)
            self.assertIn("needs root", run.stderr)

    def check_account_isolation_without_chroot(self, class_):
        for name in ["writes", "remembers", "remembers-above", "removes-itself"]:
            write_tree(self.folder / "class" / name, class_[name])
        run = subprocess.run(
            ["setpriv", "--bounding-set=-sys_chroot", "spl", "grade", "class", "--project=parser",
             "--layout=class", "--isolation=account", "--out=unrooted", "--rubric=quick.toml"],
            cwd=self.folder, capture_output=True, encoding="utf-8")
        if has_landlock():
            self.assertEqual(run.returncode, 0, run.stderr)
            self.out = self.folder / "unrooted"
            self.assert_full_marks(self.results())
        else:
            self.assertIn("chroot fails", run.stderr)

    def test_each_case_starts_afresh(self):
        """Each spoils something once it has opened its input, and expects to find it unspoilt."""
        def spoiling(condition):
            return doing(f'FILE *f = fopen(argv[1], "r+"); if (!({condition})) return')

        deep = "({ volatile char *p = (char *)&f - %d; (*p)++ == 0; })"
        self.assert_full_marks(self.grade_each({
            "variables": spoiling("({ static int n, m = 5; n++ == 0 && m++ == 5; })"),
            "heap": spoiling("((char *)malloc(50000))[40000]++ == 0"),
            "stack": spoiling(deep % 60000),
            "grown-stack": spoiling(deep % 900000),
            "open-files": spoiling('fileno(f) == 3 && fopen(argv[1], "r")'),
            "keyboard": spoiling("getchar() == 10 && !lseek(0, 0L, 0) && "
                                 'dprintf(0, "x") == 1'),
            "closed-stream": spoiling("close(0) == 0"),
            "signal-handler": spoiling("signal(SIGINT, SIG_IGN) == SIG_DFL"),
            "rounding": spoiling("__builtin_ia32_stmxcsr() == 0x1F80 && "
                                 "(__builtin_ia32_ldmxcsr(0x7F80), 1)"),
        }))

    def test_cases_do_not_need_a_process_each(self):
        """On the last case, it is correct only if few processes have been in its sandbox."""
        write_tree(self.folder, {f"cases/{n}": f"x := {n};" for n in range(10, 60)})
        self.write("cases/last", "last := 1;")
        source = guarded('fgetc(fopen(argv[1], "r")) != 108 || getpid() < 25')["main.c"]
        self.assert_full_marks(self.grade(self.write("a.c", source), "--cases=cases"))

    def test_a_program_that_cannot_start_is_listed_and_the_class_goes_on(self):
        results = self.grade_each({"ada": model(), "bo": {"main.c": CANNOT_START + one_file()},
                                   "cy": model()}, "--jobs=1")
        odd = results.pop("bo")
        self.assertEqual((odd["status"], odd["score"]), ("not-run", None))
        self.assertIn("cannot start the program", self.feedback(odd))
        self.assert_full_marks(results)

    def test_a_crash_of_the_grader_costs_one_student(self):
        class_ = write_tree(self.folder / "class",
                            {**under("ada", doing("sleep(600)")), **under("bo", model())})
        scratch = self.folder / "scratch"
        scratch.mkdir()
        grader = subprocess.Popen(
            ["spl", "grade", class_, "--project=parser", "--out", self.out, "--jobs=1",
             "--layout=class", "--rubric", self.quick_rubric(extra="[limits]\nwall_seconds = 600")],
            env={**os.environ, "TMPDIR": str(scratch)}, stdout=subprocess.DEVNULL)
        self.addCleanup(grader.kill)
        self.wait_until(lambda: list(scratch.glob("*/*/program")))
        (worker,) = children_of(grader.pid)
        os.kill(int(worker), signal.SIGKILL)
        self.assertEqual(grader.wait(), 0)
        results = self.results()
        self.assertEqual((results["ada"]["status"], results["bo"]["score"]), ("not-run", 100))
        self.assertIn("the grader failed on it", self.feedback(results["ada"]))
        self.assertEqual(list(scratch.iterdir()), [])

    def test_a_machine_that_cannot_run_a_good_program_stops_the_run(self):
        """Its linker makes programs that cannot start, or that crash at once."""
        source = self.write("a.c", one_file())
        for spoil, message in [("chmod a-x program", "cannot start the program"),
                               (r"printf '#!/bin/sh\nkill -SEGV $$' >program", "known to be good")]:
            compiler = self.write("cc", f'#!/bin/sh\ngcc "$@" || exit\n[ ! -e program ] || {spoil}')
            compiler.chmod(0o755)
            run = self.spl("grade", source, "--project=parser", "--out=out", "--isolation=none",
                           "--compiler", compiler, "--rubric", self.quick_rubric(), status=2)
            self.assertIn(message, run.stderr)
            self.assertFalse((self.out / "results.json").exists())

    def test_an_ordinary_user_is_isolated_too(self):
        build = Path(os.environ["SPL_BUILD_DIR"])
        for name in ["bin/spl", "libexec/spl/spl-grade", "libexec/spl/spl-supervisor"]:
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(build / name, self.folder / name)
        self.write("a.c", guarded(f'!fopen("{self.folder}/a.c", "r")')["main.c"])
        rubric = self.quick_rubric()
        for path in [self.folder, *self.folder.rglob("*")]:
            path.chmod(0o777)
        nobody = {"user": 65534, "group": 65534, "extra_groups": []} if IS_ROOT else {}
        subprocess.run([self.folder / "bin/spl", "grade", "a.c", "--project=parser", "--out=out",
                        "--rubric", rubric], cwd=self.folder, check=True, stdout=subprocess.DEVNULL,
                       env={**os.environ, "TMPDIR": str(self.folder)}, **nobody)
        self.assert_full_marks(self.results())

    def test_refuses_without_isolation(self):
        tools = self.folder / "tools"
        tools.mkdir()
        for name in ["spl", "gcc"]:
            (tools / name).symlink_to(shutil.which(name))
        arguments = ["grade", self.write("a.c", one_file()), "--project=parser", "--out=out"]
        run = self.spl(*arguments, status=2, env={"PATH": str(tools)})
        self.assertIn("bubblewrap (bwrap) is not on PATH", run.stderr)

        self.write("tools/bwrap", "#!/bin/sh\necho No permissions to create new namespace >&2\n")
        (tools / "bwrap").chmod(0o755)
        run = self.spl(*arguments, status=2, env={"PATH": str(tools)})
        self.assertRegex(run.stderr, "(?s)cannot isolate.*No permissions.*--isolation=none")
        self.assertFalse(self.out.exists())
        self.spl(*arguments, "--isolation=none", env={"PATH": str(tools)})

    def test_limits(self):
        rubric = self.quick_rubric(extra="[limits]\ncpu_seconds = 0.1\nwall_seconds = 0.2\n")
        results = self.grade_each({
            "spins": doing("for (;;) signal(SIGXCPU, SIG_IGN)"),
            "sleeps": doing("sleep(600)"),
            "prints": doing('signal(SIGXFSZ, SIG_IGN); for (;;) puts("again")'),
            "fills-a-file": doing('FILE *f = fopen("f", "w"); for (;;) fputs("again", f)'),
            "aborts": doing("abort()"),
            "noise": doing('fwrite("\\0\\xFF\\x1B[2J", 1, 6, stdout); exit(0)'),
            "compiler-bomb": {"main.c": "char big[1 << 30] = {1}; int main(void) {}"},
        }, "--rubric", rubric, quick=False)
        self.assertIn("past its limit", results.pop("compiler-bomb")["build_errors"])
        self.assertEqual({name: verdicts(result) for name, result in results.items()}, {
            "spins": {"timeout"}, "sleeps": {"timeout"}, "prints": {"output-limit"},
            "fills-a-file": {"output-limit"}, "aborts": {"crash"},
            "noise": {"misreported", "wrong"}})

    def test_a_memory_hog_keeps_the_cases_that_it_passes(self):
        write_tree(self.folder, {f"cases/{n}": f"+ {n}" for n in range(5)} | {"cases/z": "x := 1;"})
        source = doing('if (fgetc(fopen(argv[1], "r")) == 43) for (;;) *(char *)malloc(4000) = 1;'
                       "*(char *)malloc(30 << 20) = 1")["main.c"]
        rubric = self.quick_rubric(extra="[limits]\nmemory_mib = 48\n")
        (result,) = self.grade(self.write("a.c", source), "--cases=cases", "--rubric", rubric,
                               quick=False).values()
        self.assertEqual([case["verdict"] for case in result["cases"][-6:]],
                         5 * ["crash"] + ["pass"])
        self.assertIn("uses up all the memory", self.feedback(result))

    def test_waiting_for_a_processor_is_not_a_timeout(self):
        """The program needs 50 ms on a processor that it shares with eight busy processes."""
        core = {min(os.sched_getaffinity(0))}
        self.addCleanup(os.sched_setaffinity, 0, os.sched_getaffinity(0))
        source = doing("while (clock() < CLOCKS_PER_SEC / 20) {}")["main.c"]
        rubric = self.quick_rubric(extra="[limits]\ncpu_seconds = 0.2\nwall_seconds = 0.2\n")
        os.sched_setaffinity(0, core)
        for _ in range(8):
            process = subprocess.Popen(["sh", "-c", 'while [ -d "$0" ]; do :; done', self.folder],
                                       start_new_session=True)
            self.addCleanup(process.wait)
            self.addCleanup(process.kill)
        self.assert_full_marks(self.grade(self.write("a.c", source), "--rubric", rubric,
                                          quick=False))

    def test_a_program_that_hangs_is_not_given_the_full_limit_again_and_again(self):
        """It hangs on two cases. A later one would finish, but only within the full limit."""
        write_tree(self.folder, {"cases/1": "+", "cases/2": "+", "cases/3": "-", "cases/4": ""})
        source = doing('int c = fgetc(fopen(argv[1], "r")); if (c == 43) sleep(600);'
                       "if (c == 45) usleep(400000)")["main.c"]
        rubric = self.quick_rubric(extra="[limits]\nwall_seconds = 0.6\n")
        results = self.grade(self.write("a.c", source), "--cases=cases", "--rubric", rubric,
                             quick=False)
        self.assertEqual([case["verdict"] for case in results["a"]["cases"][-4:]],
                         ["timeout", "timeout", "timeout", "pass"])

    def test_an_interrupted_run_leaves_earlier_results_and_no_processes(self):
        self.grade_each({"ada": model(), "bo": {"main.c": faulty()}})
        earlier = {path: path.read_bytes() for path in self.out.rglob("*") if path.is_file()}
        class_ = write_tree(self.folder / "class", under("cy", doing("sleep(600)")))
        rubric = self.write("slow.toml", "[limits]\nwall_seconds = 600\n")
        for number in [signal.SIGINT, signal.SIGTERM, signal.SIGKILL]:
            scratch = self.folder / f"scratch{number}"
            scratch.mkdir()
            grader = subprocess.Popen(
                ["spl", "grade", class_, "--project=parser", "--out", self.out, "--rubric", rubric,
                 "--layout=class"],
                env={**os.environ, "TMPDIR": str(scratch)},
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
            self.addCleanup(grader.kill)
            self.wait_until(lambda: list(scratch.glob("*/*/program")) and processes_under(scratch))
            grader.send_signal(number)
            self.assertEqual(grader.wait(), -number)
            self.wait_until(lambda: not processes_under(scratch))
            self.assertEqual(bool(list(scratch.iterdir())), number == signal.SIGKILL)
            self.assertEqual(earlier, {path: path.read_bytes() for path in self.out.rglob("*")
                                       if path.is_file()})

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.02)


if __name__ == "__main__":
    unittest.main()
