import shlex
import sys
import warnings

import pytest

from framework.apps.cli import main


@pytest.fixture
def run(capsys, monkeypatch):
    """A command in this process, which saves the start of a new one. It gives `out` and `err`."""

    def command(line, status=0):
        monkeypatch.setattr(sys, "argv", ["framework", *shlex.split(line)])
        with warnings.catch_warnings(), pytest.raises(SystemExit) as ended:
            warnings.simplefilter("always", UserWarning)
            main()
        printed = capsys.readouterr()
        assert ended.value.code == status and "unexpected" not in printed.err, printed
        return printed

    return command
