"""A chromatograph's log: a composition in each row."""

import pytest
from pytest import approx
from tables import batch, run, workbook

import framework

GAS = {"methane": 0.9, "ethane": 0.05, "isobutane": 0.004, "n-pentane": 0.001, "nitrogen": 0.03, "CO2": 0.015}
PER_CENT = "90,5,0.4,0.1,3,1.5"
FORMULAS = "CH4,C2H6,iC4,nC5,N2,CO2"


def _rho(fractions=GAS, **options):
    return approx(framework.mixture(fractions, model="gerg-2008", **options).state(300, 5e6).rho, rel=1e-12)


def _log(names, *rows, options="", status=0):
    text = f"Time,T [K],p [MPa],{names}\n" + "".join(f"08:00,300,5,{row}\n" for row in rows)
    return batch(text, options, status, fluid="gerg-2008")


@pytest.mark.parametrize(
    "names",
    [
        FORMULAS,
        "C1,C2,i-C4,n-C5,N2,CO2",
        "METHANE,Ethane,Iso-Butane,n-Pentane,Nitrogen,Carbon Dioxide",
        "Метан,Этан,и-Бутан,н-Пентан,Азот,Диоксид углерода",
        "СН4,С2Н6,i-С4Н10,n-С5Н12,N2,СО2",
        "x_CH4,x_C2H6,x_iC4H10,x_nC5H12,x_N2,x_CO2",
        "Methane (CH4),C2 Ethane,i-Butane (iC4),GC1_nC5,AT-101 N2,CO2 - Carbon dioxide",
        "CH₄,C₂H₆,iC₄,nC₅,N₂,CO₂",
        "Methan,Ethan,i-Butan,n-Pentan,Stickstoff,Kohlendioxid",
        "x(CH4),y C2,IC4 mole fraction,NC5,N2 content,CO2",
    ],
)
def test_names_in_per_cent_or_fractions(names):
    done = _log(names, PER_CENT, "0.9,0.05,0.004,0.001,0.03,0.015")
    assert done.column() == [_rho()] * 2
    assert all(repr(name) in done.stderr for name in names.split(","))


@pytest.mark.parametrize(
    ("names", "row"),
    [
        ("CH4 [mol%],C2H6 (mol %),iC4 %,nC5 [ppm],N2 [% mol],CO2 [mol/mol]", "90,5,0.4,1000,3,0.015"),
        (f"{FORMULAS}\n,K,MPa,mol%,mol%,mol%,ppm,mol%,mol%", "90,5,0.4,1000,3,1.5"),
        (FORMULAS, "90%,5 %,0.4%,1000 ppm,3%,1.5%"),
        (f"{FORMULAS},H2,H2S,He,CO,O2,Ar,H2O", f"{PER_CENT},0,,n.d.,-,<0.001,0,0"),
        (f"{FORMULAS},Total,Wobbe [MJ/m3],Water dew point [°C],Methane number,Stream", f"{PER_CENT},100,50,-10,80,1"),
    ],
)
def test_units_traces_and_other_columns(names, row):
    assert _log(names, row).column() == [_rho()]


def test_each_row_has_its_own_composition_and_molar_mass():
    gases = [framework.mixture({"methane": x, "ethane": 1 - x}) for x in (0.95, 0.9)]
    rows = [
        f"300,{gas.state(300, 5e6).molar.rho!r},{gas.composition['methane']},{gas.composition['ethane']}"
        for gas in gases
    ]
    done = batch("\n".join(["T,rho [mol/m3],C1,C2", *rows]), "--properties p,rho --units p=MPa", fluid="GERG-2008")
    assert done.column("p [MPa]") == [approx(5)] * 2 and done.column() == [approx(x.state(300, 5e6).rho) for x in gases]


def test_a_workbook_with_per_cent_formats():
    workbook(["T", "p", "CH4", "N2"], [300, 5e6, 0.9, 0.1], formats={"C2": "0.0%", "D2": "0.0%"}).save("in.xlsx")
    assert run("batch gerg-2008 in.xlsx").column() == [_rho({"methane": 0.9, "N2": 0.1})]


@pytest.mark.parametrize(
    "name",
    [
        "C6+",
        "C6 plus",
        "Hexanes",
        "C6+ [mol%]",
        "neoC5",
        "Neopentane",
        "Benzene",
        "C2H4",
        "C4",
        "С6+высш",
        "Other",
        ">C6",
        "Foo",
        "CH4",
    ],
)
def test_what_looks_like_a_component_is_never_dropped(name):
    rows = ["90,9.9,0.1"]
    assert "--component" in _log(f"C1,N2,{name}", *rows, status=1).stderr
    done = _log(f"C1,N2,{name}", *rows, options="--component 6=n-hexane")
    assert done.column() == [_rho({"methane": 0.9, "N2": 0.099, "n-hexane": 0.001})]


def test_a_lump_counts_even_if_its_first_rows_are_empty():
    assert "--component" in _log("C1,N2,C6+", "90,10,", status=1).stderr


def test_components_under_the_name_of_their_group():
    text = "t, °C;Р, МПа;Молярная доля, %;;Плотность при с.у., кг/м3\n;;Метан;Азот;\n26,85;5;90,000;10,000;0,7\n"
    assert batch(text, fluid="gerg-2008").column(delimiter=";") == [_rho({"methane": 0.9, "N2": 0.1})]


def test_a_lump_is_shared_or_left_out_as_asked():
    done = _log("C1,nC6,C6+", "99.89,0.01,0.1", options="--component C6+=nC6:3,n-heptane:2")
    assert done.column() == [_rho({"methane": 0.9989, "n-hexane": 0.0007, "n-heptane": 0.0004})]
    done = _log("C1,N2,C6+", "90,9.9,0.1", options="--component c6+=none")
    assert done.column() == [_rho({"methane": 90, "N2": 9.9}, normalize=True)] and "left out" in done.stderr


def test_a_sum_that_is_off_is_scaled_only_if_it_is_near_or_if_asked():
    rows = ["90,9.98", "90,5", ",10", "Bad,10", "101,-1", "0,0"]
    near, far = (_rho({"methane": 90, "N2": x}, normalize=True) for x in (9.98, 5))
    done = _log("C1,N2", *rows, status=1)
    assert done.column() == [near, *[None] * 5] and "add up to 95 %" in done.stdout and "99.98 %" in done.stderr
    assert _log("C1,N2", *rows, options="--normalize", status=1).column() == [near, far, *[None] * 4]


def test_fractions_by_mass_and_by_volume():
    by_mass = _rho({"methane": 0.9, "N2": 0.1}, basis="mass")
    assert _log("CH4 [wt%],N2 [wt%]", "90,10").column() == [by_mass]
    assert _log("CH4,N2", "90,10", options="--basis mass").column() == [by_mass]
    assert "--basis mole" in _log("CH4 [vol%],N2 [vol%]", "90,10", status=1).stderr


@pytest.mark.parametrize("name", ["H2S [mg/m3]", "H2O [mg/Sm3]", "Moisture (mg/m3)", "H2O [lb/Mscf]"])
def test_a_concentration_of_unknown_conditions_is_refused(name):
    assert "--component" in _log(f"CH4,N2,{name}", "90,10,0.2", status=1).stderr


def test_a_refused_state_has_its_reason():
    done = batch("T,p,CH4,N2\n20,5e6,90,10\n300,5e6,90,10\n", status=1, fluid="gerg-2008")
    assert done.column() == [None, _rho({"methane": 0.9, "N2": 0.1})] and "T_min" in done.stdout


def test_one_mixture_for_all_rows():
    done = batch("T,p,CH4,N2\n300,5e6,50,50\n", fluid="methane=0.9,N2=0.1")
    assert done.column() == [_rho({"methane": 0.9, "N2": 0.1})] and "composition, which is not used" in done.stderr


def test_the_components_of_another_model():
    done = batch("T,p,R32 [wt%],R125 [wt%]\n300,1e5,50,50\n", fluid="multi-fluid")
    assert done.column() == [approx(framework.mixture({"R32": 0.5, "R125": 0.5}, basis="mass").state(300, 1e5).rho)]


# A pound mole of ideal gas is 379.48 scf, and a mole is 22.414 l at 0 °C and 23.645 l at 15 °C.
@pytest.mark.parametrize(
    ("header", "x"),
    [
        ("H2O (lb/MMscf)", 7 / 18.015 * 379.48e-6),
        ("Water content lbs/MMSCF", 7 / 18.015 * 379.48e-6),
        ("H2O [gr/100 scf]", 7 / 7000 / 18.015 * 3.7948),
        ("Moisture [mg/Nm³]", 7 / 18.015 * 22.414e-6),
        ("H2O mg/m3 at 15 °C", 7 / 18.015 * 23.645e-6),
        ("H2O [mg/Sm3 @ 15°C]", 7 / 18.015 * 23.645e-6),
    ],
)
def test_water_as_a_mass_per_standard_volume(header, x):
    done = _log(f"CH4,{header}", "100,7", options="--properties molar_mass")
    dry, water = (framework.mixture({name: 1}, model="gerg-2008").molar_mass for name in ("methane", "water"))
    (wet,) = done.column("molar_mass [kg/mol]")
    assert (wet - dry) / (water - wet) == approx(x, rel=1e-4) and "101.325 kPa" in done.stderr
    assert "by mole" in _log(f"CH4,{header}", "100,7", options="--basis mass", status=1).stderr
    assert not _log(f"CH4 [wt%],{header}", "100,7", status=1).stdout


def test_the_molar_mass_of_a_pure_fluid_is_a_column():
    table, asked = "T,p\n300,1e5\n", "--properties molar_mass --units engineering"
    assert batch(table, asked, fluid="water").column("molar_mass [g/mol]") == [approx(18.015268)]
    assert "no fixed molar mass" in batch(table, asked, 1, fluid="MPG-30%").stderr
