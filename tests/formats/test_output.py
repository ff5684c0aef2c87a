import os

import pytest

import cliquekit as ck
from cliquekit.formats.output import require_writable, write_whole


def test_a_link_and_the_mode_of_the_old_file_stay(tmp_path):
    (real := tmp_path / "real").touch(mode=0o600)
    (link := tmp_path / "link").symlink_to(real)
    write_whole(link, ["new"], "result")
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (
        True,
        "new",
        0o600,
    )


def test_the_input_is_known_under_another_name(tmp_path):
    (graph := tmp_path / "graph").touch()
    os.link(graph, tmp_path / "same")
    with pytest.raises(ck.InputError, match="overwrite the input"):
        require_writable(tmp_path / "same", [graph], "result")
