"""install_packages for root, for a user with sudo and for one without, on made-up commands."""
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

PACKAGES = Path(__file__).resolve().parents[3] / "scripts/packages.sh"


def install(**commands):
    commands = {"dpkg-query": 'if [ "$4" = present ]; then echo installed; fi',
                "apt-get": 'echo "apt-get $*"', **commands}
    with tempfile.TemporaryDirectory() as folder:
        for name, body in commands.items():
            Path(folder, name).write_text(f"#!/bin/sh\n{body}\n")
            Path(folder, name).chmod(0o755)
        for name in "grep", "env":
            Path(folder, name).symlink_to(shutil.which(name))
        script = 'set -euo pipefail; source "$0"; install_packages present one two'
        return subprocess.run([shutil.which("bash"), "-c", script, PACKAGES], env={"PATH": folder},
                              capture_output=True, text=True)


class SetupScripts(unittest.TestCase):
    def test_root_installs_only_what_is_missing(self):
        result = install(id="echo 0")
        self.assertEqual(result.returncode, 0)
        self.assertRegex(result.stdout, r"(?m)^apt-get .* --no-install-recommends one two$")

    def test_a_user_goes_through_sudo(self):
        result = install(id="echo 1000", sudo='printf "sudo "; "$@"')
        self.assertEqual(result.returncode, 0)
        self.assertRegex(result.stdout, r"(?m)^sudo apt-get .* one two$")

    def test_the_packages_are_named_when_they_cannot_be_installed(self):
        for sudo in {}, {"sudo": "exit 1"}:
            result = install(id="echo 1000", **sudo)
            self.assertEqual(result.returncode, 2)
            self.assertIn("apt-get install --no-install-recommends one two\n", result.stderr)


if __name__ == "__main__":
    unittest.main()
