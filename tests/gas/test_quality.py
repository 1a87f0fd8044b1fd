import csv
import pickle
from pathlib import Path

import dask.array as da
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from pytest import approx

import framework
from framework import FluidFileError, OutOfRangeError, StateError, gas_quality
from framework.definition import catalog
from framework.tools.conformance import gas_quality as conformance
from framework.tools.gas import standard

AT_15 = {"combustion_T": 288.15, "metering_T": 288.15}
EXAMPLE = {"methane": 0.933212, "ethane": 0.025656, "propane": 0.015368, "N2": 0.01035, "CO2": 0.015414}
SPREADS = {"CH4": 0.000692, "ethane": 0.000486, "propane": 0.000296, "nitrogen": 0.00039, "CO2": 0.000222}


def rows(name):
    with Path(__file__).with_name(name).open() as file:
        return list(csv.DictReader(file))


def test_annex_d_holds_to_the_last_digit():
    result = framework.verify("ISO 6976")
    assert result.passed and sum(tally.within for tally in result.tallies) == 64


def test_verify_sees_a_wrong_uncertainty(monkeypatch):
    contents = conformance.loading.contents
    monkeypatch.setattr(conformance.loading, "contents", lambda path: contents(path).replace(b"0.016316", b"0.016317"))
    assert [cell.printed for cell in framework.verify("iso-6976").failures] == [0.016317]


def test_all_components_and_temperatures_agree_with_a_separate_program():
    gases = rows("gases.csv")
    for row in rows("computed.csv"):
        own = [x for x in gases if x["gas"] == row["gas"]]
        T1, T2 = (273.15 + float(row[name]) for name in ("t1_C", "t2_C"))
        fractions = {x["component"]: float(x["x"]) for x in own}
        quality = gas_quality(fractions, combustion_T=T1, metering_T=T2, p=float(row["p2_Pa"]))
        name = {"M": "molar_mass"}.get(row["property"], row["property"])
        assert getattr(quality, name) == approx(float(row["value_SI"]), rel=1e-9)
        if row["u_SI"]:
            found = quality.uncertainty(name, composition={x["component"]: 2 * float(x["u_x"]) for x in own})
            assert found == approx(2 * float(row["u_SI"]), rel=1e-6)


def test_a_name_of_the_library_finds_the_same_substance():
    tables = standard.standard()
    shared = {key: part for key, part in tables.components.items() if catalog.related(key)}
    assert len({part.name for part in shared.values()}) >= 42
    for key, part in shared.items():
        assert catalog.key(catalog.related(key)[0].name) == catalog.key(part.name)


def test_any_way_of_giving_the_gas_gives_the_same():
    text = ",".join(f"{name}={x}" for name, x in EXAMPLE.items())
    for gas in (EXAMPLE, text, pd.Series(EXAMPLE), framework.mixture(EXAMPLE, model="aga8-detail")):
        quality = pickle.loads(pickle.dumps(gas_quality(gas, **AT_15)))
        assert quality.gross_volume == approx(38.410611e6, abs=0.5)
        assert quality.uncertainty("gross_volume", composition=SPREADS) == approx(2 * 26267, abs=1)
    by_mass = gas_quality({"methane": 16.04246, "N2": 28.0134}, basis="mass", normalize=True, **AT_15)
    assert by_mass.gross_molar == approx(891510 / 2) and gas_quality("CH4", **AT_15).gross_molar == approx(891510)


def test_arrays_have_the_bits_of_floats():
    names = [row["component"] for row in rows("gases.csv") if row["gas"] == "all-60"]
    x, T = np.random.default_rng(1).random((60, 4)), np.array([273.15, 288.15, 288.71, 293.15])
    x[0] += 500

    def results(x, T):
        quality = gas_quality(dict(zip(names, x, strict=True)), combustion_T=T, metering_T=T, normalize=True)
        return [*quality.to_dict().values(), quality.uncertainty("wobbe_net", composition=SPREADS)]

    together = results(x, T)
    assert not together[0].flags.writeable
    for k in range(4):
        assert results(x[:, k].tolist(), float(T[k])) == [column[k] for column in together]


def test_containers_come_back():
    x = np.array([1.0, 0.5])
    masked = np.ma.array(x, mask=[0, 0])
    for given in (pd.Series(x, ["a", "b"]), xr.DataArray(x, dims="t"), da.from_array(x, 1), masked):
        quality = gas_quality({"methane": given, "N2": 1 - given}, **AT_15)
        spread = quality.uncertainty("gross_molar", composition={"methane": given * 1e-3})
        assert type(quality.gross_molar) is type(spread) is type(given)
        assert np.asarray(quality.gross_molar) == approx(891510 * x)
        assert np.asarray(spread) == approx(np.hypot(891.51, 380) * x)
    Q = pint.Quantity
    quality = gas_quality(EXAMPLE, combustion_T=Q(15, "degC"), metering_T=Q(59, "degF"), p=Q(1, "atm"))
    assert quality.gross_volume.m_as("MJ/m^3") == approx(38.410611, abs=5e-7)


@pytest.mark.parametrize(
    "change, words",
    [
        ({"metering_T": 298.15}, "metering_T = 298.15 K is no reference temperature"),
        ({"combustion_T": 25}, "combustion_T = 25 K"),
        ({"combustion_T": 288.17}, "combustion_T"),
        ({"p": 5e6}, "90 to 110 kPa"),
        ({"p": -1.0, "extrapolate": True}, "90 to 110 kPa"),
        ({"gas": {"n-decane": 1}}, "Z above 0.9"),
    ],
)
def test_conditions_outside_the_standard_are_refused_by_name(change, words):
    given = {"gas": EXAMPLE, **AT_15, **change}
    with pytest.raises(OutOfRangeError, match=words):
        gas_quality(**given)
    assert np.isnan(list(gas_quality(**given, on_error="nan").to_dict().values())).all()


@pytest.mark.parametrize(
    "gas, words",
    [
        ({"R32": 1}, "no component 'R32'"),
        ({"methane": 0.99, "C6+": 0.01}, "share it out"),
        ({"methane": 0.5, "CH4": 0.5}, "both methane"),
        ({"methane": 0.9}, "add up to 0.9"),
        ({}, "at least one"),
    ],
)
def test_a_faulty_gas_is_refused(gas, words):
    with pytest.raises(FluidFileError, match=words):
        gas_quality(gas, **AT_15)


def test_a_gas_that_does_not_burn_has_an_uncertainty():
    inert = gas_quality({"N2": 1, "methane": 0}, **AT_15)
    assert inert.uncertainty("gross_molar", composition={"methane": 1e-4}) == approx(89.151)


def test_a_correlation_is_a_matrix_a_frame_or_pairs():
    quality, spreads = gas_quality(EXAMPLE, **AT_15), {"ethane": 1e-2, "methane": 1e-2}
    matrix, alone = [[1, -1], [-1, 1]], quality.uncertainty("gross_molar")
    for given in (matrix, pd.DataFrame(matrix, [*spreads], [*spreads]), {("methane", "ethane"): -1}):
        found = quality.uncertainty("gross_molar", composition=spreads, correlation=given)
        assert found == approx(np.hypot(15621.4 - 8915.1, alone))


@pytest.mark.parametrize(
    "composition, correlation, words",
    [
        ({"argon": 1e-4}, None, "unknown component"),
        ({"methane": 1e-4, "CH4": 1e-4}, None, "twice"),
        ({"methane": -1e-4}, None, "not negative"),
        ([1e-4], None, "by name"),
        (None, [[1]], "needs the uncertainties"),
        (SPREADS, np.eye(2), "shape"),
        (SPREADS, np.eye(5) * 2, "from -1 to 1"),
        (SPREADS, np.triu(np.ones((5, 5))), "symmetric"),
        (SPREADS, 2 * np.eye(5) - 1, "contradict"),
    ],
)
def test_faulty_uncertainties_are_refused(composition, correlation, words):
    with pytest.raises(StateError, match=words):
        gas_quality(EXAMPLE, **AT_15).uncertainty("density", composition=composition, correlation=correlation)


@pytest.mark.parametrize(
    "old, new, words",
    [
        (b"u_Hc: 0.19", b"uHc: 0.19", "unknown key"),
        (b"M: 16.04246", b"M: 16.4", "sum"),
        (b"892.92, ", b"", "one value"),
    ],
)
def test_a_fault_in_the_tables_is_shown_at_its_line(old, new, words):
    with pytest.raises(FluidFileError, match=words) as caught:
        standard.checked(standard.PATH.read_bytes().replace(old, new, 1), "tables")
    assert "line" in str(caught.value)


def test_a_lump_is_shared_out_and_joins_what_is_there():
    analysis = {"methane": 0.98, "nC6": 0.01, "C6+": 0.01}
    for shares in ({"n-hexane": 3, "n-heptane": 1}, "n-hexane:0.75, n-heptane:0.25"):
        gas = framework.mixture(analysis, components={"c6+": shares})
        assert gas.composition == approx({"methane": 0.98, "nC6": 0.0175, "n-heptane": 0.0025})
    quality = gas_quality(analysis, components={"C6+": "2,2-dimethylbutane:1,benzene:1"}, **AT_15)
    assert quality.gross_molar == approx(0.98 * 891510 + 41982.4 + (41808.3 + 33029) / 2)
    for lumps, words in (
        (None, "share it out"),
        ({"C7+": "nC7"}, "nothing to share"),
        ({"C6+": "nC6:-1"}, "above zero"),
    ):
        with pytest.raises(FluidFileError, match=words):
            framework.mixture(analysis, components=lumps)
