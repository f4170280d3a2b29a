"""Simple_PL1 has no comments, so a test keeps its RUN lines and files as split-file parts.

Every test starts in an empty folder of its own, with its `#--- NAME` parts split out into it.
"""
import os
import shlex
import shutil
import sys

import lit.formats

config = globals()["config"]  # lit provides it
config.name = "spl"
config.suffixes = [".test"]
config.excludes = ["Inputs"]
config.test_source_root = os.path.dirname(__file__)
config.test_exec_root = os.path.join(config.spl_build_dir, "test", "lit")
config.test_format = lit.formats.ShTest(
    execute_external=True,
    preamble_commands=[
        'rm -rf "%t" && mkdir -p "%t"',
        'if grep -q "^#--- " "%s"; then split-file "%s" "%t"; fi',
        'cd "%t"',
    ],
)
config.environment["PATH"] = os.pathsep.join(
    [config.spl_build_dir + "/bin", config.llvm_root + "/bin", os.environ["PATH"]]
)
config.environment["LC_ALL"] = "C.UTF-8"
config.environment["PYTHONDONTWRITEBYTECODE"] = "1"

# -Dtarget=NAME runs the execution tests on another system's executables.
EMULATORS = {"x86_64-linux": "", "aarch64-linux": "qemu-aarch64", "x86_64-windows": "wine"}
params = globals()["lit_config"].params
target = params.get("target", "x86_64-windows" if "exe" in params else "x86_64-linux")
config.environment["SPL_TEST_TARGET"] = target
config.environment["SPL_TEST_EMULATOR"] = EMULATORS[target]
config.environment.update(item for item in os.environ.items() if item[0].startswith("WINE"))
if EMULATORS[target]:
    config.test_exec_root += "-" + target

# -Dcore=FOLDER tests the spl there, which has neither LLVM nor the grader. -Dexe=PATH does so for
# that spl.exe, under Wine. Tests tell them apart by the features `core` and `exe`.
core = params.get("core")
if "exe" in params:
    core = config.test_source_root + "/Inputs/wine"
    config.available_features.add("exe")
    config.environment["SPL_TEST_EXE"] = params["exe"]
    config.environment["SPL_TEST_WINE"] = shutil.which("wine")
if core:
    config.available_features.add("core")
    config.test_exec_root += "-core"
    config.environment["SPL_TEST_CORE"] = "1"
    config.environment["PATH"] = core + os.pathsep + config.environment["PATH"]
    config.substitutions.append(("%build/bin", shlex.quote(core)))

# `%exits N COMMAND` fails unless COMMAND exits with exactly N.
config.substitutions += [
    ("%exits", shlex.quote(config.test_source_root + "/Inputs/exits")),
    ("%execute", shlex.quote(config.test_source_root + "/Inputs/execute")),
    ("%verify-errors", shlex.quote(config.test_source_root + "/Inputs/verify-errors")),
    ("%check", 'FileCheck "%s"'),
    ("%root", shlex.quote(config.spl_source_dir)),
    ("%build", shlex.quote(config.spl_build_dir)),
    ("%python", shlex.quote(sys.executable)),
    ("%lit", shlex.join([sys.executable, config.llvm_root + "/build/utils/lit/lit.py"])),
]
