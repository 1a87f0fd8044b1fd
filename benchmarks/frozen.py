"""Freezes a small program with a plain PyInstaller command, and runs it with an empty cache.

python benchmarks/frozen.py
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

PROGRAM = """
import io
import framework
from framework.tools.spreadsheets import Document, Output, Sheet, add_properties

methane = framework.load("methane")
sheet = Sheet(Document("in.csv", b"T [degF],p [psia]\\n80.33,725.19\\n"), methane)
print(
    methane.state(300, 5e6).rho,
    framework.load("water").state(p=1e5, q=1).viscosity,
    framework.mixture({"methane": 0.9, "ethane": 0.1}).state(300, 5e6).rho,
    add_properties(sheet, Output(io.BytesIO(), ".xlsx"), ["rho"]).rows,
)
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "program.py").write_text(PROGRAM)
        subprocess.run([sys.executable, "-m", "PyInstaller", "--log-level=ERROR", "program.py"], cwd=folder, check=True)
        plain = subprocess.check_output([sys.executable, "program.py"], cwd=folder, text=True)
        cold = os.environ | {"FRAMEWORK_CACHE": str(folder / "cache")}
        frozen = subprocess.check_output([folder / "dist" / "program" / "program"], cwd=folder, env=cold, text=True)
    print(f"plain:  {plain}frozen: {frozen}", end="")
    sys.exit(plain != frozen)


if __name__ == "__main__":
    main()
