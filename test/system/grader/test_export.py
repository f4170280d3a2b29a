"""The exported lit suite and the Gradescope autograder agree with `spl grade`."""
import filecmp
import json
import os
import re
import shutil
import subprocess
import sys
import unittest

from harness import GraderTest, edited, faulty, guarded, model, write_tree

IS_ROOT = os.geteuid() == 0
PORTABLE = ["-w", "-include", "string.h", "-Dfopen_s(f,n,m)=!(*(f)=fopen(n,m))"]


class Lit(GraderTest):
    def lit(self, program):
        """Runs the suite after a move, and gives each case's result."""
        moved = shutil.move(self.folder / "suite", self.folder / "moved suite")
        (moved / "spl-judge").chmod(0o644)
        run = subprocess.run([sys.executable, "-B", os.environ["SPL_LIT"], moved,
                              f"-Dprogram={program}"], cwd=self.folder, capture_output=True,
                             encoding="utf-8")
        shutil.rmtree(moved)
        found = re.findall(r"^(\w+): \w+ :: (.*)\.test \(", run.stdout, re.MULTILINE)
        self.assertTrue(found, run.stderr)
        return {name: result == "PASS" for result, name in found}

    def test_spl_passes_its_own_suites(self):
        self.write("cases/it's $(odd) %s.txt", "x := 1; RUN: false\r\n")
        for project, command in [("scanner", "spl scan"), ("parser", "spl parse")]:
            run = self.spl("suite", f"--project={project}", "--seed=5", "--cases=cases",
                           "--out=suite")
            passed = self.lit(command)
            self.assertIn(f"Wrote {len(passed)} cases", run.stdout)
            self.assertEqual([name for name, passes in passed.items() if not passes], [])

    def test_agrees_with_grade_on_faulty_programs(self):
        goes_on = ("ch);\n    exit(1);", "ch);")
        for project, files in [
            ("parser", edited({"main.c": faulty()}, goes_on)),
            ("scanner", edited(model("starter", "scanner"), goes_on, ("error(':')", "error(c)"))),
        ]:
            source = write_tree(self.folder / project, files)
            subprocess.run(["gcc", *PORTABLE, source / "main.c", "-o", self.folder / "my program"],
                           check=True)
            (result,) = self.grade(source, project=project, quick=False).values()
            graded = {case["name"]: case["verdict"] == "pass" for case in result["cases"]}
            self.assertEqual(set(graded.values()), {True, False})
            self.spl("suite", f"--project={project}", "--out=suite")
            self.assertEqual(self.lit("./my program"), graded)


class Gradescope(GraderTest):
    def in_container(self, *command):
        """A root with /autograder and a compiler, but no spl and none of its libraries."""
        view = ["--dev", "/dev", "--proc", "/proc", "--perms", "1777", "--tmpfs", "/tmp",
                "--bind", self.folder / "autograder", "/autograder"]
        for name in ["/usr", "/bin", "/lib", "/lib64", "/etc"]:
            view += ["--ro-bind-try", name, name]
        for library in (self.folder / "autograder/source/lib").iterdir():
            if re.match("lib(archive|pugixml|seccomp|toml)", library.name):
                found = subprocess.check_output(["gcc", f"-print-file-name={library.name}"])
                view += ["--ro-bind", "/dev/null", os.path.realpath(found.decode().strip())]
        if IS_ROOT:  # Root must get by without namespaces.
            view += ["--ro-bind", "/dev/null", shutil.which("bwrap")]
        subprocess.run(["bwrap", *view, *command], check=True, env={"PATH": "/usr/bin:/bin"})

    def submit(self, files):
        shutil.rmtree(self.folder / "autograder/submission", ignore_errors=True)
        write_tree(self.folder / "autograder/submission", files)
        self.in_container("/autograder/run_autograder")
        return json.loads((self.folder / "autograder/results/results.json").read_bytes())

    def test_the_two_scripts_in_the_documented_layout(self):
        self.write("cases/secret.txt", "write(1, 2);")
        options = ["--seed=5", "--cases=cases", "--rubric", self.quick_rubric()]
        self.spl("suite", "--project=parser", "--format=gradescope", "--out=zips", *options)
        source = self.folder / "autograder/source"
        source.mkdir(parents=True)
        source.parent.chmod(0o755)
        subprocess.run(["unzip", "-q", self.folder / "zips/autograder.zip", "-d", source],
                       check=True)
        shutil.copy(source / "run_autograder", source.parent)
        self.in_container("/bin/bash", "/autograder/source/setup.sh")

        results = self.submit({"main.c": faulty()})
        (graded,) = self.grade({"main.c": faulty()}, *options, quick=False).values()
        self.assertEqual(results["score"], graded["score"])
        self.assertEqual([(test["name"], test["max_score"], test["status"], test["visibility"])
                          for test in results["tests"]],
                         [("handout", 25, "failed", "visible"),
                          ("unseen", 25, "failed", "after_published"),
                          ("instructor", 50, "failed", "after_published")])

        private = ["source/seed", "source/cases/secret.txt", "source/libexec/spl/spl-grade",
                   "results/results.json"]
        for name in private:
            self.assertTrue((source.parent / name).exists())
        results = self.submit(guarded(" && ".join(
            f'!fopen("/autograder/{name}", "r")' for name in private)))
        self.assertEqual(results["score"], 100)

        results = self.submit({"main.c": '#include "/autograder/source/seed"\nint main() {}'})
        self.assertEqual((results["score"], results["tests"][0]["name"]), (0, "build-failed"))
        self.assertRegex(results["output"], "main.c:1: .*(Permission denied|No such file)")

    def unpacked_autograder(self, *options):
        self.spl("suite", "--project=parser", "--format=gradescope", "--out=a.zip", *options)
        subprocess.run(["unzip", "-q", "a.zip", "-d", "source"], cwd=self.folder, check=True)
        return self.folder / "source"

    def test_the_seed_is_in_no_argument_and_no_variable(self):
        source = self.unpacked_autograder("--seed=271828182845")
        self.write("source/libexec/spl/ld.so", '#!/bin/sh\necho "$@" >&2; env >&2')
        (self.folder / "submission").mkdir()
        run = subprocess.run([source / "run_autograder"], capture_output=True, encoding="utf-8",
                             check=True)
        self.assertIn("--project=parser", run.stderr)
        self.assertNotIn("271828182845", run.stderr)

    def test_a_seed_file_is_read_however_it_was_saved(self):
        self.write("seed.txt", "2718\r\n".encode("utf-16"))
        for option, zip_name in [("--seed=2718", "a.zip"), ("--seed-file=seed.txt", "b.zip")]:
            self.spl("suite", "--project=parser", "--format=gradescope", option, "--out", zip_name)
        self.assertTrue(filecmp.cmp(self.folder / "a.zip", self.folder / "b.zip", shallow=False))
        self.write("seed.txt", "")
        run = self.spl("suite", "--project=parser", "--seed-file=seed.txt", "--out=s", status=2)
        self.assertIn("--seed-file: it must be a whole number", run.stderr)

    def test_setup_with_each_kind_of_image(self):
        """The package managers are stand-ins, which make the compilers work if asked for enough."""
        source = self.unpacked_autograder()
        for manager, needed, status in [("apt-get", "libc6-dev", 0), ("dnf", "crb*glibc-static", 0),
                                        ("yum", "libstdc++-static", 0), ("unknown", "gcc", 1)]:
            tools = write_tree(self.folder / manager, {
                manager: f'#!/bin/sh\ncase "$*" in update) ;; *{needed}*) : >"$PATH/done";; '
                         "*) exit 1;; esac",
                "gcc": '#!/bin/sh\n[ -e "$PATH/done" ]', "g++": '#!/bin/sh\n[ -e "$PATH/done" ]'})
            for tool in tools.iterdir():
                tool.chmod(0o755)
            for name in ["dirname", "mktemp", "rm", "chmod"]:
                (tools / name).symlink_to(shutil.which(name))
            run = subprocess.run([source / "setup.sh"], env={"PATH": str(tools)},
                                 capture_output=True, encoding="utf-8")
            with self.subTest(manager):
                self.assertEqual(run.returncode, status, run.stderr)
                self.assertEqual("cannot link a static program" in run.stderr, status != 0)


if __name__ == "__main__":
    unittest.main()
