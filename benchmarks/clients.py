"""Other people's programs, unchanged, on the real CoolProp and on the stand-in.

    python benchmarks/clients.py [tespy] [turbine] [pyfluids] [fluprodia] [--folder DIR]

It installs the clients and this checkout in an environment of their own, and fetches TESPy's source for its tests.
Exits with 1 if a test that passes on CoolProp fails on the stand-in, if a number differs, if a call is passed on that
the manual does not allow, or if the gas turbine is solved more slowly on the stand-in.
"""

import argparse
import json
import math
import os
import re
import subprocess
import sys
import tarfile
import venv
from pathlib import Path
from xml.etree import ElementTree

import platformdirs

ROOT = Path(__file__).resolve().parents[1]
PROGRAMS = ROOT / "benchmarks" / "programs"
TESPY = "tespy==0.11.3"
CLIENTS = (TESPY, "pyfluids==4.0.0", "fluprodia==4.4", "iapws", "pyromat", "ht", "exerpy", "pytest")
TOLERANCE = 1e-6

ALLOWED = re.compile(r"INCOMP|IF97|REFPROP|PR|SRK|(BICUBIC|TTSE)(&\w+)?|HAPropsSI|mixture( pair| property)?")
"""The kinds of call that may be passed on."""

EXPLAINED: dict[str, str] = {}
"""TESPy's tests that rely on a fault of CoolProp's, with the fault."""


class Clients:
    """An environment that holds them."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.python = folder / "venv" / ("Scripts" if os.name == "nt" else "bin") / "python"
        self.tespy = folder / TESPY.replace("==", "-")
        ready, wanted = folder / "installed", repr((CLIENTS, str(ROOT), (ROOT / "pyproject.toml").read_text("utf-8")))
        if not ready.exists() or ready.read_text("utf-8") != wanted:
            venv.create(folder / "venv", with_pip=True)
            self._pip("install", *CLIENTS, "--editable", f"{ROOT}[coolprop]")
            self._pip("download", "--no-deps", "--no-binary", "tespy", "--dest", str(folder), TESPY)
            with tarfile.open(f"{self.tespy}.tar.gz") as archive:
                archive.extractall(folder, filter="data")
            ready.write_text(wanted, "utf-8")

    def _pip(self, *arguments: str) -> None:
        subprocess.run([self.python, "-m", "pip", "--quiet", *arguments], check=True)

    def run(self, drop_in: bool, *arguments: object, cwd: Path | None = None) -> tuple[str, list[str]]:
        """What the program prints, and a complaint for each kind of call that it should not have passed on."""
        door = ("-m", "framework.coolprop", "--report") if drop_in else ()
        environment = {**os.environ, "MPLBACKEND": "agg", "PYTHONHASHSEED": "0"}
        command = [self.python, *door, *map(str, arguments)]
        done = subprocess.run(command, cwd=cwd or self.folder, env=environment, capture_output=True, text=True)
        if done.returncode not in ((0, 1) if "pytest" in arguments else (0,)):
            where = "the stand-in" if drop_in else "CoolProp"
            raise SystemExit(f"it ended with status {done.returncode} on {where}:\n{done.stdout[-2000:]}{done.stderr}")
        if not drop_in:
            return done.stdout, []
        (report,) = re.findall("^passed on to CoolProp: (.*)", done.stderr, re.MULTILINE)
        print(f"  passed on: {report}")
        kinds = re.findall(r"([^ ,][^,]*) \d+", report)
        return done.stdout, [f"{kind} was passed on" for kind in kinds if not ALLOWED.fullmatch(kind)]


def tespy(clients: Clients) -> list[str]:
    # CoolProp 8.0.0 crashes in the tabular test if the same process has built the tables, so another one stores them.
    clients.run(False, "-c", "import CoolProp; CoolProp.AbstractState('BICUBIC', 'water')")
    passing = []
    for drop_in in (False, True):
        report = clients.folder / f"tespy-{'drop_in' if drop_in else 'coolprop'}.xml"
        report.unlink(missing_ok=True)
        options = ("-q", "-o", "addopts=", "--continue-on-collection-errors", f"--junitxml={report}", "tests")
        printed, complaints = clients.run(drop_in, "-m", "pytest", *options, cwd=clients.tespy)
        print(f"  {'stand-in' if drop_in else 'CoolProp'}: {printed.splitlines()[-1]}")
        cases = ElementTree.parse(report).iter("testcase")
        clean = (case for case in cases if not {part.tag for part in case} & {"failure", "error", "skipped"})
        passing.append({f"{case.get('classname')}::{case.get('name')}" for case in clean})
    lost = passing[0] - passing[1]
    for test in sorted(lost & EXPLAINED.keys()):
        print(f"  {test} fails: {EXPLAINED[test]}")
    complaints += ["no test passes on CoolProp"] * (not passing[0])
    return complaints + [f"{test} fails; see {report}" for test in sorted(lost - EXPLAINED.keys())]


def compared(clients: Clients, program: str) -> tuple[list[str], dict, dict]:
    """Run a program that prints lists of numbers by name, as JSON. Null or NaN stands for a refusal."""
    expected = json.loads(clients.run(False, PROGRAMS / program)[0])
    printed, complaints = clients.run(True, PROGRAMS / program)
    found, count = json.loads(printed), 0
    for name in expected.keys() - {"seconds"}:
        ours, theirs = ([math.nan if x is None else x for x in side.get(name, ())] for side in (found, expected))
        floor = TOLERANCE * max((abs(x) for x in theirs if x == x), default=0) * 1e-3
        if len(ours) != len(theirs):
            complaints.append(f"{name} has {len(ours)} numbers, and on CoolProp {len(theirs)}")
            continue
        given = [(a, b) for a, b in zip(ours, theirs, strict=True) if b == b]
        wrong = [(a, b) for a, b in given if not math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=floor)]
        complaints += [f"{name}: {len(wrong)} differ, such as {a} and on CoolProp {b}" for a, b in wrong[:1]]
        count += len(given)
    print(f"  {count} numbers compared")
    return complaints + ["nothing was compared"] * (not count), found, expected


def turbine(clients: Clients) -> list[str]:
    complaints, *results = compared(clients, "gas_turbine.py")
    ours, theirs = (min(result["seconds"]) for result in results)
    print(f"  solved in {ours:.3f} s, and on CoolProp in {theirs:.3f} s")
    return complaints + ["it is solved more slowly on the stand-in"] * (ours >= theirs)


CHECKS = {
    "tespy": tespy,
    "turbine": turbine,
    "pyfluids": lambda clients: compared(clients, "heat_pump.py")[0],
    "fluprodia": lambda clients: compared(clients, "diagram.py")[0],
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("checks", nargs="*", help=f"some of {', '.join(CHECKS)}; the default is all")
    parser.add_argument("--folder", type=Path, default=platformdirs.user_cache_path("fluid-framework-clients"))
    options = parser.parse_args()
    if strange := set(options.checks) - CHECKS.keys():
        parser.error(f"there is no check {', '.join(strange)}")
    clients, failed = Clients(options.folder.resolve()), False
    for name in options.checks or CHECKS:
        print(name, flush=True)
        for complaint in CHECKS[name](clients):
            print(f"  FAILED: {complaint}")
            failed = True
    return failed


if __name__ == "__main__":
    sys.exit(main())
