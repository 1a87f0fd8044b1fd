import numpy as np
import pytest
from matplotlib.figure import Figure
from support import STANDARDS

import framework


@pytest.mark.parametrize("name", STANDARDS)
@pytest.mark.parametrize("kind", ["ph", "ts", "pT", "prho"])
def test_a_diagram_has_a_closed_dome_and_labelled_isolines_without_gaps(name, kind):
    ax = framework.plot(name, kind, ax=Figure().subplots())
    lines = {line.get_label(): line.get_xydata() for line in ax.lines}
    assert all(np.isfinite(line.get_xydata()).all() for line in ax.lines) and len(ax.texts) >= 8
    dome, top = ((ax.transData + ax.transAxes.inverted()).transform(lines[x]) for x in ("saturation", "critical point"))
    steps = np.hypot(*np.diff(dome[dome[:, 1] > 0], axis=0).T)
    assert steps.max() < (0.11 if name == "n-hexane" else 0.02)  # its dome has a flat top
    assert dome[:, 1].max() == pytest.approx(top[0, 1], abs=1e-6)


def test_a_cycle_follows_its_isolines(ethane):
    start = ethane.state(220, q=1)
    cycle = [start, ethane.state(p=3e6, s=start.s), ethane.state(p=3e6, q=0)]
    ax = framework.plot(ethane, "ts", ax=Figure().subplots(), cycle=cycle)
    compression, cooling = (line.get_xydata() for line in ax.lines[-4:-2])
    assert compression[:, 0] == pytest.approx(start.s / 1e3)
    assert np.median(cooling[:, 1]) == pytest.approx(cycle[2].T)


def test_states_of_another_fluid_are_refused(methane, ethane):
    with pytest.raises(framework.FrameworkError, match="fluid that is plotted"):
        framework.plot(ethane, ax=Figure().subplots(), states=methane.state(300, 1e5))


def test_axes_and_isolines_are_in_the_chosen_units(methane):
    ax = framework.plot(methane, "ph", ax=Figure().subplots(), units={"T": "degC", "p": "bar"})
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("h, kJ/kg", "p, bar")
    line = next(line for line in ax.lines if line.get_label() == "T, °C")
    h, p = line.get_xydata()[len(line.get_xydata()) // 2]
    assert f"{round(methane.state(p=p * 1e5, h=h * 1e3).T - 273.15, 6):g}" in {text.get_text() for text in ax.texts}


@pytest.mark.parametrize("name", ["methane=0.75,ethane=0.25", "R407C:multi-fluid", "R407C"])
def test_the_two_lines_of_a_gliding_fluid_and_its_isotherms_are_true(name):
    fluid = framework.load(name)
    lines = {x.get_label(): x.get_xydata() for x in framework.plot(fluid, "ph", ax=Figure().subplots()).lines}
    for label, q in (("bubble line", 0), ("dew line", 1)):
        h, p = lines[label][np.nanargmin(abs(lines[label][:, 1] - 1))]
        assert fluid.state(p=p * 1e6, q=q).h == pytest.approx(h * 1e3, rel=1e-6)
    h, p = lines["T, K"][lines["T, K"][:, 1] > 0.01].T
    assert np.ptp(fluid.state(p=p * 1e6, h=h * 1e3).T) < 1e-4


def test_an_envelope_marks_its_highest_pressure_and_temperature():
    ax = framework.plot("methane=0.75,ethane=0.25", "envelope", ax=Figure().subplots())
    lines = {line.get_label(): line.get_xydata() for line in ax.lines}
    highest = np.nanmax(np.vstack([lines["bubble line"], lines["dew line"]]), axis=0)
    assert highest == pytest.approx([lines["cricondentherm"][0, 0], lines["cricondenbar"][0, 1]], rel=1e-3)


def test_the_melting_line_of_water_leans_to_the_cold():
    lines = {x.get_label(): x.get_xydata() for x in framework.plot("water", "pT", ax=Figure().subplots()).lines}
    T, p = lines["melting"].T
    assert T[np.argmin(abs(p - 138.268))] == pytest.approx(260, abs=0.3)  # the check value of IAPWS R14-08


@pytest.mark.parametrize(("gas", "shaded"), [("methane=0.75,ethane=0.25", True), ("methane=0.99,water=0.01", False)])
def test_only_a_closed_envelope_is_shaded(gas, shaded):
    ax = framework.plot(gas, "envelope", ax=Figure().subplots())
    assert any(len(patch.get_xy()) > 3 for patch in ax.patches) == shaded


def test_a_long_title_stays_inside_its_figure():
    gas = "methane=0.9,ethane=0.04,propane=0.02,nitrogen=0.02,carbon-dioxide=0.01,isobutane=0.005,n-butane=0.005"
    drawn = framework.plot(gas, "envelope", ax=Figure(figsize=(8, 5.6), layout="constrained").subplots())
    compared = framework.compare(gas, data={"T": [300], "p": [1e6], "rho": [7]}).plot().axes[0]
    for ax in (drawn, compared):
        ax.figure.draw_without_rendering()
        box = ax.title.get_window_extent()
        assert 0 <= box.x0 and box.x1 <= ax.figure.bbox.x1 and box.y1 <= ax.figure.bbox.y1
        assert "n-butane=0.005" in ax.get_title()
