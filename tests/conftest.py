import sys

import pytest

from cliquekit import cli
from cliquekit._native import vector_paths
from cliquekit.plans.registry import REGISTERED


@pytest.fixture(params=vector_paths(), ids=lambda path: path.name)
def vector_path(request, monkeypatch):
    """Runs the test once on each vector path of this CPU."""
    monkeypatch.setenv("CLIQUEKIT_VECTOR_PATH", request.param.name)
    return request.param


@pytest.fixture
def command(capsys, monkeypatch, tmp_path):
    """Calls the command in an empty folder. Returns status, output and errors."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(cli.threading, "active_count", lambda: 1)

    def call(words):
        monkeypatch.setattr(sys, "argv", ["cliquekit", *words.split()])
        with pytest.raises(SystemExit) as end:
            cli.main()
        return end.value.code, *capsys.readouterr()

    return call


@pytest.fixture
def own_table():
    """Forgets the algorithms that a test registers."""
    before = REGISTERED.copy()
    yield
    REGISTERED[:] = before
