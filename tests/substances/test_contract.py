"""What holds for every backend. A new kind of substance gets a row in `CASES`."""

import pickle
import warnings

import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

import framework
from framework.quantities.properties import OF_STATE

# A state of one phase, and one of two if there is any.
CASES = {
    "methane": ({"T": 250.0, "p": 5e6}, {"T": 150.0, "q": 0.3}),
    "R410A": ({"T": 320.0, "p": 1e6}, {"p": 1e6, "q": 0.3}),
    "R454B": ({"T": 320.0, "p": 1e6}, {"p": 1e6, "q": 0.3}),
    "methane=0.8,ethane=0.2:peng-robinson": ({"T": 320.0, "p": 1e6}, {"p": 1e6, "q": 0.3}),
    "methane=0.8,ethane=0.2:aga8-detail": ({"T": 320.0, "p": 5e6}, None),
    "water:if97": ({"T": 500.0, "p": 1e6}, {"p": 1e6, "q": 0.3}),
    "T66": ({"T": 400.0, "p": 1e6}, None),
    "MPG-30%": ({"T": 300.0, "p": 2e5}, None),
    "humid-air": ({"T": 300.0, "p": 1e5, "humidity_ratio": 0.01}, None),
    "syrup": ({"T": 300.0, "p": 1e5}, None),
}

pytestmark = pytest.mark.filterwarnings("ignore::framework.ModelWarning")


@pytest.fixture(params=CASES)
def case(request):
    return framework.load(request.param), *CASES[request.param]


def spread(given):
    return given | {"T": given["T"] + np.array([0.0, 1.0, 2.5])}


def offered(substance):
    return [name for name in OF_STATE if substance.has(name)]


def test_all_give_the_same_state(case):
    substance, dry, _ = case
    assert isinstance(substance, framework.Substance) and type(substance.state(**dry)) is framework.State
    assert substance.label == f"{substance.name}:{substance.formulation}" and dict(substance.facts())["range"]


def test_every_combination_of_inputs_finds_the_state_again(case):
    substance, dry, wet = case
    for names in substance.inputs:
        known = substance.state(**(wet if any(name.endswith("q") for name in names) else dry))
        given = {name: getattr(known, name) for name in reversed(names)}
        try:
            found = substance.state(**given)
        except framework.StateError as error:
            assert error.cause == "two-solutions" and pytest.approx(known.T) in list(error.limit.values()), names
            continue
        assert (found.T, found.p, found.rho) == pytest.approx((known.T, known.p, known.rho), rel=1e-7), names


def test_a_scalar_has_the_bits_of_an_array(case):
    substance, dry, _ = case
    many, one = (substance.state(**given, on_error="nan") for given in (spread(dry), dry))
    for name in offered(substance):
        values, value = getattr(many, name), getattr(one, name)
        assert type(value) is (str if name == "phase" else float) and not values.flags.writeable, name
        assert_array_equal([values[0], getattr(many.at(0), name)], [value] * 2, name)
    assert substance.state(**dry | {"T": np.empty((0, 2))}).h.shape == (0, 2)


def test_a_property_that_it_lacks_is_refused_or_nan(case):
    substance, dry, _ = case
    for name in set(OF_STATE) - {*offered(substance), "q"}:
        with pytest.raises(framework.UndefinedPropertyError) as refused:
            getattr(substance.state(**dry), name)
        assert refused.value.cause == "no-model" and np.isnan(getattr(substance.state(**dry, on_error="nan"), name))


def test_its_properties_agree_with_differences_of_its_states(case):
    substance, dry, _ = case
    state = substance.state(**dry)

    def slope(of, by):
        low, high = (substance.state(**dry | {by: dry[by] * (1 + step)}) for step in (-1e-4, 1e-4))
        return (getattr(high, of) - getattr(low, of)) / (2e-4 * dry[by])

    assert_allclose(state.cp, slope("h", "T"), 1e-5)
    assert_allclose(state.cp, state.T * slope("s", "T"), 1e-5)
    assert_allclose(state.derivative("u", "T", "p"), slope("u", "T"), 1e-5)
    assert_allclose(state.derivative("g", "p", "T"), 1 / state.rho, 1e-9)
    assert_allclose(state.expansivity, -slope("rho", "T") / state.rho, 1e-5)
    assert_allclose(state.compressibility, slope("rho", "p") / state.rho, 1e-5)
    assert_allclose(state.joule_thomson, -slope("h", "p") / state.cp, 1e-4)
    if substance.has("gruneisen"):
        assert_allclose(state.gruneisen, state.expansivity * state.w**2 / state.cp, 1e-9)


def test_two_phases_add_up(case):
    substance, _, wet = case
    assert (substance.boundary is None) == (wet is None)
    if wet:
        state = substance.state(**wet)
        liquid, vapor = state.liquid, state.vapor
        assert (state.phase, liquid.phase, vapor.phase) == ("two-phase", "liquid", "vapor")
        assert state.h == pytest.approx(liquid.h + 0.3 * (vapor.h - liquid.h), rel=1e-10)
        for name in ("cp", "gruneisen"):
            with pytest.raises(framework.UndefinedPropertyError) as refused:
                getattr(state, name)
            assert refused.value.cause == "two-phase"


@pytest.mark.parametrize(
    ("change", "kind", "cause"),
    [
        ({"T": 20.0}, framework.OutOfRangeError, "too-cold"),
        ({"T": 5000.0}, framework.OutOfRangeError, "too-hot"),
        ({"p": -1.0}, framework.OutOfRangeError, "invalid"),
        ({"T": np.inf}, framework.OutOfRangeError, "invalid"),
        ({"T": "hot"}, framework.StateError, "not-a-number"),
        ({"T": np.ones(2), "p": np.ones(3)}, (framework.StateError, ValueError), None),
        ({"T": None, "p": None}, framework.StateError, "no-pair"),
        ({"phase": "solid"}, framework.StateError, ""),
        ({"on_error": "ignore"}, framework.FrameworkError, ""),
    ],
)
def test_a_refusal_has_the_same_cause(case, change, kind, cause):
    substance, dry, _ = case
    with pytest.raises(kind) as refused:
        substance.state(**dry | change)
    assert cause is None or refused.value.cause == cause


def test_one_bad_point_is_named_or_left_out(case):
    substance, dry, _ = case
    given = dry | {"T": np.array([dry["T"], np.nan, 5000.0])}
    with pytest.raises(framework.OutOfRangeError, match="1 of 3 points") as refused:
        substance.state(**given)
    assert refused.value.index == (2,) and refused.value.limit == {"T_max": substance.range.T_max}
    state = substance.state(**given, on_error="nan")
    assert_array_equal(state.h, [substance.state(**dry).h, np.nan, np.nan])
    assert state.phase[1:].tolist() == ["", ""]


def test_containers_come_back(case):
    substance, dry, _ = case
    T, plain = spread(dry)["T"], substance.state(**spread(dry)).h
    units = pint.get_application_registry()
    for given in (pd.Series(T, list("abc")), xr.DataArray(T), units.Quantity(T, "K"), xr.DataArray(T).chunk(2)):
        h = substance.state(**dry | {"T": given}).h
        assert type(h) is type(given)
        assert_array_equal(getattr(h, "magnitude", h), plain)


def test_it_pickles_with_its_states(case):
    substance, dry, wet = case
    for state in (substance.state(**given) for given in (dry, spread(dry), wet) if given):
        twin = pickle.loads(pickle.dumps(state))
        assert twin == state and twin.fluid == substance and hash(twin.fluid) == hash(substance)
        assert_array_equal(twin.s, state.s)


def test_a_call_warns_once_for_each_cause():
    syrup = framework.load("syrup")
    with warnings.catch_warnings(action="error"):
        warm = syrup.state([290, 300], 1e5)
        assert warm.cautions == {} and warm.h[0] > 0
    with pytest.warns(framework.ModelWarning, match="2 of 4 points: sugar") as told:
        state = syrup.state([281, 282, 300, 100], 1e5, on_error="nan")
    assert [(x.message.cause, x.filename) for x in told] == [("solid", __file__)]
    assert state.cautions["solid"].tolist() == [True, True, False, False] and state.at(0).cautions == {"solid": True}
    with pytest.warns(framework.ModelWarning) as told:
        warm.to_dict(["viscosity", "kinematic_viscosity"])
    assert [x.message.cause for x in told] == ["estimate"] and list(warm.cautions_of(["viscosity"])) == ["estimate"]
    with pytest.warns(framework.ModelWarning, match="guess"):
        assert warm.kinematic_viscosity[0] > 0
    assert syrup.state(pd.Series([281, 300], ["a", "b"]), 1e5).cautions["solid"].to_dict() == {"a": True, "b": False}
