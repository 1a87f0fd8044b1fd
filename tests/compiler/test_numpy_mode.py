"""The compiled solvers against their own source, run in Python with checked indices."""

import numpy as np
import pytest

import framework
from framework.backends.mixture.system import System, Work
from framework.backends.pure.solvers import layout as L
from framework.compiler import numpy_mode
from framework.compiler.lanes import Pointer, gather, inlined, load, scratch, shifted, store
from framework.compiler.loader import shared_function
from framework.compiler.tables import Floats, Table
from framework.quantities.pairs import PAIRS
from framework.quantities.properties import KERNELS

_room = scratch(2)


def _states(fluid, count=16):
    """In one phase and in two, and some out of range."""
    rng, (T_min, T_max, p_max) = np.random.default_rng(0), fluid.range
    T, p = np.exp(rng.uniform(np.log([0.9 * T_min, 1e3]), np.log([1.1 * T_max, 1.5 * p_max]), (count, 2))).T
    one = fluid.state(T, p, extrapolate=True, on_error="nan")
    two = fluid.state(T=rng.uniform(T_min, 0.98 * fluid.critical.T, 8), q=rng.uniform(0, 1, 8), on_error="nan")
    return {name: np.r_[getattr(one, name), getattr(two, name)] for name in ("T", "p", "rho", "h", "s", "u", "q")}


def _assert_the_same(kernel, inputs, outputs=None):
    compiled, interpreted = kernel(*inputs)[:outputs], numpy_mode.run(kernel, *inputs)[:outputs]
    assert np.isfinite(compiled[0]).sum() >= 4
    np.testing.assert_allclose(interpreted, compiled, rtol=1e-8)


@pytest.mark.parametrize(
    ("name", "extrapolate", "pairs"),
    [
        ("methane", False, PAIRS),
        ("methane", True, [("T", "rho"), ("p", "h")]),
        ("n-hexane", False, [("T", "p"), ("p", "s")]),
        ("R410A", False, [("T", "p"), ("p", "q"), ("p", "h")]),
    ],
)
def test_a_pure_fluids_solvers_give_the_same_states_and_statuses(name, extrapolate, pairs):
    fluid = framework.load(name)
    states = _states(fluid)
    for pair in pairs:
        solver = fluid._engine.solver(pair, extrapolate)
        _assert_the_same(solver, [states[x] for x in pair], L.SOLVED._fields.index("status") + 1)


def test_an_imposed_phase_gives_the_same_states(methane):
    states = _states(methane)
    _assert_the_same(methane._engine.solver(("T", "p"), False, "vapor"), [states["T"], states["p"]], len(L.STATE))


@pytest.mark.parametrize("name", ["methane", "R32"])
def test_a_pure_fluids_properties_are_the_same(name):
    fluid = framework.load(name)
    point = [_states(fluid)[x] for x in L.STATE._fields]
    for kernel, names in KERNELS.items():
        if fluid.has(names[0]):
            _assert_the_same(fluid._engine.properties(kernel, L.EXTRAPOLATE), point)


def _interpreted(self, solver, job, work, first, second):
    """In place of `System.call`."""
    folder = "backends.mixture.solvers"
    code = shared_function(f"{folder}.{solver.module}", solver.name, f"{folder}.{self.table.solvers}")
    record, arrays = np.frombuffer(self.packed(job)), [x for x in job if isinstance(x, np.ndarray)]
    return numpy_mode.call(code, record, work.numbers, first, second, arrays=arrays, tables=[self.table.record])


@pytest.mark.parametrize(
    "inputs",
    [
        {"T": [300.0, 200.0, 120.0], "p": 2e6},
        {"p": 2e6, "h": [3e5, -5e5, 5e5]},
        {"T": 200.0, "rho": 90.0},
        {"T": 180.0, "q": 0.4},
    ],
    ids=lambda inputs: "-".join(inputs),
)
def test_a_mixtures_solvers_give_the_same_states(inputs, monkeypatch):
    mixture, calls = framework.mixture({"methane": 0.8, "ethane": 0.2}), []

    def solved():
        state = mixture.state(**inputs)
        return [state.T, state.p, state.rho, state.q, state.h, state.s]

    def run(self, solver, job):
        calls.append(solver)
        return _interpreted(self, solver, job, Work(self.table.work_size), 0, job.results.shape[1])

    compiled = solved()
    monkeypatch.setattr(System, "run", run)
    monkeypatch.setattr(System, "call", _interpreted)
    np.testing.assert_allclose(solved(), compiled, rtol=1e-9)
    assert calls and np.isfinite(compiled[3]).any()


class Grid(Table):
    nodes: Floats


@inlined
def _past_the_scratch(table, io):
    store(_room(), 2, 1.0)


@inlined
def _before_the_array(table, io):
    io[0] = shifted(table.nodes, 1)[-2]


@inlined
def _at_nan(table, io):
    gather(table.nodes, load(io, 0) / 0.0)


@pytest.mark.parametrize("function", [_past_the_scratch, _before_the_array, _at_nan])
def test_an_index_that_is_out_of_bounds_raises_at_its_line(function):
    with pytest.raises(IndexError, match="outside an array") as caught:
        numpy_mode.call(function, Grid(nodes=[1.0, 2.0]), np.zeros(8))
    assert function.function.__name__ in [entry.name for entry in caught.traceback]


def accumulate(table: Grid, option: int, io: Pointer) -> None:
    total = first = load(io, 0)
    total += table.nodes[option]
    store(io, 0, first)
    store(io, 1, total)


def test_a_pack_is_a_value_as_it_is_in_compiled_code():
    packs = np.ones((2, 8))
    numpy_mode.call(accumulate, Grid(nodes=[1.0, 2.0]), 1, packs)
    assert packs[:, 0].tolist() == [1, 3]


def test_a_routine_cannot_be_called_by_accident():
    with pytest.raises(TypeError, match="only in compiled code"):
        load(np.zeros(8), 0)
