"""A new liquid from its data sheet. The sheet is made from CoolProp's Therminol 66."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from numpy.testing import assert_allclose
from support import command

import framework

T = np.arange(353.15, 640, 20)
KEYS = {"rho": "D", "cp": "C", "viscosity": "V", "conductivity": "L"}


def table(T=T):
    return {"T": T} | {name: PropsSI(key, "T", T, "P", 1e6, "INCOMP::T66") for name, key in KEYS.items()}


def test_a_sheet_as_makers_write_it_gives_a_file_that_holds_between_its_rows(tmp_path):
    data, p = table(), PropsSI("P", "T", T, "Q", 0, "INCOMP::T66")
    columns = [T - 273.15, data["rho"], data["cp"] / 1e3, data["viscosity"] / data["rho"] * 1e6, p / 1e3]
    rows = [";".join(f"{x:.5g}".replace(".", ",") for x in row) for row in zip(*columns, strict=True)]
    header = "Temperature (°C);Density (kg/m3);Heat capacity (kJ/(kg K));Viscosity (cSt);Vapor pressure (kPa)"
    (sheet := tmp_path / "oil.csv").write_bytes("\r\n".join(["Our oil", "", header, *rows]).encode("cp1252"))
    command(f"fit Oil --kind liquid --data {sheet} -o {tmp_path / 'oil.yaml'}")
    oil, expected = framework.load(tmp_path / "oil.yaml"), table(T[:-1] + 10)
    state = oil.state(expected["T"], 2e5)
    for name, tolerance in (("rho", 2e-4), ("cp", 2e-3), ("viscosity", 1e-2)):
        assert_allclose(getattr(state, name), expected[name], tolerance)
    assert oil.range[:2] == pytest.approx((T[0], T[-1])) and not oil.has("conductivity")
    with pytest.raises(framework.OutOfRangeError, match="boils"):
        oil.state(T[-1], 0.9 * p[-1])


def test_a_property_holds_only_where_its_cells_are_filled():
    data = table()
    data["viscosity"][:3] = np.nan
    result = framework.fit("Oil", data, kind="liquid")
    assert result.substance.state(T[3], 1e5).viscosity == pytest.approx(data["viscosity"][3], rel=1e-2)
    assert np.isnan(result.substance.state(T[2], 1e5, on_error="nan").viscosity)
    assert result.covariance.shape == (len(result.parameters),) * 2 and result.after.deviations


def test_a_cell_that_is_no_number_is_pointed_out(tmp_path):
    rows = ["T [K],rho [kg/m3],c [J/(kg K)]", "280,900,2000", "300,89O,2100", "320,880,2200", "340,870,2300"]
    (sheet := tmp_path / "oil.csv").write_text("\n".join(rows))
    with pytest.warns(UserWarning, match="row 3"):
        assert framework.fit("Oil", sheet, kind="liquid").substance.state(300, 1e5).rho == pytest.approx(890)


def test_a_mistyped_cell_is_pointed_out():
    data = table()
    data["rho"][5] *= 1.1
    with pytest.warns(UserWarning, match="density at 453.15 K"):
        framework.fit("Oil", data, kind="liquid")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"T": [300, 320], "rho": [900, 890]}, "nothing-measured"),
        ({"T": [300, 320] * 2, "rho": [1020, 1010, 1040, 1030], "cp": [3900, 3950, 3700, 3750]}, "ambiguous"),
        ({"T": [300], "rho": [900], "cp": [2000]}, "too-few"),
        ({"T": [-10, 20], "rho": [900, 890], "cp": [2000, 2100]}, "invalid"),
        ({"T": [300, 320], "rho": [900, 890], "cp": [2.0, 2.1]}, "unit"),
    ],
)
def test_a_table_that_makes_no_liquid_is_refused(data, cause):
    with pytest.raises(framework.FrameworkError) as refused:
        framework.fit("Oil", data, kind="liquid")
    assert refused.value.cause == cause
