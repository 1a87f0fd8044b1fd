"""The four standards' printed tables, and the code that verifies them."""

import re
import shutil

import numpy as np
import pytest
from support import ROOT, SHIPPED, STANDARDS, edited

import framework
from framework.definition.companions import rows_of
from framework.disk.cache import checksum
from framework.tools.conformance.checks import check


def test_every_control_value_is_reproduced():
    result = framework.verify()
    assert result.failures == ()
    assert sum(t.total for t in result.tallies) == 20_492 + 444 + 64
    assert sum(t.within for t in result.tallies) == 20_395 + 444 + 64
    assert len(result.exceptions) == 97
    assert {t.fluid: t.tolerance for t in result.tallies} == {
        "methane:gost": 1.05,
        "ethane:gsssd": 1.05,
        "ethanol:gost": 1.05,
        "n-hexane:gsssd": 2,
        "aga8-detail": 1,
        "iso-6976": 0.5,
    }


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("methane", "0.04367901028", "0.04367801028"),
        ("ethane", "0.83440745735241", "0.83441745735241"),
        ("ethanol", "0.058200796", "0.058201796"),
        ("n-hexane", "1.418961", "1.419061"),
    ],
)
def test_verification_fails_when_a_coefficient_changes_in_its_fifth_digit(name, old, new, tmp_path):
    for table in (ROOT / "fluids").glob(f"{name}-*.csv"):
        shutil.copy(table, ".")
    result = framework.verify(edited((old, new), source=ROOT / "fluids" / f"{name}.yaml"))
    assert not result.passed and not result
    result.report("report.html")
    assert "FAILED" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_report_stands_alone_and_names_what_was_verified(tmp_path):
    framework.verify("ethanol").report("report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert checksum((ROOT / "fluids/ethanol.yaml").read_bytes()) in page
    assert framework.__version__ in page and "misprint" in page
    assert not re.search(r"<script|<link|src=|https?:", page)


def test_a_users_text_stays_text_in_the_report(tmp_path):
    for table in (ROOT / "fluids").glob("ethanol-*.csv"):
        shutil.copy(table, ".")
    framework.verify(edited(("GOST R for", "<script>x</script>"), source=ROOT / "fluids/ethanol.yaml")).report("r.html")
    assert "&lt;script&gt;x" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_fluid_without_control_values_is_not_reported_as_passing():
    with pytest.raises(framework.FrameworkError, match="no control values"):
        framework.verify("methane:peng-robinson")


def test_a_file_copied_alone_computes_and_names_the_missing_table():
    alone = framework.load(edited(source=ROOT / "fluids/methane.yaml"))
    assert alone.state(300, 5e6).rho == pytest.approx(34.9717137821, rel=1e-10)
    for needs_table in (lambda: alone.state(300, 5e6).uncertainty("rho"), lambda: framework.verify(alone)):
        with pytest.raises(framework.FluidFileError, match=r"methane-control\.csv is missing"):
            needs_table()


@pytest.mark.parametrize("name", STANDARDS)
def test_every_printed_uncertainty_is_reproduced(name):
    fluid, tried = framework.load(name), 0
    table, factor = ("n-hexane-rms-error.csv", 2) if name == "n-hexane" else (f"{name}-control.csv", 1)
    groups = {}
    for row in rows_of(fluid.file, table):
        if row.number("uncertainty") > 0:
            groups.setdefault((row["property"], row.get("kind", "single")), []).append(row)
    for (prop, kind), rows in groups.items():
        T, p, printed = ([row.number(column) for row in rows] for column in ("T_K", "p_MPa", "uncertainty"))
        where = fluid.state(T, np.array(p) * 1e6) if kind == "single" else fluid.saturation(T=T)
        where = where if kind == "single" or prop == "p" else getattr(where, kind)
        scale = 1e3 if prop == "h" and name != "n-hexane" else abs(getattr(where, prop)) / 100
        np.testing.assert_allclose(where.uncertainty(prop) / scale, factor * np.array(printed), rtol=1e-12)
        tried += len(rows)
    assert tried > 300


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_shipped_files_pass_their_check(path):
    findings = check(framework.load(path))
    assert [f for f in findings if f.verdict == "FAILED"] == []
    assert findings[0][:2] == ("ok", "checks")


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("methane", "5.94263793e-07", "6.94263793e-07"),
        ("methane", "a: 2.08e8", "a: 3.08e8"),
        ("ethane", "184.13834111814", "284.13834111814"),
        ("ethane", "0.70437620805249", "-0.70437620805249"),
        ("ethane", "xi0: 0.19", "xi0: 0.29"),
        ("ethanol", "a1: -12.7531", "a1: 12.7531"),
        ("n-hexane", "-0.037954", "0.037954"),
    ],
)
def test_check_catches_a_mistyped_digit_or_a_lost_sign_without_the_tables(name, old, new):
    findings = check(framework.load(edited((old, new), source=ROOT / "fluids" / f"{name}.yaml")))
    assert any(f.verdict == "FAILED" and f.subject == "checks" for f in findings)


@pytest.mark.parametrize(
    ("old", "new", "subject"),
    [
        ("0.90041", "0.80041", "critical point"),
        ("a3: 3", "a3: -3", "ideal gas"),
        ("[0.065683, 3, 0.25]", "[0.065683, 3, 0.25]\n      - [-1e-19, 32, 0]", "stability"),
    ],
)
def test_check_finds_bad_physics_without_any_check_values(old, new, subject):
    findings = check(framework.load(edited((old, new))))
    assert subject in [f.subject for f in findings if f.verdict == "FAILED"]
