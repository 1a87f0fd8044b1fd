"""``CoolProp.Plots`` of the compatible mode, against the real one and without it."""

import warnings

import CoolProp as C
import matplotlib
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from support import python

from framework.coolprop.plots import cycles, diagrams, lines, points
from framework.errors import FrameworkError

matplotlib.use("Agg")
theirs = pytest.importorskip("CoolProp.Plots")
PropertyPlot = diagrams.PropertyPlot
KEYS = {C.iT: "T", C.iP: "P", C.iDmass: "D", C.iHmass: "H", C.iSmass: "S", C.iQ: "Q"}
INSTALL = "import framework.coolprop; framework.coolprop.install()\n"
BLEND = "HEOS::R32[0.5]&R134a[0.5]"


@pytest.fixture(autouse=True)
def close_figures():
    yield
    diagrams.plt.close("all")


@pytest.mark.parametrize(
    ("kind", "fluid", "method", "arguments", "figures"),
    [
        ("SimpleCompressionCycle", "HEOS::R134a", "simple_solve", (280, 2e5, 310, 1.4e6, 0.7), "COP_heating"),
        ("SimpleCompressionCycle", "CO2", "simple_solve", (5, 30, 35, 100, 0.7, None, False), "COP_cooling"),
        ("SimpleCompressionCycle", "R290", "simple_solve_dt", (265, 315, 7, 4, 0.7), "eta_carnot_heating"),
        ("SimpleCompressionCycle", "R407C", "simple_solve_dt", (-5, 40, 7, 4, 0.7, None, False), "eta_carnot_cooling"),
        ("SimpleRankineCycle", "Water", "simple_solve", (300, 1e4, 700, 6e6, 0.7, 0.8), "eta_thermal"),
        ("SimpleRankineCycle", "Water", "simple_solve", (25, 8, 130, 25, 0.8, 0.6, "R134a", False), "eta_carnot"),
    ],
)
def test_a_cycle_has_the_numbers_of_coolprop(kind, fluid, method, arguments, figures):
    ours, real = (getattr(module, kind)(fluid, "PH") for module in (cycles, theirs))
    for cycle in (ours, real):
        getattr(cycle, method)(*arguments)
        cycle.steps = 7
    assert getattr(ours, figures)() == pytest.approx(getattr(real, figures)(), rel=1e-7)
    for a, b in ((ours.cycle_states, real.cycle_states), (ours.get_state_changes(), real.get_state_changes())):
        for name in "TPDHS":
            assert getattr(a, name) == pytest.approx(getattr(b, name), rel=1e-6)
    assert str(ours.cycle_states).split() == str(real.cycle_states).split()


def test_a_cycle_may_be_saturated_and_opens_no_window():
    cycle = cycles.SimpleCompressionCycle("R134a")
    with pytest.raises(FrameworkError, match="simple_solve"):
        cycle.COP_heating()
    cycle.simple_solve_dt(265, 315, 0, 0, 1)
    expected = PropsSI("H", "T", [265, 315], "Q", [1, 0], "R134a")
    assert cycle.cycle_states.H[[0, 2]] == pytest.approx(expected) and not diagrams.plt.get_fignums()


@pytest.mark.parametrize(
    ("fluid", "kind", "units", "limits"),
    [
        ("R134a", "PH", "EUR", "ACHP"),
        ("R290", "Ts", "SI", "ORC"),
        ("Water", "HS", "KSI", "DEF"),
        ("R134a", "PD", "EUR", "DEF"),
        ("R134a", "PT", "KSI", "NONE"),
        ("R134a", "TD", "EUR", "ORC"),
        ("R134a", "PS", "EUR", "ORC"),
    ],
)
def test_the_axes_are_those_of_coolprop_and_the_isolines_are_true(fluid, kind, units, limits):
    ours, real = (
        make(fluid, kind, unit_system=units, tp_limits=limits) for make in (PropertyPlot, theirs.PropertyPlot)
    )
    # CoolProp's lowest pressure is above the triple point's by 1e-7 of the critical one.
    assert ours.get_Tp_limits() == pytest.approx(real.get_Tp_limits(), rel=5e-3)
    assert ours.get_axis_limits() == pytest.approx(real.get_axis_limits(), rel=5e-3)
    for name in ("xlabel", "ylabel", "xscale", "yscale"):
        assert getattr(ours.axis, f"get_{name}")() == getattr(real.axis, f"get_{name}")()
    ours.calc_isolines(num=5, points=30)
    assert set(ours.isolines) == set(KEYS) - {ours.x_index, ours.y_index}
    x, y = KEYS[ours.x_index], KEYS[ours.y_index]
    for index, family in ours.isolines.items():
        assert len(family) == 5
        line = family[2]
        known = np.isfinite(line.x + line.y)
        if kind == "PT":  # T and p fix no state on the saturation line
            found, expected = PropsSI("T", KEYS[index], line.value, "P", line.y[known], fluid), line.x[known]
        else:
            found, expected = PropsSI(KEYS[index], x, line.x[known], y, line.y[known], fluid), line.value
        # CoolProp's own flash fails or is coarse next to the critical point.
        assert np.isclose(found, expected, rtol=1e-5).sum() >= max(known.sum() - 3, 5), KEYS[index]


@pytest.mark.parametrize(
    "arguments",
    [
        (C.iT, [10.123, 50.77], 5, True),
        (C.iT, [50, 10, 20], 3),
        (C.iT, [10], 1),
        (C.iDmass, [1, 50], 10, True),
        (C.iDmass, [1.234, 1000], 4, True),
        (C.iSmass, [1.71, 1.74], 4, True),
        (C.iSmass, None, 4),
        (C.iQ, None, 11),
    ],
)
def test_the_isolines_have_the_values_of_coolprop(arguments):
    values = []
    for make in (PropertyPlot, theirs.PropertyPlot):
        plot = make("R134a", "PH", unit_system="EUR", tp_limits="ACHP")
        with warnings.catch_warnings(action="ignore"):
            plot.calc_isolines(*arguments, points=5)
        values.append([line.value for line in plot.isolines[arguments[0]]])
    assert values[0] == pytest.approx(values[1], rel=1e-6)


def test_an_isobar_has_its_corners_and_a_mixture_its_quality_by_moles():
    plot = PropertyPlot("Water", "TS")
    plot.calc_isolines(C.iP, [100], num=1, points=10)
    for s in PropsSI("S", "P", 1e5, "Q", [0, 1], "Water"):
        assert np.isclose(plot.isolines[C.iP][0].x, s).any()
    plot = PropertyPlot(BLEND, "PT", tp_limits="ACHP")
    plot.calc_isolines(num=3, points=10)
    assert set(plot.isolines) == {C.iQ, C.iDmass, C.iHmass, C.iSmass}
    for line in plot.isolines[C.iQ]:
        k = np.nanargmin(abs(line.y - 1e6))
        assert line.x[k] == pytest.approx(PropsSI("T", "P", line.y[k], "Q", line.value, BLEND), abs=1e-3)


@pytest.mark.parametrize("arguments", [([0, 1, np.nan, 3], [0, 1, 4, 9]), ([3, 1, 0], [9, 1, 0], [0.5, 2])])
def test_interpolation_is_that_of_coolprop(arguments):
    arguments = list(map(np.array, arguments))
    assert lines.interpolate_values_1d(*arguments) == pytest.approx(theirs.Common.interpolate_values_1d(*arguments))


def test_a_state_of_the_real_coolprop_is_drawn_too():
    plot = PropertyPlot(C.AbstractState("HEOS", "R134a"), "PH", tp_limits="ACHP")
    plot.calc_isolines(C.iT, [300], num=1, points=10)
    plot.calc_isolines(C.iQ, num=2, points=10)
    line = plot.isolines[C.iT][0]
    assert PropsSI("T", "H", line.x, "P", line.y, "R134a") == pytest.approx(300)
    assert plot.critical_state.p() == pytest.approx(PropsSI("pcrit", "R134a"))


def test_a_process_is_drawn_in_the_units_of_the_programs_axes():
    figure, axis = diagrams.plt.subplots()
    plot, states = PropertyPlot("Water", "TS", unit_system="EUR", axis=axis), points.StateContainer()
    plot.set_axis_limits([0, 9, 0, 500])
    states[1, "T"], states[0, C.iP] = 500, 1e5
    states[1]["P"], states[0].Q = 1e6, 1
    plot.draw_process(states, points=states, line_opts={"color": "b", "label": "mine"})
    plot.calc_isolines(C.iQ, num=2)
    plot.draw()
    plot.draw()
    path, markers, *dome = axis.lines
    s = PropsSI("S", "P", 1e5, "Q", 1, "Water"), PropsSI("S", "P", 1e6, "T", 500, "Water")
    assert path.get_xydata() == pytest.approx(np.array([[s[0] / 1e3, 99.606], [s[1] / 1e3, 226.85]]), rel=1e-5)
    assert (len(markers.get_xdata()), len(dome), axis.get_legend_handles_labels()[1]) == (2, 2, ["mine"])
    assert plot.get_axis_limits() == [0, 9, 0, 500] and diagrams.plt.get_fignums() == [figure.number]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: PropertyPlot("Water", "xy"), "diagram"),
        (lambda: PropertyPlot("Water", "PH", unit_system="imperial"), "unit system"),
        (lambda: PropertyPlot("Water", "PH", tp_limits=[400, 300, None, None]), "leave nothing"),
        (lambda: PropertyPlot("R32&R134a", "PH"), "fractions"),
        (lambda: PropertyPlot("Water", "PH").calc_isolines(C.iP), "is an axis"),
        (lambda: PropertyPlot("Water", "PH").calc_isolines(C.iT, [300]), "two ends"),
        (lambda: PropertyPlot("Water", "PH").calc_isolines(C.iQ, [0, 50]), "between 0 and 1"),
        (lambda: PropertyPlot("Water", "PH").draw_process(points.StateContainer().append(points.StatePoint())), "two"),
    ],
)
def test_a_mistake_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_program_draws_without_coolprop_and_only_then_loads_matplotlib(tmp_path):
    code = f"""
import sys; sys.modules["CoolProp"] = None
{INSTALL}
import CoolProp
assert "matplotlib" not in sys.modules
from CoolProp.Plots import PropertyPlot, SimpleCycle
from CoolProp.Plots.Common import PropertyDict
from CoolProp.Plots.SimpleCycles import StateContainer
from CoolProp.Plots.SimpleCyclesCompression import SimpleCompressionCycle
from CoolProp.Plots.SimpleCyclesExpansion import SimpleRankineCycle
assert CoolProp.Plots.Plots.PropertyPlot is PropertyPlot
plot, cycle = PropertyPlot("HEOS::R134a", "PH"), SimpleCompressionCycle("HEOS::R134a", "PH")
plot.calc_isolines()
cycle.simple_solve_dt(265, 315, 7, 4, 0.7)
plot.draw_process(cycle.get_state_changes())
plot.savefig({str(tmp_path / "cycle.png")!r})
print(cycle.COP_heating(), len(plot.axis.lines), framework.coolprop.passed_on())
try:
    SimpleCycle("R134a", 250, 300, 5, 5, 0.7)
except ValueError as error:
    print(error)
"""
    numbers, refusal = python(code).stdout.splitlines()
    cop, drawn, passed = numbers.split()
    assert (float(cop), drawn, passed) == (pytest.approx(3.96684729), "62", "{}")  # CoolProp 8.1's figure
    assert "not installed" in refusal and (tmp_path / "cycle.png").read_bytes().startswith(b"\x89PNG")
