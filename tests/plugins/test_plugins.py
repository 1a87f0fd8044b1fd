"""Third-party plugins, installed beside ours."""

import shutil
import subprocess
import sys

import pytest
from support import ROOT, command, python


def _offer(folder, name, source):
    """A lone module with an entry point, as pip would leave it."""
    (folder / f"{name}.py").write_text(source)
    info = folder / f"{name}-1.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text(f"[framework]\n{name} = {name}\n")


def test_the_example_plugin_installs_and_an_edit_to_it_is_never_stale(tmp_path):
    source, site = shutil.copytree(ROOT / "examples/plugin", tmp_path / "source"), tmp_path / "site"
    install = ["install", "--no-deps", "--no-build-isolation", "--no-index", "--target", site, source]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True, capture_output=True)
    code = "import framework; s = framework.load('spheres').state(301.4, rho=535.6); print(s.Z, s.viscosity)"
    eta = 0.130444
    Z, viscosity = (1 + eta + eta**2 - eta**3) / (1 - eta) ** 3 - 1.38287 / 2, 1.94e-6 * 301.4**1.5 / 445.4
    assert list(map(float, python(code, PYTHONPATH=site).stdout.split())) == pytest.approx([Z, viscosity], rel=1e-12)
    assert "passes" in command("check spheres", PYTHONPATH=site).stdout
    air = "import framework; s = framework.load('cold-air').state(300, 1e5); print(s.rho, s.isentropic_exponent)"
    assert list(map(float, python(air, PYTHONPATH=site).stdout.split())) == pytest.approx([1.1614, 1.4], rel=3e-4)

    module = site / "hard_spheres/__init__.py"
    module.write_text(module.read_text(encoding="utf-8").replace("return c *", "return 2 * c *"), encoding="utf-8")
    assert float(python(code, PYTHONPATH=site).stdout.split()[1]) == pytest.approx(2 * viscosity)


def test_a_plugin_that_fails_to_import_is_named_and_spares_the_fluids(tmp_path):
    _offer(tmp_path, "faulty", "raise RuntimeError('no luck')")
    done = command("state methane -T 300 -p 5MPa", PYTHONPATH=tmp_path)
    assert "34.9717" in done.stdout and "faulty" in done.stderr and "no luck" in done.stderr


def test_two_plugins_with_one_id_are_both_named(tmp_path):
    source = """
from framework.hooks import hookimpl, model
@hookimpl
def framework_residual_terms():
    return [model("gaussian", "nobody")(lambda v: v.delta)]
"""
    _offer(tmp_path, "rival", source)
    message = command("state methane -T 300 -p 5MPa", status=1, PYTHONPATH=tmp_path).stderr
    assert "rival" in message and "standard" in message and "'gaussian'" in message
