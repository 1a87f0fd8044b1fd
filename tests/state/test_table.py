import pytest

import framework
from framework.quantities.identities import IDENTITIES
from framework.quantities.properties import TABLE, Where
from framework.substances.state.attributes import Attributes, Molar


def properties_of(kind):
    return {name for name, member in vars(kind).items() if isinstance(member, property)}


def test_each_row_has_its_documented_attribute():
    assert properties_of(Attributes) == {name for name, row in TABLE.items() if row.kernel} | IDENTITIES.keys()
    assert properties_of(Molar) - {"q"} == {name for name, row in TABLE.items() if row.molar}
    for name, row in TABLE.items():
        assert getattr(framework.Saturation if row.where is Where.LINE else framework.State, name).__doc__


@pytest.mark.parametrize(
    "row", [row for row in TABLE.values() if row.where is not Where.LINE], ids=lambda row: row.name
)
def test_a_property_is_defined_where_its_row_says(row):
    water = framework.load("water")
    states = (water.state(400, 1e5, on_error="nan"), *(water.state(400, q=q, on_error="nan") for q in (0, 0.5)))
    if not water.has(row.name):
        value = getattr(framework.load("humid-air").state(300, 1e5, relative_humidity=0.5), row.name)
        assert value < 0 if row.name == "u_per_dry_air" else value > 0  # h is 0 at 0 °C, where p v is 78 kJ/kg
        return
    expected = {Where.EVERYWHERE: "+++", Where.ONE_PHASE: "++-", Where.SATURATED: "-++"}[row.where]
    assert "".join("+" if (x := getattr(state, row.name)) == x else "-" for state in states) == expected
