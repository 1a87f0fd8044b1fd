"""Machine code: what shapes it, what it may call, and where it runs."""

import ctypes
import importlib
import math
import os
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from support import python

import framework
from framework.backends.pure.routes import ROUTES
from framework.compiler import WIDTH, build, chain_drivers, drivers, machine, symbols
from framework.compiler.build import FUNCTIONS, compile_formula, formula_assembly
from framework.compiler.calls import Kernel, in_threads
from framework.compiler.loader import address_of
from framework.compiler.machine import ENTRY, object_code
from framework.compiler.objects import stored_object
from framework.compiler.translation import translate

STATE = "import framework; s = framework.load('methane').state(p=5e6, h=1e6); print(repr(s.T), repr(s.cp))"
UNLINKED = f"declare void @nowhere()\ndefine void @{ENTRY}() {{\ncall void @nowhere()\nret void\n}}"
x86 = pytest.mark.skipif(not machine.triple().startswith("x86_64"), reason="names x86 processors")


def _expected(methane):
    state = methane.state(p=5e6, h=1e6)
    return [state.T, state.cp]


def test_a_cold_start_in_any_environment_stores_the_same_code(tmp_path, methane):
    """It is also a thread that outlives the main one, which can start no pool."""
    expected, usual = _expected(methane), Path(os.environ["FRAMEWORK_CACHE"]) / "entries"
    code = (
        "import threading, framework\n"
        "def late():\n"
        f"    threading.main_thread().join(); {STATE}\n"
        "    print(framework.load('methane').state([300.0] * 100_000, 5e6).rho.mean())\n"
        "threading.Thread(target=late).start()"
    )
    settings = {"NUMBA_OPT": 0, "NUMBA_DISABLE_JIT": 1, "NUMBA_CPU_NAME": "nonsense", "NUMBA_CPU_FEATURES": "+avx512f"}
    settings |= {"NUMBA_BOUNDSCHECK": 1, "NUMBA_DEBUGINFO": 1, "PYTHONHASHSEED": 7, "FRAMEWORK_CACHE": tmp_path}
    *found, rho = map(float, python(code, **settings).stdout.split())
    assert found == expected and rho == pytest.approx(34.9717137821)
    stored = [file for kind in ("kernels", "from_p") for file in tmp_path.glob(f"entries/{kind}-*")]
    assert len(stored) == 2 and all(file.read_bytes() == (usual / file.name).read_bytes() for file in stored)


def test_code_with_a_symbol_that_does_not_resolve_is_neither_stored_nor_run(tmp_path, monkeypatch):
    monkeypatch.setenv("FRAMEWORK_CACHE", str(tmp_path))
    with pytest.raises(framework.FrameworkError, match="nowhere"):
        stored_object(UNLINKED)
    assert not list(tmp_path.glob("entries/*"))
    monkeypatch.setattr(machine, "outside_addresses", lambda code: {})
    with pytest.raises(framework.FrameworkError, match="nowhere"):
        address_of(object_code(UNLINKED))


@pytest.mark.parametrize(
    "setting", [{"FRAMEWORK_CPU": "nonsense"}, {"FRAMEWORK_CPU": "x86-64-v9"}, {"FRAMEWORK_THREADS": "0"}], ids=str
)
def test_a_wrong_setting_is_named(setting):
    code = "import framework; framework.load('methane').state([300.0] * 100_000, 5e6)"
    assert re.search(f"FrameworkError: {next(iter(setting))} is", python(code, status=1, **setting).stderr)


@x86
def test_a_class_that_the_processor_cannot_run_is_refused(monkeypatch):
    features = dict(machine.llvm.get_host_cpu_features()) | {"fma": False}
    monkeypatch.setattr(machine.llvm, "get_host_cpu_features", lambda: features)
    monkeypatch.delenv("FRAMEWORK_CPU", raising=False)
    assert machine.processor.__wrapped__().name == "x86-64-v2"
    monkeypatch.setenv("FRAMEWORK_CPU", "x86-64-v3")
    with pytest.raises(framework.FrameworkError, match="x86-64-v2"):
        machine.processor.__wrapped__()


@x86
def test_a_processor_without_wide_vectors_or_fma(tmp_path, methane):
    expected = _expected(methane)
    (tmp_path / "entries").mkdir(mode=0o700)
    for file in Path(os.environ["FRAMEWORK_CACHE"]).glob("entries/definition-*"):
        shutil.copy(file, tmp_path / "entries")
    found = python(STATE, FRAMEWORK_CPU="x86-64", FRAMEWORK_CACHE=tmp_path).stdout.split()
    assert list(map(float, found)) == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize(
    ("system", "processor"),
    [
        ("x86_64-pc-windows-msvc-elf", machine.Processor("x86-64-v3", 4)),
        ("x86_64-unknown-linux-gnu", machine.Processor("x86-64-v4", 8)),
        ("arm64-apple-darwin", machine.Processor("generic", 4)),
    ],
)
def test_code_for_another_system_calls_only_what_the_loader_binds(system, processor, monkeypatch):
    machine.llvm.initialize_all_targets()
    machine.llvm.initialize_all_asmprinters()
    try:
        machine.llvm.Target.from_triple(system)
    except RuntimeError:
        pytest.skip("this LLVM does not compile for it")
    route = ROUTES["p", "h"]
    solver = getattr(importlib.import_module(f"framework.backends.pure.solvers.{route.module}"), route.function)
    monkeypatch.setattr(machine, "triple", lambda: system)
    for module in (machine, build):
        monkeypatch.setattr(module, "processor", lambda: processor)
    monkeypatch.setattr(machine, "outside_addresses", lambda code: {})
    assemblies = [translate(function, ENTRY) for function in (solver, drivers.over_arrays, chain_drivers.from_python)]
    assemblies.append(formula_assembly(lambda x: [erf(log(x))]))  # noqa: F821
    needed = {name for assembly in assemblies for name in symbols.undefined_symbols(object_code(assembly))}
    assert "PyTuple_New" in needed and ("__chkstk" in needed) == ("windows" in system)
    assert {name for name in needed if not name.startswith("Py")} <= {"erf", "__chkstk", "memcpy", "memset_pattern16"}


def test_the_functions_of_the_c_library_are_bound():
    names = [name for name in FUNCTIONS if hasattr(math, name)]
    calls = [f"{name}(x + 1)" if name == "acosh" else f"{name}(x)" for name in names]
    formula = eval(f"lambda x: [{', '.join(calls)}]")
    x = np.linspace(0.1, 0.9, 11)
    expected = [[getattr(math, name)(each + (name == "acosh")) for each in x] for name in names]
    np.testing.assert_allclose(Kernel(address_of(compile_formula(formula)), 1, len(names))(x), expected, rtol=1e-15)


@pytest.mark.parametrize("first_output", [None, 0])
def test_the_halves_of_a_pack_share_work_only_if_every_input_has_the_same_bits(first_output):
    address = address_of(compile_formula(lambda a, b, c: [a + 1 / c, b * 2], first_output))
    run = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 3)(address)
    for row, lane in [(0, None), *((row, lane) for row in range(3) for lane in range(WIDTH))]:
        packs = np.repeat([[1.0], [2.0], [0.0], [9.0], [9.0]], WIDTH, axis=1)
        if lane is not None:
            packs[row, lane] *= -1
        with np.errstate(divide="ignore"):
            expected = [packs[0] + 1 / packs[2], packs[1] * 2]
        run(0, 0, packs.ctypes.data)
        np.testing.assert_array_equal(packs[3:] if first_output is None else packs[:2], expected)


@pytest.mark.parametrize("form", [(4, True), (4, False), (8, False)], ids=str)
def test_exp_and_log_are_right_to_an_ulp_or_two_whatever_is_in_the_other_lanes(form, monkeypatch):
    """In the form for each class of processors, though with this one's instructions."""
    monkeypatch.setattr(build, "processor", lambda: machine.Processor("", *form))
    kernel = Kernel(address_of(compile_formula(lambda x: [exp(x), log(x), log(abs(x))])), 1, 3)  # noqa: F821
    rng = np.random.default_rng(0)
    x = np.r_[rng.uniform(-700, 700, 500), rng.uniform(0.5, 2, 500), np.exp(rng.uniform(-700, 700, 500))]
    special = np.array([0.0, -0.0, 1.0, 5e-324, 1e-310, np.inf, -np.inf, np.nan, -1e3, 1e3])
    x = np.r_[special, x]
    with np.errstate(all="ignore"):
        np.testing.assert_allclose(kernel(x), [np.exp(x), np.log(x), np.log(abs(x))], rtol=4.5e-16)
    order = rng.permutation(x.size)
    np.testing.assert_array_equal(kernel(x[order]), kernel(x)[:, order])


def test_an_error_in_any_thread_reaches_the_caller():
    shares = [(k, k + 1) for k in range(100)]
    assert sorted(in_threads(lambda start, stop: start, shares, 3)) == list(range(100))
    with pytest.raises(IndexError):
        in_threads(lambda start, stop: range(99)[start], shares, 3)
