"""Puts the core, Graphviz, the scripts, the style and the licences into one index.html.

usage: assemble.py CORE.wasm FOLDER
"""
import base64
import gzip
import hashlib
import html
import re
import subprocess
import sys
from pathlib import Path

from licences import licences

PLAYGROUND = Path(__file__).resolve().parents[1]
MODULES = PLAYGROUND / "node_modules"
MOST_BYTES = 5_000_000


def bundle(entry: str) -> str:
    command = [str(MODULES / ".bin/esbuild"), f"web/{entry}", "--bundle", "--minify",
               "--target=es2022", "--loader:.bnf=text", "--loader:.ebnf=text",
               "--log-level=warning"]
    return subprocess.run(command, cwd=PLAYGROUND, check=True, stdout=subprocess.PIPE,
                          encoding="utf-8").stdout


def packed(data: bytes) -> str:
    return base64.b64encode(gzip.compress(data, mtime=0)).decode()


def page(core: bytes, notices: str) -> str:
    script = bundle("main.ts")
    if re.search("</script|<!--", script, re.IGNORECASE):
        raise SystemExit("assemble.py: the script has text that would end its element")
    digest = hashlib.sha256(script.encode()).digest()
    parts = {
        "CORE": packed(core),
        "GRAPHVIZ": packed((MODULES / "@viz-js/viz/dist/viz-global.js").read_bytes() + b"\n;"),
        "WORKER": packed(bundle("worker.ts").encode()),
        "SCRIPT": script,
        # The page's policy lets no other script run, whatever a link may hold.
        "SCRIPT_HASH": "sha256-" + base64.b64encode(digest).decode(),
        "STYLE": bundle("style.css"),
        "LICENCES": html.escape(notices),
    }
    template = (PLAYGROUND / "web/index.html").read_text(encoding="utf-8")
    return re.sub(r"@([A-Z_]+)@", lambda name: parts[name[1]], template)


def main() -> None:
    core, folder = map(Path, sys.argv[1:])
    notices = licences(PLAYGROUND)
    contents = page(core.read_bytes(), notices).encode()
    if len(contents) >= MOST_BYTES:
        raise SystemExit(f"assemble.py: the page has {len(contents):,} bytes, which is too many")
    (folder / "LICENSES.txt").write_text(notices, encoding="utf-8")
    (folder / "index.html").write_bytes(contents)


if __name__ == "__main__":
    main()
