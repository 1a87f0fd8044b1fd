"""`/api/value`, which a spreadsheet's WEBSERVICE asks. Methane's values are control values of its standard."""

import pytest
from pytest import approx

AT = "/api/value?fluid=methane&T=300&p=5MPa"


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        (f"{AT}&property=h", 1151544.12044),
        (f"{AT}&property=enthalpy&unit=kJ/kg", 1151.54412044),
        (f"{AT}&property=T&unit=degC", 26.85),
        ("/api/value?fluid=methane&T=26.85degC&p=5E+06&property=h", 1151544.12044),
        ("/api/value?fluid=methane&T=150&q=0.25&property=q&unit=%25", 25),
    ],
)
def test_the_answer_is_a_bare_number(server, query, expected):
    status, text = server.send(query)
    assert status == 200 and float(text) == approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    ("query", "words"),
    [
        (AT, "name a property"),
        (f"{AT}&property=q", "no finite value"),
        (f"{AT}&property=rho,h", "unknown property"),
        (f"{AT}&property=rho&unit=bar", "does not convert"),
        (f"{AT}&property=Z&unit=bar", "no unit"),
        (f"{AT}&property=p&unit=barg", "gauge"),
        (f"{AT}&property=rho&units=us", "'unit'"),
        ("/api/value?fluid=methane&T=800&p=1e5&property=rho", "extrapolate=true"),
        ("/api/value?fluid=methane&T=&p=1e5&property=rho", "not a number"),
        ("/api/value?fluid=methane&T=26,85degC&p=1e5&property=rho", "comma"),
        ("/api/value?fluid=methane&T=150&q=0.5&property=cp", "two-phase"),
        ("/api/value?fluid=mine.yaml&T=400&p=1e5&property=rho", "unknown fluid"),
    ],
)
def test_a_refusal_is_never_a_number(server, query, words):
    status, text = server.send(query)
    assert status == 422 and text.startswith(b"Error: ") and words in text.decode()


@pytest.mark.parametrize("headers", [{"Host": "other.example"}, {"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}])
def test_other_sites_are_turned_away(server, headers):
    assert server.send(f"{AT}&property=rho", headers=headers)[0] == 403
