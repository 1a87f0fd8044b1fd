"""A kind that only the tests know works in every tool and app."""

import json
from pathlib import Path

import pytest
from cli.conftest import run  # noqa: F401
from pytest import approx

import framework

RHO, H = 1 / 0.00115, 3000 * 300 + 100


def test_state_table_and_info(run):  # noqa: F811
    state = json.loads(run("state syrup -T 300 -p 1bar --format json").out)
    assert (state["rho"], state["h"], state["phase"]) == (approx(RHO), approx(H), "liquid")
    assert "869.565" in run("state syrup -p 1bar -h 900100").out
    rows = json.loads(run("table syrup -T 300:340:20 -p 1bar --format json").out)
    assert [row["h"] for row in rows] == approx([H, H + 6e4, H + 12e4])
    assert "280 to 400 K" in run("info syrup").out and "toy" in run("list syrup").out
    assert "passes" in run("check syrup").out
    assert "one phase only" in run("saturation syrup -T 300", 1).err


def test_batch(run):  # noqa: F811
    Path("log.csv").write_text("T [K],p [bar]\n300,1\n")
    run("batch syrup log.csv -o out.csv --properties rho")
    assert float(Path("out.csv").read_text("utf-8-sig").splitlines()[1].split(",")[2]) == approx(RHO)


@pytest.mark.filterwarnings("ignore::framework.ModelWarning")
def test_compare_and_plot():
    result = framework.compare("syrup", "syrup:thin")
    assert {row.property: row.bias for row in result.deviations}["cp"] == approx(1.0)
    assert result.plot() is not None
    for kind in ("ph", "ts", "prho"):
        assert len(framework.plot("syrup", kind).lines) > 3


def test_a_faulty_file_gets_its_line():
    Path("bad.yaml").write_text("format: 1\nkind: Toy\nname: bad\nvolume: much\n")
    with pytest.raises(framework.FluidFileError, match=r"(?s)lacks the required key 'cp'.*bad.yaml:4: volume"):
        framework.load("bad.yaml")
    Path("bad.yaml").write_text("format: 1\nkind: tyo\nname: bad\n")
    with pytest.raises(framework.FluidFileError, match=r"bad.yaml:2: unknown kind 'tyo'"):
        framework.load("bad.yaml")
