"""The cubic mixtures and AGA8 DETAIL. The cubics' right values are from teqp 0.23.2."""

import pickle
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from support import command

import framework
from framework import FluidFileError, ModelWarning, OutOfRangeError, StateError, mixture
from framework.definition.mixtures import models
from framework.tools.conformance.checks import check

CONSTANTS = {
    "methane": {"Tc": 190.564, "pc": 4.5992e6, "acentric": 0.01142},
    "ethane": {"Tc": 305.322, "pc": 4.8722e6, "acentric": 0.099},
    "n-hexane": {"Tc": 507.82, "pc": 3.0441e6, "acentric": 0.3},
}
K = {("methane", "ethane"): {"k": 0.01}, ("n-hexane", "methane"): {"k": 0.04}, ("ethane", "n-hexane"): {"k": -0.02}}
GAS = {"methane": 0.9, "ethane": 0.06, "N2": 0.04}
R = 8.31446261815324


def cubic(model, fractions=(0.7, 0.2, 0.1)):
    names = list(CONSTANTS)[: len(fractions)]
    pairs = {two: k for two, k in K.items() if set(two) <= set(names)}
    return mixture(
        dict(zip(names, fractions, strict=True)), model=model, pairs=pairs, constants={x: CONSTANTS[x] for x in names}
    )


# At 2500 K, methane's 1 + m (1 - sqrt(T/Tc)) is negative and n-hexane's is not yet.
@pytest.mark.parametrize(
    ("model", "T", "rho", "orders", "phi"),
    [
        (
            "peng-robinson",
            450,
            3000,
            (-0.09690562671457, -0.4290293410138, -0.1593580703306),
            (0.9976391475445, 0.8148518537604, 0.4554193945517),
        ),
        (
            "peng-robinson",
            2500,
            4000,
            (0.1773127423884, -0.000108348091288, -0.001543334580419),
            (1.134481861464, 1.210258488264, 1.662187162786),
        ),
        (
            "srk",
            450,
            3000,
            (-0.06515851942426, -0.4308912309179, -0.2032709528733),
            (1.026679340507, 0.8477609132616, 0.4944449100609),
        ),
        (
            "srk",
            200,
            18000,
            (-0.04870647193828, -6.048020853741, -1.44700526881),
            (0.3332075306679, 0.01946449897816, 1.285158890089e-05),
        ),
        (
            "srk",
            2500,
            4000,
            (0.1977596960397, 0.02845366059754, -0.1128566337111),
            (1.148992194962, 1.237542251185, 1.767856011676),
        ),
    ],
)
def test_a_cubic_has_teqps_values_in_one_phase(model, T, rho, orders, phi):
    blend = cubic(model)
    state = blend.state(T, rho=rho * blend.molar_mass, extrapolate=True)
    assert (state.A0, state.A3 - state.A0, -state.A5) == approx(orders, rel=1e-10)
    assert list(state.fugacity_coefficients.values()) == approx(phi, rel=1e-10)
    assert state.cautions == {} and blend.R * blend.molar_mass == approx(R, rel=1e-15)


@pytest.mark.parametrize(
    ("model", "T", "rho"),
    [("peng-robinson", 233.30645786309574, 10094.010154259), ("srk", 233.88969816830553, 9234.0498085)],
)
def test_a_cubic_has_teqps_critical_point(model, T, rho):
    blend = cubic(model, (0.75, 0.25))
    assert (blend.critical.T, blend.critical.rho / blend.molar_mass) == approx((T, rho), rel=1e-5)


def textbook_fugacities(T, p, x, root):
    """Equations 5 and 19 of Peng and Robinson."""
    Tc, pc, omega = np.array([list(own.values()) for own in CONSTANTS.values()]).T
    alpha = (1 + (0.37464 + 1.54226 * omega - 0.26992 * omega**2) * (1 - np.sqrt(T / Tc))) ** 2
    a, b = 0.45723552892138 * alpha * (Tc / T) ** 2 * p / pc, 0.0777960739038885 * Tc / T * p / pc
    cross = np.sqrt(np.outer(a, a)) * (1 - np.array([[0, 0.01, 0.04], [0.01, 0, -0.02], [0.04, -0.02, 0]]))
    A, B, s = x @ cross @ x, x @ b, np.sqrt(2)
    roots = np.roots([1, B - 1, A - 3 * B**2 - 2 * B, B**3 + B**2 - A * B])
    Z = root(roots[np.isreal(roots) & (roots.real > B)].real)
    attraction = A / (2 * s * B) * (2 * cross @ x / A - b / B) * np.log((Z + (1 + s) * B) / (Z + (1 - s) * B))
    return x * np.exp(b / B * (Z - 1) - np.log(Z - B) - attraction)


@pytest.mark.parametrize("given", [{"T": 300.0, "p": 5e6}, {"T": 150.0, "q": 0.0}, {"p": 1e6, "q": 1.0}])
def test_the_phases_of_a_cubic_have_equal_fugacities(given):
    state = cubic("peng-robinson").state(**given)
    x, y = (np.array(list(side.composition.values())) for side in (state.liquid, state.vapor))
    assert_allclose(textbook_fugacities(state.T, state.p, x, min), textbook_fugacities(state.T, state.p, y, max), 1e-8)
    assert x[2] > 2 * y[2]


def test_a_cubic_finds_seeded_states_again():
    blend, rng = cubic("peng-robinson"), np.random.default_rng(0)
    states = blend.state(rng.uniform(150, 500, 200), np.exp(rng.uniform(np.log(1e4), np.log(9e7), 200)))
    assert 20 < np.isfinite(states.q).sum() < 180
    assert_allclose(blend.state(p=states.p, s=states.s).T, states.T, 1e-8)
    assert_allclose(blend.state(states.T, rho=states.rho).h, states.h, 1e-8)


def test_a_cubic_of_one_component_is_that_fluids_cubic():
    pure, alone = framework.load("ethane:peng-robinson"), mixture({"ethane": 1}, model="peng-robinson")
    assert alone.state(250, q=0).p == approx(pure.saturation(T=250).p, rel=1e-9)
    assert alone.state(250, 5e6).cp == approx(pure.state(250, 5e6).cp, rel=1e-5)  # their gas constants differ
    assert alone.reducing.T == approx(305.322, rel=1e-13)


def test_a_cubics_k_is_zero_with_a_caution_until_it_is_given():
    with pytest.warns(ModelWarning, match=r"methane \+ ethane, so k = 0") as given:
        guessed = framework.load("methane=0.5,ethane=0.5:peng-robinson").state(300, 5e6)
    stated = mixture("methane=0.5,ethane=0.5", model="peng-robinson", pairs={("C1", "C2"): {"k": 0}}).state(300, 5e6)
    assert given[0].message.cause == "estimate" and guessed.cautions == {"estimate": True}
    assert (stated.rho, stated.cautions) == (guessed.rho, {})


def test_a_file_gives_a_cubics_k():
    text = "components: {methane: 0.75, ethane: 0.25}\nmodel: %s\n"
    text += "pairs:\n  - {rule: cubic, columns: [i, j, k], rows: [[C2, C1, 0.01]]}\n"
    Path("gas.yaml").write_text(text % "peng-robinson")
    assert framework.load("gas.yaml").critical.T == approx(233.30645786309574, rel=1e-5)
    Path("gas.yaml").write_text(text % "gerg-2008")
    with pytest.raises(FluidFileError, match="the rule cubic is not for the model gerg-2008"):
        framework.load("gas.yaml")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"model": "peng-robinson", "pairs": {("C1", "C2"): {"beta_T": 1}}}, "unknown parameter 'beta_T'. Known: k"),
        ({"model": "peng-robinson", "constants": {"C1": {"Tc": 0}}}, "Tc must be above zero"),
        ({"model": "peng-robinson", "constants": {"C3": {"Tc": 300}}}, "unknown component"),
        ({"constants": {"C1": {"Tc": 190}}}, "gerg-2008 takes no constants"),
    ],
)
def test_faulty_numbers_are_refused(options, words):
    with pytest.raises(FluidFileError, match=words):
        mixture({"methane": 0.5, "ethane": 0.5}, **options)


def test_they_pickle_with_their_numbers():
    for blend in (cubic("peng-robinson"), mixture(GAS, model="aga8-detail")):
        again = pickle.loads(pickle.dumps(blend))
        assert again == blend and again.components == blend.components and again.facts() == blend.facts()
        assert again.state(450, 5e6).s == blend.state(450, 5e6).s
    assert cubic("peng-robinson") != mixture(cubic("srk").composition, model="peng-robinson", pairs=K)


def test_details_control_values_are_reproduced():
    result = framework.verify("aga8-detail")
    assert result.passed and sum(tally.within for tally in result.tallies) == 59 + 25 * 9 + 40 * 4
    result.report("report.html")
    assert "aga8-detail-control.csv" in Path("report.html").read_text()


def test_verify_sees_a_wrong_control_value(monkeypatch):
    shutil.copytree(models.path_of("aga8-detail").parent, "copy")
    table = Path("copy/aga8-detail-control.csv")
    table.write_text(table.read_text().replace("0.84053", "0.84054"))
    monkeypatch.setattr(models, "path_of", lambda name: Path(f"copy/{name}.yaml"))
    assert [cell.printed for cell in framework.verify("aga8-detail").failures] == [0.84054]


def test_detail_refuses_what_is_no_gas_unless_the_vapour_is_imposed():
    gas = mixture(GAS, model="aga8-detail")
    for T, p, phase in ((190, 3e6, "two-phase"), (150, 5e6, "liquid")):
        with pytest.raises(StateError, match=f"gerg-2008 finds this state {phase}") as refused:
            gas.state(T, p)
        assert refused.value.cause == "not-gas"
    metastable = gas.state(190, 3e6, phase="vapor")
    assert metastable.rho == approx(mixture(GAS).state(190, 3e6, phase="vapor").rho, rel=0.01)
    assert gas.state(p=3e6, h=metastable.h, phase="vapor").T == approx(190, rel=1e-12)
    with pytest.raises(StateError, match="two-phase"):
        gas.state(p=3e6, h=metastable.h)
    states = gas.state([190, 150, 300, 800], 3e6, on_error="nan")
    assert np.isnan([states.rho, states.h]).tolist() == [[True, True, False, True]] * 2
    assert states.phase.tolist() == ["", "", "vapor", ""]


def test_detail_has_no_liquid_and_no_phase_equilibrium():
    gas = mixture(GAS, model="aga8-detail")
    for asked in (
        gas.envelope,
        lambda: gas.state(150, 5e6, phase="liquid"),
        lambda: gas.state(150, 5e6, phase="vapor"),
    ):
        with pytest.raises(StateError, match=r'for gases only.*model="gerg-2008"'):
            asked()
    with pytest.raises(StateError, match="takes one of the pairs"):
        gas.state(p=1e6, q=1)
    for given, cause in (
        ({"T": 800, "p": 1e5}, "too-hot"),
        ({"T": 300, "rho": 400}, "too-dense"),
        ({"T": 300, "p": -1}, "invalid"),
    ):
        with pytest.raises(OutOfRangeError) as refused:
            gas.state(**given)
        assert refused.value.cause == cause


def test_a_file_of_detail_passes_its_check():
    Path("gas.yaml").write_text("components: {methane: 0.9, ethane: 0.1}\nmodel: aga8-detail\n")
    assert {finding.verdict for finding in check(framework.load("gas.yaml"))} == {"ok"}


def test_detail_takes_a_table_of_analyses():
    log = pd.DataFrame({"methane": [0.9, 0.5], "propane": [0.1, 0.5]}, index=["lean", "rich"])
    gas = mixture(log, model="aga8-detail")
    assert gas.state(280, 2e6, on_error="nan").Z.isna().to_dict() == {"lean": False, "rich": True}
    alone = mixture(log.loc["lean"], model="aga8-detail").state(280, rho=20.0).p
    assert gas.state(280, rho=20.0, phase="vapor").p["lean"] == alone


def test_detail_is_compared_with_gerg():
    """ISO 12213-2's first gas, with the largest difference in density between pyaga8's two equations."""
    x = "C1=96.5,C2=1.8,CO2=0.6,N2=0.3,C3=0.45,iC4=0.1,nC4=0.1,iC5=0.05,nC5=0.03,nC6=0.07"
    result = framework.compare(
        mixture(x, normalize=True),
        "aga8-detail",
        T=np.linspace(263, 338, 16),
        p=np.linspace(5e5, 12e6, 24),
        properties=["rho"],
    )
    assert abs(result.deviations[0].largest) == approx(0.05206414012528, rel=1e-8)


def test_a_log_takes_any_model_and_an_estimate():
    Path("log.csv").write_text(
        "T [K],p [MPa],C1,C2,CO2,N2,C3,iC4,nC4,iC5,nC5,nC6\n270,6,96.5,1.8,0.6,0.3,0.45,0.1,0.1,0.05,0.03,0.07\n"
    )
    assert ",0.84052" in command("batch aga8-detail log.csv --properties Z").stdout
    Path("log.csv").write_text("T [K],p [MPa],R32,R1233zd(E)\n350,0.1,0.4,0.6\n")
    assert "--estimate linear" in command("batch multi-fluid log.csv", 1).stderr
    assert "1 row computed" in command("batch multi-fluid log.csv --estimate linear").stderr
