"""Other people's programs, unchanged: on the real CoolProp, and on the drop-in replacement with CoolProp uninstalled.

    python benchmarks/clients.py [tespy] [turbine] [pyfluids] [fluprodia] [hyddown] [ccp] [--folder DIR]

It installs the clients and this checkout in environments of their own, and fetches TESPy's source for its tests. Exits
with 1 if a test that passes on CoolProp fails here, if a number differs without an explanation, if a call needs the
real CoolProp, or if a program is slower here.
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
CLIENTS = (TESPY, "pyfluids==4.0.0", "fluprodia==4.4", "hyddown==0.50.0", "iapws", "pyromat", "ht", "exerpy", "pytest")
CCP = ("ccp-performance==0.4.1", "plotly<6")
PEER = "CoolProp==8.1.0"
TOLERANCE = 1e-6

ALLOWED = {"REFPROP"}
"""The kinds of call that may ask for the real CoolProp."""

EXPLAINED = {
    "tests.test_components.test_turbomachinery.TestTurbomachinery::test_Pump": (
        "TESPy divides by the work of a pump with no head, which here is 0, and on CoolProp its solver's residual"
    ),
}
"""TESPy's tests that rely on a listed difference, with that difference."""

_TRANSPORT = "a mixture's transport is ours, where CoolProp takes means of the pure fluids'"
DIFFERENCES = {
    "steam, surface_tension": (1e-3, "water's surface tension is that of IAPWS, and CoolProp's is a fit"),
    "blend, enthalpy": (2e-6, "CoolProp reduces isobutane's ideal part in a mixture otherwise than it is published"),
    "blend, dynamic_viscosity": (5e-3, _TRANSPORT),
    "reynolds": (1e-2, _TRANSPORT),
    "ng, .*": (1e-4, _TRANSPORT),
    "propane, .*": (1e-2, "its lines start at the triple pressure: ours is the equation's, and CoolProp's is stored"),
}
"""By a pattern for the names of a program's results: how far they may differ, and why."""


class Clients:
    """An environment that holds some clients and no CoolProp, and a folder beside it that holds CoolProp alone."""

    def __init__(self, folder: Path, packages: tuple[str, ...]) -> None:
        self.folder, self.peer = folder, folder / "peer"
        self.python = folder / "venv" / ("Scripts" if os.name == "nt" else "bin") / "python"
        ready, wanted = folder / "installed", repr((packages, PEER, str(ROOT), (ROOT / "pyproject.toml").read_bytes()))
        if not ready.exists() or ready.read_text("utf-8") != wanted:
            venv.create(folder / "venv", with_pip=True)
            self.pip("install", "--no-compile", *packages, "--editable", f"{ROOT}[plot]")
            self.pip("uninstall", "--yes", "CoolProp")
            self.pip("install", "--upgrade", "--no-deps", "--target", str(self.peer), PEER)
            ready.write_text(wanted, "utf-8")

    def pip(self, *arguments: str) -> None:
        subprocess.run([self.python, "-m", "pip", "--quiet", *arguments], check=True)

    def source(self, requirement: str) -> Path:
        """The unpacked source of a client."""
        folder = self.folder / requirement.replace("==", "-")
        if not folder.exists():
            name = requirement.partition("==")[0]
            self.pip("download", "--no-deps", "--no-binary", name, "--dest", str(self.folder), requirement)
            with tarfile.open(f"{folder}.tar.gz") as archive:
                archive.extractall(self.folder, filter="data")
        return folder

    def run(self, drop_in: bool, *arguments: object, cwd: Path | None = None) -> tuple[str, list[str]]:
        """What the program prints, and a complaint for each kind of call that should not have needed CoolProp."""
        launcher = ("-m", "framework.coolprop", "--report") if drop_in else ()
        environment = {**os.environ, "MPLBACKEND": "agg", "PYTHONHASHSEED": "0"}
        environment["PYTHONPATH"] = "" if drop_in else str(self.peer)
        command = [self.python, *launcher, *map(str, arguments)]
        done = subprocess.run(command, cwd=cwd or self.folder, env=environment, capture_output=True, text=True)
        if done.returncode not in ((0, 1) if "pytest" in arguments else (0,)):
            where = "the drop-in replacement" if drop_in else "CoolProp"
            raise SystemExit(f"it ended with status {done.returncode} on {where}:\n{done.stdout[-2000:]}{done.stderr}")
        if not drop_in:
            return done.stdout, []
        (report,) = re.findall("^passed on to CoolProp: (.*)", done.stderr, re.MULTILINE)
        print(f"  asked of the missing CoolProp: {report}")
        kinds = re.findall(r"([^ ,][^,]*) \d+", report)
        return done.stdout, [f"{kind} needs CoolProp" for kind in kinds if kind not in ALLOWED]


def tespy(clients: Clients) -> list[str]:
    # CoolProp 8.0.0 crashes in the tabular test if the same process has built the tables, so another one stores them.
    clients.run(False, "-c", "import CoolProp; CoolProp.AbstractState('BICUBIC', 'water')")
    passing = []
    for drop_in in (False, True):
        report = clients.folder / f"tespy-{'drop_in' if drop_in else 'coolprop'}.xml"
        report.unlink(missing_ok=True)
        options = ("-q", "-o", "addopts=", "--continue-on-collection-errors", f"--junitxml={report}", "tests")
        printed, complaints = clients.run(drop_in, "-m", "pytest", *options, cwd=clients.source(TESPY))
        print(f"  {'here' if drop_in else 'CoolProp'}: {printed.splitlines()[-1]}")
        cases = ElementTree.parse(report).iter("testcase")
        clean = (case for case in cases if not {part.tag for part in case} & {"failure", "error", "skipped"})
        passing.append({f"{case.get('classname')}::{case.get('name')}" for case in clean})
    lost = passing[0] - passing[1]
    for test in sorted(lost & EXPLAINED.keys()):
        print(f"  {test} fails: {EXPLAINED[test]}")
    complaints += ["no test passes on CoolProp"] * (not passing[0])
    return complaints + [f"{test} fails; see {report}" for test in sorted(lost - EXPLAINED.keys())]


def compared(clients: Clients, program: str, *arguments: object) -> list[str]:
    """Run a program whose last line has lists of numbers by name, as JSON. Null or NaN stands for a refusal.

    Its "seconds" are the times of some repetitions, of which the best counts, since the first compiles.
    """
    expected = json.loads(clients.run(False, PROGRAMS / program, *arguments)[0].splitlines()[-1])
    printed, complaints = clients.run(True, PROGRAMS / program, *arguments)
    found, count, explained = json.loads(printed.splitlines()[-1]), 0, set()
    for name in sorted(expected.keys() - {"seconds"}):
        ours, theirs = ([math.nan if x is None else x for x in side.get(name, ())] for side in (found, expected))
        if len(ours) != len(theirs):
            complaints.append(f"{name} has {len(ours)} numbers, and on CoolProp {len(theirs)}")
            continue
        given = [(a, b) for a, b in zip(ours, theirs, strict=True) if b == b]
        tolerance, why = next((x for key, x in DIFFERENCES.items() if re.fullmatch(key, name)), (TOLERANCE, ""))
        explained |= {why} if why and _unlike(given, TOLERANCE) else set()
        wrong = _unlike(given, tolerance)
        complaints += [f"{name}: {len(wrong)} differ, such as {a} and on CoolProp {b}" for a, b in wrong[:1]]
        count += len(given)
    ours, theirs = (min(result["seconds"]) for result in (found, expected))
    print(f"  {count} numbers compared; {ours:.3f} s, and on CoolProp {theirs:.3f} s", *sorted(explained), sep="\n  ")
    return complaints + ["nothing was compared"] * (not count) + ["it is slower here"] * (ours >= theirs)


def _unlike(pairs: list[tuple[float, float]], tolerance: float) -> list[tuple[float, float]]:
    floor = tolerance * max((abs(b) for _, b in pairs), default=0) * 1e-3
    return [(a, b) for a, b in pairs if not math.isclose(a, b, rel_tol=tolerance, abs_tol=floor)]


CHECKS = {
    "tespy": tespy,
    "turbine": lambda clients: compared(clients, "gas_turbine.py"),
    "pyfluids": lambda clients: compared(clients, "heat_pump.py"),
    "fluprodia": lambda clients: compared(clients, "diagram.py"),
    "hyddown": lambda clients: compared(clients, "blowdown.py"),
    "ccp": lambda clients: compared(clients, "compressor.py"),
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("checks", nargs="*", help=f"some of {', '.join(CHECKS)}; the default is all")
    parser.add_argument("--folder", type=Path, default=platformdirs.user_cache_path("fluid-framework-clients"))
    options = parser.parse_args()
    if strange := set(options.checks) - CHECKS.keys():
        parser.error(f"there is no check {', '.join(strange)}")
    folder, failed = options.folder.resolve(), False
    for name in options.checks or CHECKS:
        print(name, flush=True)
        clients = Clients(folder / name, CCP) if name == "ccp" else Clients(folder, CLIENTS)
        for complaint in CHECKS[name](clients):
            print(f"  FAILED: {complaint}")
            failed = True
    return failed


if __name__ == "__main__":
    sys.exit(main())
