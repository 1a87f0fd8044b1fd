"""The wheel, and the rule that the machinery knows no fluid and no model."""

import ast
import shlex
import shutil
import subprocess
import sys
import tomllib
import zipfile

import pytest
from packaging.requirements import Requirement
from support import ROOT, python

from framework.compiler.build import FUNCTIONS
from framework.definition import catalog, registry
from framework.errors import install_command

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]


def test_the_wheel_holds_everything_under_one_name_and_runs(tmp_path):
    folders = ("framework", "plugins", "fluids", "schemas")
    source = tmp_path / "source"
    for folder in folders:
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    files = [path.relative_to(source) for folder in folders for path in (source / folder).rglob("*") if path.is_file()]
    build = ["wheel", "--no-deps", "--no-build-isolation", "--no-index", "-w", tmp_path, source]
    subprocess.run([sys.executable, "-m", "pip", *build], check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall("site")
        packed = {name for name in wheel.namelist() if ".dist-info" not in name}
    assert packed == {"framework/" + path.as_posix().removeprefix("framework/") for path in files}
    assert "framework/py.typed" in packed
    code = "import framework; f = framework.load('methane'); print(f.file.origin, f.state(300, 5e6).rho)"
    assert f"{tmp_path}/site/framework/fluids/methane.yaml 34.9717" in python(code, PYTHONPATH=tmp_path / "site").stdout


def test_the_machinery_names_no_fluid_and_no_model():
    names = {listing.name for listing in catalog.listings()}
    names |= {id for kind in registry.KINDS for id in registry.models(kind)}
    names -= {"table", "linear", "points"}  # also a command, a scale and a count
    names -= {"MM"}  # also CoolProp's key for the molar mass
    names -= set(FUNCTIONS)  # a term type may be called after a function, as sinh is
    for path in (ROOT / "framework").rglob("*.py"):
        texts = {node.value for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Constant)}
        assert not texts & names, path


@pytest.mark.parametrize("extra", sorted(EXTRAS.keys() - {"all", "benchmark", "dev"}))
def test_the_command_for_an_extra_names_its_packages(extra):
    named = {Requirement(word).name for word in shlex.split(install_command(extra))[2:]}
    assert named == {Requirement(line).name for line in EXTRAS[extra]}


def test_no_page_installs_this_package_by_its_name():
    pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
    lines = [line for page in pages for line in page.read_text("utf-8").splitlines() if "pip install" in line]
    assert lines and not [line for line in lines if PROJECT["name"] in line]


@pytest.mark.parametrize(
    ("platform", "machine", "has_newer"),
    [("darwin", "x86_64", False), ("darwin", "arm64", True), ("linux", "x86_64", True)],
)
@pytest.mark.parametrize(("name", "last", "newer"), [("llvmlite", "0.45.1", "0.46.0"), ("numba", "0.62.1", "0.63.0")])
def test_an_intel_mac_gets_the_last_versions_with_a_wheel(platform, machine, has_newer, name, last, newer):
    system = {"sys_platform": platform, "platform_machine": machine}
    needs = [x for x in map(Requirement, [*PROJECT["dependencies"], *EXTRAS["numba"]]) if x.name == name]
    needs = [x.specifier for x in needs if not x.marker or x.marker.evaluate(system)]
    assert all(last in x for x in needs) and all(newer in x for x in needs) == has_newer
