"""Cautions and dew points on the command line and in batch."""

import csv
import json
from pathlib import Path

import pytest
from pytest import approx
from support import command

pytestmark = pytest.mark.filterwarnings("ignore::framework.ModelWarning")

VENTED, WET = "CO2=0.9,N2=0.1", "methane=0.9998,water=0.0002"


def test_a_state_and_a_table_show_their_cautions():
    assert "solid" in command(f"state {VENTED} -T 180 -p 1bar").stdout
    assert json.loads(command(f"state {VENTED} -T 180 -p 1bar --format json").stdout)["cautions"] == {"solid": True}
    records = json.loads(command(f"table {VENTED} -T 180,300 -p 1bar --format json").stdout)
    assert [record["cautions"] for record in records] == [{"solid": True}, {}]
    printed = command(f"table {VENTED} -T 180,300 -p 1bar --properties rho,cautions --format csv").stdout
    assert [row["cautions"] for row in csv.DictReader(printed.splitlines())] == ["solid", ""]


def test_the_commands_of_dew_and_frost_points():
    low, high = json.loads(command(f"dew-point {WET} -p 6,12MPa --of water --format json").stdout)
    assert (low["T"], low["cautions"], high["cautions"]) == (approx(275.8148033), {}, {"unreliable": True})
    frost = json.loads(command("frost-point methane=0.9,CO2=0.1 -p 3MPa --of CO2 --format json").stdout)
    assert frost["T"] == approx(202.643482)
    content = json.loads(command(f"saturation-fraction {WET} -T 0degC -p 6MPa --of water --format json").stdout)
    assert content["fraction"] == approx(0.0001676903809)


def test_batch_counts_and_marks_cautions():
    Path("in.csv").write_text("T [K],p [bar]\n180,1\n300,1\n170,1\n")
    done = command(f"batch {VENTED} in.csv --properties rho,cautions")
    assert [row["cautions"] for row in csv.DictReader(done.stdout.splitlines())] == ["solid", "", "solid"]
    assert "2 of 3 rows have the caution 'solid'" in done.stderr


def test_batch_gives_the_dew_point_of_each_analysis():
    Path("in.csv").write_text("T [K],p [MPa],methane,water\n300,6,0.9998,2e-4\n300,12,0.9998,2e-4\n300,6,1,0\n")
    done = command("batch gerg-2008 in.csv --properties cautions,dew-point-of-water --units T=degC", status=1)
    first, second, dry = csv.DictReader(done.stdout.splitlines())
    assert float(first["dew-point-of-water [degC]"]) == approx(275.8148033 - 273.15, abs=1e-6)
    assert (first["cautions"], second["cautions"]) == ("", "unreliable") and "has none" in dry["error"]
