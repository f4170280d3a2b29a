"""Terminals, pipes and full disks, for `spl run` and for the executables of both back ends."""
import contextlib
import fcntl
import os
import pty
import select
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path
from subprocess import PIPE


def read_until(fd, ending):
    text = b""
    while not text.endswith(ending):
        assert select.select([fd], [], [], 60)[0], f"waiting for {ending} after {text}"
        text += os.read(fd, 1)
    return text


class Streams(unittest.TestCase):
    def setUp(self):
        self.enterContext(contextlib.chdir(self.enterContext(tempfile.TemporaryDirectory())))

    def every_way(self, source):
        Path("p.spl").write_text(source)
        subprocess.run(["spl", "build", "p.spl"], check=True)
        subprocess.run(["spl", "build", "p.spl", "--backend=direct", "-o", "direct"], check=True)
        return [["spl", "run", "p.spl"], ["./p"], ["./direct"]]

    def terminal(self):
        ends = pty.openpty()
        for end in ends:
            self.addCleanup(os.close, end)
        return ends

    def test_prompts_on_a_terminal_when_it_must_wait(self):
        for command in self.every_way("read(first, second, third); write(first + second + third);"):
            user, program = self.terminal()
            with subprocess.Popen(command, stdin=program, stderr=program, stdout=PIPE) as process:
                self.assertEqual(read_until(user, b"? "), b"first? ")
                os.write(user, b"1 2\n")
                self.assertEqual(read_until(user, b"? "), b"1 2\r\nthird? ")
                os.write(user, b"3\n")
                self.assertEqual(process.stdout.read(), b"6\n")

    def test_flushes_before_waiting_even_on_a_non_blocking_pipe(self):
        for command in self.every_way("write(1); read(a); write(a);"):
            source, sink = os.pipe2(os.O_NONBLOCK)
            with subprocess.Popen(command, stdin=source, stdout=PIPE, stderr=PIPE) as process:
                self.assertEqual(read_until(process.stdout.fileno(), b"\n"), b"1\n")
                os.write(sink, b"2\n")
                self.assertEqual(process.communicate(), (b"2\n", b""))
            os.close(source)
            os.close(sink)

    def test_survives_short_writes_and_being_stopped(self):
        for command in self.every_way("write(1234567890123);" * 20000):
            source, sink = os.pipe()
            fcntl.fcntl(sink, fcntl.F_SETPIPE_SZ, 4096)
            os.set_blocking(sink, False)
            with subprocess.Popen(command, stdout=sink) as process, open(source, "rb") as pipe:
                os.close(sink)
                start = pipe.read(1)
                process.send_signal(signal.SIGSTOP)
                process.send_signal(signal.SIGCONT)
                self.assertEqual(start + pipe.read(), b"1234567890123\n" * 20000)

    def test_reports_a_full_disk_and_a_file_size_limit(self):
        for command in self.every_way("x := 1; write(x);\nwrite(x);"):
            for script, cause in [('"$@" >/dev/full', "No space left on device"),
                                  ('ulimit -f 0; "$@" >out', "File too large")]:
                result = subprocess.run(["sh", "-c", script, "-", *command], stderr=PIPE, text=True)
                self.assertEqual(result.stderr,
                                 f"p.spl:2:1: runtime error: cannot write the output: {cause}\n")
                self.assertEqual(result.returncode, 3)

    def test_a_closed_pipe_is_quiet_whether_or_not_sigpipe_is_ignored(self):
        for command in self.every_way("write(1);"):
            for restore, status in (True, -signal.SIGPIPE), (False, 141):
                source, sink = os.pipe()
                os.close(source)
                result = subprocess.run(command, stdout=sink, stderr=PIPE, restore_signals=restore)
                os.close(sink)
                self.assertEqual((result.stderr, result.returncode), (b"", status))

    def test_endless_or_unreadable_input_fails_at_once(self):
        for command in self.every_way("read(a);"):
            for path, ending in ("/dev/zero", b"\\x00...`\n"), (".", b"`a`: Is a directory\n"):
                result = subprocess.run(["sh", "-c", f'"$@" <{path}', "-", *command], stderr=PIPE)
                self.assertTrue(result.stderr.endswith(ending), result.stderr)
                self.assertEqual(result.returncode, 3)

    def test_a_terminal_gets_colour_and_the_warnings_of_run(self):
        Path("p.spl").write_text("x := 1;")
        for no_colour, label in ("", b"\x1b[1;33mwarning:"), ("1", b"p.spl:1:1: warning:"):
            user, program = self.terminal()
            subprocess.run(["spl", "run", "p.spl"], stderr=program, check=True,
                           env={**os.environ, "TERM": "xterm", "NO_COLOR": no_colour})
            self.assertIn(label, read_until(user, b"\n"))


if __name__ == "__main__":
    unittest.main()
