"""States among refused ones, and beside a critical point. The right values are from round trips, or from CoolProp."""

import CoolProp.CoolProp as coolprop
import mixture_sweep
import numpy as np
import pytest
from mixture_cases import named
from pytest import approx

from framework import ModelWarning, StateError, mixture

pytestmark = pytest.mark.filterwarnings("ignore::framework.ModelWarning")


def assert_round_trips(state):
    for pair in (pair for pair in state.fluid.inputs if not pair[1].endswith("q")):
        found = state.fluid.state(**{name: getattr(state, name) for name in pair})
        assert not mixture_sweep.differs(found, state.fluid.state([state.T], state.p)).any(), pair


@pytest.mark.parametrize(
    ("name", "T", "p"),
    [
        ("CO2=0.97827,O2=2.28e-05,H2S=0.0217,water=6.77e-06", 174.00599229860765, 49457.24369526521),
        ("C1=0.581732,C2=0.314855,nC4=0.101953,nC7=0.00145933", 82.86162999543936, 2856.1899220693026),
        ("CO2=0.99999862,water=1.38e-06", 163.21440810397704, 20102.03884320046),
        ("CO2=0.999667,argon=0.000137,water=0.000196", 229.66239165017043, 903908.9710587399),
        (
            "nC5=0.0815456,H2=0.15811,CO=0.0034979,nC4=0.39744,He=0.0478661,C1=0.307556,CO2=0.00398523",
            101.36884649053097,
            26106.657073393046,
        ),
        ("water=0.720576,n-butane=0.0532426,helium=0.226181", 234.42682054451691, 41141.428286916904),
        (
            "C1=0.735293,C2=0.0495,C3=0.0296,nC4=0.01,iC4=0.00929,iC5=0.00261,nC5=0.00288,nC6=0.00128,nC7=0.000813,"
            "nC8=0.000224,nC9=0.00011,N2=0.0682,CO2=0.0902",
            97.03,
            36.64e6,
        ),
        (
            "C1=0.975448,C2=0.016,C3=0.00189,nC4=0.000419,iC4=0.000363,iC5=0.00018,nC5=0.000239,nC6=0.00015,"
            "nC7=8.31e-05,nC8=5.41e-05,nC9=1.37e-05,N2=0.00248,CO2=0.00266,water=2.01e-05",
            226.215670116609,
            7367798.953681626,
        ),
        (
            "C1=0.856412,C2=0.0585,C3=0.0344,nC4=0.0111,iC4=0.00672,iC5=0.00298,nC5=0.00475,nC6=0.00275,nC7=0.0018,"
            "N2=0.0121,CO2=0.00794,water=0.000548",
            134.9097388964931,
            69743379.55763869,
        ),
        (
            "nC8=0.0262018,CO=0.13656,N2=0.0256467,nC4=0.247585,nC7=0.0277562,iC4=0.287554,argon=0.248695",
            60.45427588317666,
            5714.468420145675,
        ),
        ("C2=0.277079,C1=0.0519148,nC7=0.0728207,nC4=1.58045e-05,CO2=0.169048,nC8=0.429122", 148.6867028627, 303164.3),
    ],
)
def test_a_state_among_refused_ones_is_found_from_every_pair(name, T, p):
    assert_round_trips(named(name).state(T, p))


def test_a_flash_splits_right_up_to_a_dew_point_beside_the_critical_point():
    blend, p = named("R410A"), 4901223.210987672
    T = blend.state(p=p, q=1).T
    assert mixture_sweep.phases(blend, T * np.array([1 - 2e-8, 1 + 1e-9]), p).tolist() == [2, 1]


def test_of_two_splits_beside_the_critical_point_every_pair_gives_the_same():
    """The critical terms of CO2's equation give this liquid two minima, of 473 and 482 kg/m3."""
    blend, T, p = mixture({"CO2": 0.99623, "R143a": 0.00377}), 304.34070291479003, 7375051.934128062
    assert (np.diff(blend.state(T + np.linspace(-1.5e-4, 1.5e-4, 61), p).q) > 0).all()
    assert_round_trips(blend.state(T, p))


def test_a_heavy_liquid_does_not_hide_a_second_phase_beside_a_nearly_critical_vapour():
    gas = named(
        "C1=0.910544,C2=0.0403,C3=0.00825,nC4=0.00331,nC5=0.00188,nC6=0.0011,nC7=0.000441,nC8=0.000261,nC9=0.000107,"
        "N2=0.0064,CO2=0.0271,He=0.000307"
    )
    assert_round_trips(gas.state(212.28218026748002, 6664018.400666024))


def test_a_false_loop_is_named_and_hides_no_state_beyond_it():
    blend, T = mixture({"R32": 0.645, "R125": 0.25, "CO2": 0.105}), 339.10782666401656
    with pytest.raises(StateError, match="artefact") as caught:
        blend.state(T, 5069087.354261949)
    assert caught.value.cause == mixture_sweep.solutions(blend, T=339.43280052339725, q=1) == "third-phase"
    assert mixture_sweep.has_false_loop(blend, T) and not mixture_sweep.has_false_loop(blend, 342.5)
    hotter = blend.state(342.5027420460869, 5355211.601345942)
    assert blend.state(T=hotter.T, q=hotter.q).p == approx(hotter.p, rel=1e-9)


def test_a_cold_liquid_whose_energy_falls_as_it_warms_is_refused():
    with pytest.raises(StateError, match="has no liquid"):
        mixture({"H2S": 0.0140986, "n-decane": 0.985901}).state(65.4, 1375025.6)


def test_a_hot_gas_whose_energy_falls_as_it_warms_is_refused():
    blend = mixture({"CO2": 0.69186, "R227ea": 0.00114, "R152a": 0.307})
    assert -1 < mixture_sweep.ideal_cv(blend, 1450.0) < 0
    assert mixture_sweep.refusal(blend, T=1450.0, p=14.1e6) == "no-state"
    assert_round_trips(blend.state(1400.0, 14.1e6))


@pytest.mark.parametrize(("name", "T", "span"), [("R22", 90.0, (1700, 2000)), ("R152a", 120.0, (1150, 1400))])
def test_the_cold_liquids_that_the_sweep_excuses_are_unsound_in_coolprop_too(name, T, span):
    def has_liquid(T):
        peer = coolprop.AbstractState("HEOS", name)
        peer.specify_phase(coolprop.iphase_liquid)
        rows = [peer.update(coolprop.DmassT_INPUTS, x, T) or (peer.p(), peer.cvmass()) for x in np.arange(*span)]
        p, cv = np.transpose(rows)
        return bool(((p[:-1] < 1e5) & (p[1:] >= 1e5) & (cv[1:] > 0)).any())

    limit = mixture_sweep.COLD_LIQUIDS[name]
    assert limit > T > 0.95 * limit and not has_liquid(T) and has_liquid(1.15 * limit)


def test_the_sweep_tells_a_wrong_density_from_one_that_rounding_moves():
    blend = mixture({"R152a": 0.72569, "CO2": 0.00641, "R143a": 0.0689, "R134a": 0.199})
    state = blend.state([158.46747712], 301.51158681690055)
    assert mixture_sweep.is_ill_conditioned(blend.state(h=state.h, s=state.s), state).all()
    assert not mixture_sweep.is_ill_conditioned(blend.state(state.T, state.p * (1 - 1e-6)), state).any()


def test_rounding_feigns_no_dew_point_just_above_the_critical_pressure():
    stream = named("CO2=0.9922709,N2=3.09e-05,O2=0.0037,argon=1.96e-05,CO=6.86e-05,H2S=0.00391")
    for p in 7503400.214858483 * (1 + np.linspace(-2e-7, 2e-7, 9)):
        assert mixture_sweep.solutions(stream, p=p, q=1) == "no-state"
        assert len(mixture_sweep.solutions(stream, p=p, q=0)) == 2


@pytest.mark.parametrize("q", [0, 1])
@pytest.mark.parametrize("name", ["R454C", "R410A", "R22=0.8,propane=0.2"])
def test_the_values_of_a_dew_or_bubble_point_give_one_phase_with_its_viscosity(name, q):
    saturated = named(name).state(p=np.geomspace(2e5, 25e5, 47), q=q)
    for pair in (("p", "h"), ("p", "s"), ("T", "rho"), ("rho", "u")):
        found = saturated.fluid.state(**{key: getattr(saturated, key) for key in pair})
        assert found.viscosity == approx(saturated.viscosity, rel=1e-7)


def test_a_liquid_that_only_the_model_has_is_named_by_the_refusal_and_by_the_envelope():
    gas = named("methane=99.794,n-hexane=0.1,n-heptane=0.1,water=0.006")
    assert gas.dew_point(20e5, of="water") < 251
    with pytest.raises(StateError, match=r"may be the model's alone: for water with n-heptane.*does not exist"):
        gas.state(271, 20e5)
    with pytest.warns(ModelWarning, match="does not exist") as caught:
        gas.envelope()
    assert [warning.message.cause for warning in caught] == ["unreliable"]


def test_a_first_trace_of_water_at_the_highest_pressure_is_found_from_T_and_s():
    state = named("hydrogen=0.99999556,water=4.44e-06").state(251.59632373203806, 7e7)
    assert 0 < 1 - state.q < 1e-8 and state.fluid.state(T=state.T, s=state.s).p == approx(7e7, rel=1e-9)


def test_bubble_points_above_the_critical_pressure_are_found_though_no_line_leads_to_them():
    stream, p = named("CO2=0.960807,hydrogen=0.0389,water=0.000293"), 8861848.010002935
    found = np.sort(mixture_sweep.solutions(stream, p=p, q=0))
    assert mixture_sweep.phases(stream, np.outer(found, [1 - 1e-6, 1 + 1e-6]), p).tolist() == [[2, 1], [1, 2], [2, 1]]


def test_a_vapour_fraction_is_found_just_under_the_cricondenbar_of_wet_co2():
    stream = named("CO2=0.9457128,N2=0.000163,Ar=0.0152,H2=0.0267,CO=1.22e-05,C1=0.000262,H2S=0.0103,H2O=0.00165")
    state = stream.state(303.7215127958975, 8804269.60781592)
    assert stream.state(p=state.p, q=state.q, branch="upper").T == approx(state.T, rel=1e-8)
