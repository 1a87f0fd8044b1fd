"""Unchanged programs, in processes of their own, with the real CoolProp and without."""

import enum
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import CoolProp.CoolProp as C
import pytest
from support import python

from framework.coolprop.original import ORIGINAL

INSTALL = "import framework.coolprop; framework.coolprop.install()\n"
WITHOUT = "import sys; sys.modules['CoolProp'] = None\n"
H = "PropsSI('H', 'T', 300, 'P', 1e5, 'Methane')"
COOLPROP_H = C.PropsSI("H", "T", 300, "P", 1e5, "Methane")


def launched(*arguments, status=0):
    done = subprocess.run([sys.executable, "-m", "framework.coolprop", *arguments], capture_output=True, text=True)
    assert done.returncode == status, done.stderr
    return done


@pytest.mark.parametrize("before", ["", WITHOUT, "import CoolProp\n"])
def test_every_way_of_importing_gives_the_drop_in_replacement(before):
    code = f"""
import CoolProp, CoolProp.CoolProp as CP
from CoolProp import AbstractState, constants
from CoolProp.CoolProp import *
from CoolProp.HumidAirProp import HAPropsSI
framework.coolprop.install()
assert CoolProp.CoolProp is CP and CP.HAPropsSI is HAPropsSI and not hasattr(CoolProp, "PropsSI")
assert issubclass(AbstractState, framework.coolprop.AbstractState) and "Water" in CoolProp.__fluids__
assert type(CoolProp.iT) is int and CoolProp.iT == constants.iT == parameters.iT == iT
set_config_string(ALTERNATIVE_REFPROP_PATH, "somewhere")
print({H}, CoolProp.__version__, framework.coolprop.passed_on())
"""
    h, version, passed = python(before + INSTALL + code).stdout.split()
    assert (float(h), version, passed) == (pytest.approx(COOLPROP_H), "8.1.0", "{}")


def test_what_is_not_ours_is_passed_on_and_counted():
    code = """
import sys, CoolProp.CoolProp as CP
from framework.coolprop.original import ORIGINAL
CP.set_reference_state("Nitrogen", "NBP")
try:
    CP.PropsSI("D", "T", 200, "P", 1e5, "Water")
except ValueError:
    assert ORIGINAL.core is None
state = CP.AbstractState("PCSAFT", "TOLUENE")
state.update(CP.PT_INPUTS, 1e6, 300)
print(CP.PropsSI("D", "T", 300, "P", 1e5, "INCOMP::Air"), state.keyed_output(CP.iDmass))
print(CP.HAPropsSI("H", "T", 300, "P", 1e5, "R", 0.5))
assert state.phase() in tuple(CP.phases) and sys.modules["CoolProp.CoolProp"] is CP
assert framework.coolprop.passed_on() == {"PCSAFT": 4, "INCOMP": 1}
"""
    expected = [C.PropsSI("D", "T", 300, "P", p, name) for p, name in ((1e5, "INCOMP::Air"), (1e6, "PCSAFT::TOLUENE"))]
    expected.append(pytest.approx(C.HAPropsSI("H", "T", 300, "P", 1e5, "R", 0.5), rel=1e-7))  # which is ours
    assert list(map(float, python(INSTALL + code).stdout.split())) == expected


def test_settings_reach_us_and_the_real_one():
    code = """
import CoolProp.CoolProp as CP
from CoolProp.State import State
CP.set_config_bool(CP.DONT_CHECK_PROPERTY_LIMITS, True)
CP.set_reference_state("Nitrogen", "NBP")
liquid = State("Nitrogen", {"P": 101.325, "Q": 0})
print(liquid.h, CP.PropsSI("H", "P", 101325, "Q", 0, "N2"), CP.PropsSI("D", "T", 253.15, "P", 50, "Water"))
"""
    numbers = list(map(float, python(INSTALL + code).stdout.split()))
    assert numbers == [pytest.approx(0, abs=1e-5)] * 2 + [pytest.approx(4.27994e-4, rel=2e-6)]


def test_the_plots_and_the_data_of_coolprop_are_still_reached(tmp_path):
    code = """
from CoolProp.Plots import PropertyPlot
import CoolProp, framework
plot = PropertyPlot("HEOS::Nitrogen", "PH")
plot.calc_isolines(CoolProp.iQ, num=3)
print(len(plot.isolines[CoolProp.iQ]), framework.load("nitrogen:coolprop").state(300, 1e5).rho)
"""
    lines, rho = map(float, python(INSTALL + code).stdout.split())
    assert (lines, rho) == (3, pytest.approx(C.PropsSI("D", "T", 300, "P", 1e5, "Nitrogen")))


def test_without_coolprop_what_is_not_ours_says_so():
    code = """
import CoolProp.CoolProp as CP
assert CP.get_global_param_string("REFPROP_version") == "n/a"
for call in (
    "CP.PropsSI('D', 'T', 300, 'P', 1e5, 'INCOMP::Air')",
    "CP.AbstractState('PCSAFT', 'WATER')",
    "CP.get_fluid_param_string('Water', 'JSON')",
    "import CoolProp.BibtexParser",
    "from CoolProp import BibtexParser",
):
    try:
        exec(call)
    except ValueError as error:
        print(error)
"""
    lines = python(WITHOUT + INSTALL + code).stdout.splitlines()
    assert len(lines) == 5 and all("real CoolProp, which is not installed" in line for line in lines)
    assert "INCOMP" in lines[0]


def test_a_missing_coolprop_is_warned_of_once_and_counted():
    code = """
import sys, CoolProp.CoolProp as CP
from framework.coolprop.original import ORIGINAL
ORIGINAL.package = None
for T in (300, 310):
    try:
        CP.PropsSI("D", "T", T, "P", 1e5, "REFPROP::Water")
    except ValueError:
        pass
"""
    said = launched("--report", "-c", code).stderr
    assert said.count("UserWarning") == 1 and "REFPROP 2\nCoolProp is not installed" in said


def test_another_release_is_given_its_own_numbers(monkeypatch):
    shifted = enum.IntEnum("parameters", {"iT": C.iT.value - 1, "iP": C.iP.value - 1})
    monkeypatch.setattr(ORIGINAL, "core", shifted)
    state = SimpleNamespace(keyed_output=lambda key: shifted(key).name)
    assert ORIGINAL.method("REFPROP", state, "keyed_output", int(C.iT)) == "iT"
    with pytest.raises(ValueError, match="has no iQmass"):
        ORIGINAL.method("REFPROP", state, "keyed_output", int(C.iQmass))


def test_a_child_process_gets_the_replacement_and_still_finds_the_real_one():
    child = "from CoolProp.CoolProp import *; print(PropsSI.__module__, len(get_fluid_param_string('Water', 'JSON')))"
    done = launched("-c", f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}], check=True)")
    assert done.stdout.split() == ["framework.coolprop.drop_in", str(len(C.get_fluid_param_string("Water", "JSON")))]


def test_a_script_runs_with_its_arguments_its_neighbours_and_its_status():
    Path("job").mkdir()
    Path("job/helper.py").write_text("from CoolProp.CoolProp import PropsSI")
    Path("job/run.py").write_text(f"import sys\nfrom helper import *\nprint({H}, __name__, *sys.argv)\nsys.exit(3)")
    done = launched("--report", "job/run.py", "--standards", "-m", status=3)
    h, *rest = done.stdout.split()
    assert float(h) == pytest.approx(COOLPROP_H) and rest == ["__main__", "job/run.py", "--standards", "-m"]
    assert done.stderr == "passed on to CoolProp: nothing\n"


def test_a_module_and_its_spawned_workers_get_the_standards(methane):
    Path("job.py").write_text(f"""
import multiprocessing
from CoolProp.CoolProp import PropsSI
def work():
    return {H}
if __name__ == "__main__":
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        print(work(), pool.apply(work), pool.apply({H.replace("PropsSI", "PropsSI, ")}))
""")
    numbers = list(map(float, launched("--standards", "-m", "job").stdout.split()))
    assert numbers == [methane.state(300, 1e5).h] * 3


@pytest.mark.parametrize(
    ("arguments", "words"), [((), "name the"), (("no.py",), "no file"), (("-m", "no.x"), "no module")]
)
def test_a_missing_program_is_named(arguments, words):
    assert words in launched(*arguments, status=2).stderr
