import os
import shutil
import tempfile

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


def pytest_configure(config):
    """The tests leave the user's cache alone. They start from an empty one, unless FRAMEWORK_TEST_CACHE names one."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.mkdtemp(prefix="framework-tests-")
        config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))
        os.environ.update(FRAMEWORK_CACHE=os.environ.get("FRAMEWORK_TEST_CACHE") or folder, MPLBACKEND="agg")
        os.environ.pop("FRAMEWORK_PATH", None)
        os.environ.pop("FRAMEWORK_THREADS", None)
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # many tests start a process, which would compile the source


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def methane():
    import framework

    return framework.load("methane")


@pytest.fixture(scope="session")
def ethane():
    import framework

    return framework.load("ethane")


@pytest.fixture(scope="session")
def hexane():
    import framework

    return framework.load("n-hexane")
