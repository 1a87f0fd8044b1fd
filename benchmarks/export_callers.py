"""Runs the examples of docs/export.md in the tools that they are for, and holds what they print to the library.

    python benchmarks/export_callers.py [C Fortran ...]

It needs gfortran and node from the system, `ziglang` from PyPI, and on PATH `omc` and `mkoctfile`, which conda-forge
has in `omcompiler` and `octave`. A missing tool is named, and fails the run.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import framework

PAGE = (Path(__file__).parents[1] / "docs" / "export.md").read_text("utf-8")
FILE = re.compile(r'^```\w+ title="([^"]+)"\n(.*?)^```', re.MULTILINE | re.DOTALL)
COMMANDS = re.compile(r"^```sh\n(.*?)^```", re.MULTILINE | re.DOTALL)
TOOLS = {"C": "cc", "Fortran": "gfortran", "Modelica": "omc", "Octave": "mkoctfile", "WebAssembly": "node"}

# conda-forge's omc and mkoctfile would otherwise call the compilers of the machine that built them.
COMPILERS = {"CC": "cc", "CXX": "c++", "CXXLD": "c++", "DL_LD": "c++"}

# Stricter than the examples: no warnings, and the self-test as C++ and on WebAssembly's own C library.
FURTHER = {
    "C": "c++ -x c++ -O2 -Wall -Wextra -Werror -DSTEAM_SELF_TEST steam.c -o cpp && ./cpp",
    "Fortran": "gfortran -std=f2008 -Wall -Wextra -Werror -c steam.f90",
    "WebAssembly": """python -m ziglang cc -target wasm32-wasi -std=c99 -Wall -Wextra -Werror -O2 -DSTEAM_SELF_TEST \\
    steam.c -o test.wasm
node --no-warnings -e 'const wasi = new (require("wasi").WASI)({version: "preview1", returnOnExit: true});
  const code = new WebAssembly.Module(require("fs").readFileSync("test.wasm"));
  process.exit(wasi.start(new WebAssembly.Instance(code, wasi.getImportObject())))'""",
}


def failure(title: str, folder: str) -> str:
    """What went wrong with the example under this heading; empty if nothing did."""
    if not shutil.which(TOOLS[title]):
        return f"not run, since {TOOLS[title]} is not on PATH"
    water, section = framework.load("water"), re.split(r"\n## ", PAGE.partition(f"\n## {title}")[2])[0]
    framework.export(water, [("p", "h"), ("T", "p")], ("T", "rho", "viscosity"), name="steam", folder=folder)
    for name, text in FILE.findall(section):
        Path(folder, name).write_text(text, "utf-8")
    script = "\n".join(("set -e", *COMMANDS.findall(section), FURTHER.get(title, "")))
    script = script.replace("python -m", f"'{sys.executable}' -m")
    done = subprocess.run(["sh", "-c", script], cwd=folder, env=COMPILERS | os.environ, capture_output=True, text=True)
    expected = water.state(p=1e6, h=3e6).T
    printed = [float(x) for x in re.findall(r"\d+\.\d{3,}", done.stdout)]
    if done.returncode or not any(abs(x - expected) < 1e-3 for x in printed):
        return f"{expected:.3f} was expected, and the exit status is {done.returncode}:\n{done.stdout}{done.stderr}"
    return ""


def main() -> None:
    failures = 0
    for title in sys.argv[1:] or TOOLS:
        with tempfile.TemporaryDirectory() as folder:
            found = failure(title, folder)
        print(f"{title:12} {found or 'agrees with the library'}", flush=True)
        failures += bool(found)
    sys.exit(failures > 0)


if __name__ == "__main__":
    main()
