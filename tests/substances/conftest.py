import pytest
from substances import toy_liquid

from framework.definition import registry


@pytest.fixture(autouse=True)
def toy(tmp_path, monkeypatch):
    """Makes `syrup` and `syrup:thin` load by name."""
    (folder := tmp_path / "toys").mkdir()
    (folder / "syrup.yaml").write_text(toy_liquid.FILE.format("toy", 3000) + "default: true\n")
    (folder / "thin.yaml").write_text(toy_liquid.FILE.format("thin", 3030))
    monkeypatch.setitem(registry.kinds(), "toy", toy_liquid.kind(folder))
    monkeypatch.setenv("FRAMEWORK_PATH", str(folder))
