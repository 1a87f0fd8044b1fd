"""IAPWS-IF97. The file's own `checks` have most of the releases' values, and `published.csv` the others."""

import csv
from pathlib import Path

import numpy as np
import pytest
import steam_sweep as sweeps
from numpy.testing import assert_array_equal
from pytest import approx

import framework
from framework.compiler.calls import Kernel
from framework.substances import own_checks

PUBLISHED = list(csv.DictReader(Path(__file__).with_name("published.csv").read_text().splitlines()))
SCALES = {"kJ/kg": 1e3, "kJ/(kg K)": 1e3, "MPa": 1e6, "uPa s": 1e-6, "mW/(m K)": 1e-3}


@pytest.fixture(scope="module")
def steam():
    return framework.load("water:if97")


def test_the_published_values_hold_to_their_last_digit(steam):
    assert list(own_checks.faults(steam)) == [None] * 80 and len(PUBLISHED) == 44
    table = steam._backend._table
    for row in PUBLISHED:
        T, p, rho = (float(row[key] or "nan") for key in ("T_K", "p_MPa", "rho_kg_m3"))
        name = row["property"]
        if row["region"] == "B23":
            value = Kernel(getattr(table, f"{name}_boundary"), 1, 1)(T if name == "p" else p * 1e6)[0]
        elif not row["region"]:
            # These lie outside the equation of state, and are printed without the critical enhancement.
            formulas = Kernel(steam._backend._formulas("transport")["transport"], 6, 2)
            value = formulas(T, 1.0, rho or 1e-20, 1.0, 1.0, 0.0)[int(name == "lambda")]
        else:
            state = steam.state(T, p * 1e6, phase="vapor" if row["region"] == "2m" else None)
            value = 1 / state.rho if name == "v" else getattr(state, name)
        digit = 10.0 ** -len(row["value"].partition(".")[2])
        assert value / SCALES.get(row["unit"], 1) == approx(float(row["value"]), abs=0.5001 * digit), row


def test_every_pair_finds_its_states_again(steam):
    for pair, known, refused, wrong, _ in sweeps.round_trips(steam, 1600):
        assert known.T.size >= 200 and not (refused | wrong).any(), pair


def test_a_density_and_quality_of_four_states_are_refused_with_two_of_them(steam):
    rho, q = 322.13538482845865, 0.48168612887077983
    above = steam.state(647.096 - np.geomspace(1e-6, 0.1, 200), q=q).rho > rho
    assert np.diff(above).sum() == 4 and sweeps.is_shared(steam, rho, q)
    assert not sweeps.is_shared(steam, 10.0, q)


def test_it_agrees_with_coolprop(steam):
    pytest.importorskip("CoolProp")
    assert [row for row in sweeps.against_coolprop(steam, 1600) if not row[2] <= row[3]] == []


def test_a_large_array_has_the_bits_of_its_scalars(steam):
    dry = sweeps.sample(steam, 1600)[0]
    for given in ({"T": dry.T, "p": dry.p}, {"p": dry.p, "h": dry.h}):
        many = steam.state(**given)
        alone = [steam.state(**{name: x[k].item() for name, x in given.items()}) for k in range(0, dry.T.size, 7)]
        for name in ("T", "rho", "h", "s", "w"):
            assert_array_equal(getattr(many, name)[::7], [getattr(state, name) for state in alone])
    assert steam.function(("h", "p"), ("T", "u"))(3e6, 1e6) == tuple(
        steam.state(p=1e6, h=3e6).to_dict(["T", "u"]).values()
    )


def test_an_enthalpy_in_a_gap_or_an_overlap_has_one_state(steam):
    gap, overlap = steam.state(p=40e6, h=1588755.0), steam.state(p=60e6, h=1567405.0)
    assert (gap.h, overlap.h) == approx((1588755.0, 1567405.0), rel=1e-12)
    assert 623.144 < gap.T < 623.15 and steam.state(overlap.T, 60e6).h == approx(overlap.h, rel=1e-13)


def test_metastable_steam_expands_as_it_is_published(steam):
    assert steam.state(p=1e6, s=6566.60377, phase="vapor").T == approx(450, abs=1e-5)
    assert steam.state(p=1e6, s=6566.60377).phase == "two-phase"
    assert steam.state(380, 1e5, phase="liquid").rho == approx(953.3, abs=0.1)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"T": 273.1, "p": 1e5}, "too-cold"),
        ({"T": 1500, "p": 60e6}, "too-dense"),
        ({"T": 500, "p": 101e6}, "too-dense"),
        ({"p": 1e5, "h": 9e6}, "too-hot"),
        ({"p": 1e5, "h": -1e6}, "too-cold"),
        ({"p": 60e6, "h": 5e6}, "too-dense"),
        ({"T": 300, "rho": 1200}, "too-dense"),
        ({"T": 648, "q": 0.5}, "supercritical"),
        ({"p": 100, "q": 0.5}, "too-cold"),
        ({"T": 400, "p": 1e6, "phase": "vapor"}, "no-root"),
        ({"T": 500, "p": 1e5, "phase": "liquid"}, "no-root"),
        ({"rho": 350, "q": 0.05}, "two-solutions"),
        ({"h": -1e6, "s": 5e3}, "no-state"),
    ],
)
def test_refusals(steam, given, cause):
    with pytest.raises(framework.FrameworkError) as refused:
        steam.state(**given)
    assert refused.value.cause == cause and np.isnan(steam.state(**given, on_error="nan").h)


def test_it_has_what_a_pure_fluid_has(steam):
    line = steam.saturation(p=1e6)
    assert (line.T, line.latent_heat) == approx((453.035632, 2014.4e3), rel=3e-5)
    assert line.dp_dT == approx(line.latent_heat / line.T / (1 / line.vapor.rho - 1 / line.liquid.rho), rel=2e-4)
    assert steam.critical == (647.096, 22.064e6, 322) and framework.load("water").formulation != "if97"
    with pytest.raises(framework.StateError, match="saturation line"):
        steam.state(line.T, 1e6)
    boiling = framework.load("water:if97", reference="NBP").state(p=101325, q=0)
    assert (boiling.h, boiling.s) == approx((0, 0), abs=1e-8)
    rows = framework.compare("water", "water:if97", T=[300, 400, 700], p=1e6, properties=["rho", "h"]).deviations
    assert [abs(row.largest) < limit for row, limit in zip(rows, (0.01, 300), strict=True)] == [True, True]


@pytest.mark.parametrize(
    ("given", "pair"),
    [
        ({"T": 1042.557171342593, "p": 87108361.05317019}, ("h", "s")),
        ({"T": 647.0945305883698, "q": 0.43986374749249024}, ("rho", "h")),
        ({"T": 647.0947053127956, "q": 0.4289623478496401}, ("rho", "s")),
    ],
)
def test_a_state_is_found_again_at_the_corner_of_the_range_and_the_top_of_the_dome(given, pair):
    known = framework.load("water:if97").state(**given)
    found = known.fluid.state(**{name: getattr(known, name) for name in pair})
    assert (found.phase, found.T) == (known.phase, approx(known.T, rel=1e-9))
