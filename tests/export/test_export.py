"""Exported files, compiled by the `cc` on PATH."""

import ctypes
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from export_agreement import CC, STRICT, called, library_of, tally
from support import ACETONE, command, edited

import framework
from framework.tools.export.request import identifier

compiles = pytest.mark.skipif(not shutil.which(CC), reason="there is no C compiler on PATH")
OUTPUTS = ("T", "rho", "cp", "viscosity")

TRAPPING = r"""
#define _GNU_SOURCE
#include <errno.h>
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include "gas.h"
#include "ethane.h"

int main(void)
{
  const double h[] = {1e6, 5e5, 1e9, -1e300, NAN, INFINITY};
  double out[GAS_OUTPUTS];
  feraiseexcept(FE_UNDERFLOW);
  fesetround(FE_UPWARD);
#ifdef __GLIBC__
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
  const int traps = fegetexcept();
#endif
  const int flags = fetestexcept(FE_ALL_EXCEPT);
  for (int k = 0; k < 6; k++) {
    errno = 7;
    int status = gas_p_h(1e6, h[k], out) + 100 * ethane_T_p(300, 1e5, out);
    if (fetestexcept(FE_ALL_EXCEPT) != flags || fegetround() != FE_UPWARD || errno != 7) return 1;
    printf("%d ", status);
  }
#ifdef __GLIBC__
  return fegetexcept() != traps;
#endif
}
"""


def _run(*arguments, status=0):
    done = subprocess.run(arguments, capture_output=True, text=True)
    assert bool(done.returncode) == bool(status), done.stdout + done.stderr
    return done.stdout + done.stderr


@pytest.fixture(scope="module")
def gas(tmp_path_factory, methane):
    """The path of methane's C file."""
    folder = tmp_path_factory.mktemp("exported")
    return framework.export(methane, ["p,h", ("p", "T")], OUTPUTS, name="gas", folder=folder)[0]


@compiles
@pytest.mark.parametrize(
    ("name", "pairs", "options"),
    [
        ("methane", (), {}),
        ("methane", [("T", "p")], {"phase": "liquid"}),
        ("n-hexane", [("T", "rho"), ("s", "p")], {"extrapolate": True}),
        ("R407C", [("p", "h"), ("p", "q"), ("rho", "q")], {}),
        ("R32", [("T", "p")], {}),
        ("water:if97", [("T", "p"), ("p", "h")], {}),
        ("MPG-30%", [("T", "p"), ("h", "p")], {}),
    ],
    ids=["every pair", "one phase", "two regions", "pseudo-pure", "conformal transport", "Gibbs regions", "solution"],
)
def test_it_gives_the_librarys_refusals_and_values(name, pairs, options):
    found = tally(framework.load(name), 40, pairs, "-O0", **options)
    assert (
        not found.wrong and not found.other_limit and found.refused < 0.9 * found.states and (found.refused or options)
    )
    assert found.ill_conditioned < 0.01 * found.values


@compiles
def test_a_refusal_has_the_librarys_cause_and_a_missing_property_is_nan_alone(gas, methane):
    library = library_of(gas, "-O2")
    library.gas_message.restype = ctypes.c_char_p
    inputs = np.array([[5e6, 300], [5e6, 30], [5e6, 5000], [-1, 300], [1e12, 400], [5e7, 95]])
    statuses, values = called(library.gas_p_T, inputs, len(OUTPUTS))
    assert statuses[0] == 0 and values[0, 1] == pytest.approx(34.9717137821) and np.isnan(values[1:]).all()
    for (p, T), status in zip(inputs[1:], statuses[1:], strict=True):
        with pytest.raises(framework.FrameworkError) as caught:
            methane.state(T, p)
        assert library.gas_message(int(status)).decode().startswith(f"{caught.value.cause}: ")
    wet = methane.state(p=1e6, q=0.5)
    statuses, values = called(library.gas_p_h, np.array([[1e6, wet.h]]), len(OUTPUTS))
    assert statuses[0] == 0 and values[0] == pytest.approx([wet.T, wet.rho, np.nan, np.nan], nan_ok=True)
    assert library.gas_message(-5) == b"unknown status"


@compiles
@pytest.mark.parametrize("options", [(), ("-U__SSE2_MATH__",)], ids=["native", "standard C"])
def test_two_fluids_link_into_a_program_that_has_traps_on(gas, ethane, options):
    other = framework.export(ethane, "T,p", "rho")[0]
    Path("main.c").write_text(TRAPPING)
    _run(CC, "-O1", *options, f"-I{gas.parent}", "main.c", gas, other, "-lm", "-o", "main")
    header = gas.with_suffix(".h").read_text("utf-8")
    codes = [
        re.search(rf"GAS_{x} = (\d+)", header)[1] for x in ("OK", "OK", "TOO_HOT", "TOO_COLD", "INVALID", "INVALID")
    ]
    assert _run("./main").split() == codes


@compiles
def test_the_self_test_passes_and_notices_a_changed_constant(gas, methane):
    _run(CC, *STRICT, "-DGAS_SELF_TEST", gas, "-lm", "-o", "test")
    assert len(re.findall(r"(\d\d) of \1 cases agree", _run("./test"))) == 2
    text = gas.read_text("utf-8")
    assert repr(methane.R) in text
    Path("gas.c").write_text(text.replace(repr(methane.R), repr(methane.R * (1 + 1e-7))), "utf-8")
    _run(CC, "-DGAS_SELF_TEST", f"-I{gas.parent}", "gas.c", "-lm", "-o", "test")
    assert "out[1] is" in _run("./test", status=1)


@compiles
@pytest.mark.parametrize("option", ["-ffast-math", "-ffinite-math-only"])
def test_fast_math_is_refused(gas, option):
    assert "without -ffast-math" in _run(CC, option, "-fsyntax-only", gas, status=1)


@pytest.mark.skipif(not shutil.which("c++"), reason="there is no C++ compiler on PATH")
def test_it_is_also_cpp(gas):
    _run("c++", "-x", "c++", *STRICT[1:], "-DGAS_SELF_TEST", "-fsyntax-only", gas)


@pytest.mark.skipif(not (shutil.which(CC) and shutil.which("nm")), reason="there is no C compiler or no nm on PATH")
def test_it_has_no_mutable_global_and_calls_only_mathematics(gas):
    _run(CC, "-c", "-fno-stack-protector", gas, "-o", "gas.o")
    symbols = [line.split()[-2:] for line in _run("nm", "gas.o").splitlines()]
    assert {kind.upper() for kind, _ in symbols} <= {"T", "R", "S", "U"}
    assert {name.lstrip("_") for kind, name in symbols if kind == "T"} == {"gas_p_h", "gas_p_T", "gas_message"}
    needed = [name for kind, name in symbols if kind == "U"]
    assert needed and all(re.search("exp|log|sqrt|floor|fabs|err|^_?fe|GLOBAL_OFFSET", name) for name in needed)


def test_the_header_is_the_manual(gas, methane):
    header = " ".join(gas.with_suffix(".h").read_text("utf-8").split())
    facts = (framework.__version__, methane.file.checksum, methane.source[:30], f"{methane.range.T_max:g} K")
    parts = ("int gas_p_h(double p, double h, double *out);", "out[3] viscosity", "Pa s", "too-cold")
    assert all(text in header for text in (*facts, *parts, methane.definition.viscosity.source[:30]))


def test_an_estimated_model_is_told_once_and_stays_in_the_header():
    with pytest.warns(framework.ModelWarning, match="estimate") as caught:
        header = framework.export("acetone", ["T,p", "T,rho"], iter(["viscosity"]))[1]
    assert len(caught) == 1 and re.search("CAUTION: .*estimate", header.read_text("utf-8"))


@compiles
def test_a_users_own_file_exports_and_its_text_stays_in_comments():
    text = r'"*/ #error a\n#error b /* ??/\n\\\n\" \u202e end module $name *\\\n/ int main;"'
    source = re.search(r"^source:.*\n(?: .*\n)*", ACETONE.read_text("utf-8"), re.MULTILINE)[0]
    fluid = framework.load(edited((source, f"source: {text}\n"), ("name: acetone", 'name: "2-é* \\" x"')))
    paths = framework.export(fluid, ("T", "p"), ["rho"])
    assert paths[0].name == "fluid_2_e_x.c" and "#error a" in paths[1].read_text("utf-8")
    values = called(library_of(paths[0]).fluid_2_e_x_T_p, np.array([[300, 1e5]]), 1)[1]
    assert values[0, 0] == pytest.approx(fluid.state(300, 1e5).rho, rel=1e-12)
    fortran, modelica = (path.read_text("utf-8") for path in paths[2:])
    assert all(line.startswith("! ") for line in fortran.partition("\n\nmodule")[0].splitlines())
    assert modelica.count("*/") == 1


@pytest.mark.parametrize(
    ("text", "name"),
    [("n-hexane", "n_hexane"), ("R1234ze(E)", "R1234ze_E"), ("1-butene", "fluid_1_butene"), ("вода", "fluid")],
)
def test_a_fluids_name_becomes_an_identifier(text, name):
    assert identifier(text) == name


@pytest.mark.parametrize(
    ("arguments", "options", "words"),
    [
        (("methane=0.8,ethane=0.2", "T,p", "rho"), {}, "mixture.*trial phases"),
        (("humid-air", "T,p,relative_humidity", "h"), {}, "cannot be exported"),
        (("methane", "T,cp", "rho"), {}, "T-p"),
        (("methane", [], "rho"), {}, "T-p"),
        (("methane", "T,p", []), {}, "outputs"),
        (("methane", "T,p", "rho,density"), {}, "rho is among the properties twice"),
        (("methane", "T,p", "phase"), {}, "only numbers"),
        (("n-hexane", "T,p", "viscosity"), {}, "viscosity"),
        *((("methane", "T,p", "rho"), {"name": x}, "cannot name") for x in ("../x", "math", "model", "a\n", "", 3)),
    ],
)
def test_a_wrong_request_is_refused_and_nothing_is_written(arguments, options, words):
    with pytest.raises(framework.FrameworkError, match=words):
        framework.export(*arguments, folder="props", **options)
    assert not list(Path().iterdir())


def test_only_an_earlier_export_is_replaced():
    line = "export methane --inputs T,p --properties rho --name gas -o props/"
    command(line)
    first = {path.name: path.read_bytes() for path in Path("props").iterdir()}
    assert sorted(first) == ["gas.c", "gas.f90", "gas.h", "gas.mo"]
    framework.export("methane", "T,p", "rho", name="gas", folder="props")
    assert first == {path.name: path.read_bytes() for path in Path("props").iterdir()}
    Path("props/gas.h").write_text("my own")
    assert "--force" in command(line.replace("rho", "cp"), status=1).stderr
    assert Path("props/gas.h").read_text() == "my own" and Path("props/gas.c").read_bytes() == first["gas.c"]
    framework.export("methane", "T,p", "cp", name="gas", folder="props", force=True)
    assert "cp" in Path("props/gas.h").read_text("utf-8")
