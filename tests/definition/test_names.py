"""Finding and listing the shipped fluids."""

import csv
import json
from collections import Counter
from pathlib import Path

import CoolProp.CoolProp as coolprop
import library
import pytest
from support import STANDARDS, command, edited, python

import framework
from framework import FluidFileError
from framework.definition import catalog, listing

FILES = library.files()


def _label(name):
    path = catalog.locate(name)
    return next(file.label for file in catalog.listings() if file.path == path)


def test_the_index_is_current():
    shipped = (listing.shipped_folder() / "index.json").read_text("utf-8")
    assert shipped == listing.index_text(), "run: python scripts/index_fluids.py"


def test_every_fluid_of_coolprop_ships():
    assert Counter(file.kind for file in FILES) == {"pure": 131, "pseudo-pure": 6}
    assert {file.coolprop_name for file in FILES} == set(coolprop.get_global_param_string("FluidsList").split(","))


def test_every_name_leads_to_its_substance():
    for file in FILES:
        meant = _label(file.name) if file.name in STANDARDS else file.label
        for name in (file.name, *file.others, *coolprop.get_aliases(file.coolprop_name)):
            assert catalog.locate(f"{name}:{file.formulation}") == file.path
            assert catalog.locate(name) == catalog.locate(meant), name


@pytest.mark.parametrize("name", ["carbon dioxide", "CarbonDioxide", "co2", "R744", "R-744", "R‑744", " 124-38-9 "])
def test_case_spaces_and_hyphens_do_not_count(name):
    assert _label(name) == "carbon-dioxide:span-wagner-1996"


@pytest.mark.parametrize(("name", "standard"), [("R50", 0), ("n-C2H6", 1), ("C2H6O", 2), ("nHexane", 3)])
def test_any_name_of_a_standard_means_the_standard(name, standard):
    assert catalog.locate(name) == listing.shipped_folder().resolve() / f"{STANDARDS[standard]}.yaml"


def test_a_users_file_keeps_its_names(tmp_path, monkeypatch):
    monkeypatch.setenv("FRAMEWORK_PATH", str(tmp_path))
    own = edited(("name: acetone", "name: Water"), ("[propanone]", "[R-134a]"))
    assert catalog.locate("water") == catalog.locate("R-134a") == own
    assert _label("water:iapws-95") == "water:iapws-95"


@pytest.mark.parametrize(
    ("name", "words"), [("watter", "Did you mean 'water'"), ("water:iapws-97", "Did you mean 'iapws-95'")]
)
def test_a_near_miss_gets_a_suggestion(name, words):
    with pytest.raises(FluidFileError, match=words):
        catalog.locate(name)


def test_finding_and_listing_parse_no_file(tmp_path):
    code = """
import sys; sys.modules["CoolProp"] = sys.modules["yaml"] = None
import framework; from framework.definition import catalog
print(catalog.locate("R 134a").name, len(framework.available()))
"""
    name, count = python(code, FRAMEWORK_CACHE=tmp_path).stdout.split()
    assert name == "r134a.yaml" and int(count) > 140


def test_list_takes_a_word_and_shows_what_each_has():
    done = command("list carbon di")
    assert all(line.startswith("carbon") for line in done.stdout.splitlines())
    (line,) = (line for line in done.stdout.splitlines() if "span-wagner-1996" in line)
    assert line.split()[1:] == ["CO2", "visc", "cond", "surf", "melt", "unc"] and "visc = viscosity" in done.stderr
    assert "Did you mean 'water'" in command("list watre", status=1).stderr


def test_list_as_data():
    rows = {row["formulation"]: row for row in json.loads(command("list 67-64-1 --format json").stdout)}
    assert rows["lemmon-span-2006"]["name"] == "acetone" and rows["lemmon-span-2006"]["melting"] is False
    assert rows["lemmon-span-2006"]["estimates"] == ["viscosity", "conductivity"]
    rows = list(csv.DictReader(command("list r410a --format csv").stdout.splitlines()))
    assert {"pseudo-pure", "blend"} <= {row["kind"] for row in rows}


def test_a_stray_file_hides_no_name():
    Path("Nitrogen").write_text("notes on the delivery")
    Path("water").mkdir()
    assert (_label("Nitrogen"), _label("water")) == ("nitrogen:span-2000", "water:iapws-95")


def test_a_folder_called_coolprop_is_not_that_library():
    Path("CoolProp").mkdir()
    code = """
import importlib.machinery as m, importlib.metadata as d, sys
def version(name, real=d.version):
    if name == "CoolProp":
        raise d.PackageNotFoundError(name)
    return real(name)
class OnlyHere:
    def find_spec(name, path=None, target=None):
        return m.PathFinder.find_spec(name, ["."]) if name == "CoolProp" else None
d.version = version
sys.meta_path.insert(0, OnlyHere)
import framework
print(*framework.available())
"""
    labels = python(code).stdout.split()
    assert "water:iapws-95" in labels and "water:coolprop" not in labels


def test_every_available_name_is_a_substance_with_a_formulation():
    assert all(all(label.partition(":")[::2]) for label in framework.available())
