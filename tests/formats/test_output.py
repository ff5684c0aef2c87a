import os

import cliquekit as ck


def test_a_link_and_the_mode_of_the_old_file_stay(tmp_path):
    (real := tmp_path / "real").touch(mode=0o600)
    (link := tmp_path / "link").symlink_to(real)
    ck.write_graph([("a", "b")], link, "edgelist")
    assert link.is_symlink()
    assert (real.read_text(), real.stat().st_mode & 0o777) == ("# source target\na b\n", 0o600)


def test_the_input_is_known_under_another_name(run):
    os.link("g", "same")
    status, _, errors = run("convert g same --to edgelist")
    assert (status, "overwrite the input" in errors) == (2, True)
