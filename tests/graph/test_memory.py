"""The limits on memory that a machine sets."""

import os
from pathlib import Path

import pytest

from cliquekit.graph import memory


@pytest.mark.parametrize(
    ("groups", "files", "limit"),
    [
        ("0::/job/step", {"job/memory.max": "3000", "job/step/memory.max": "max"}, 3000),
        ("0::/host/path", {"memory.max": "5000"}, 5000),
        ("5:cpu:/a\n4:memory:/b", {"memory/b/memory.limit_in_bytes": "7000"}, 7000),
        ("0::/", {"memory.max": "max"}, None),
    ],
)
def test_the_limit_of_a_control_group(groups, files, limit, tmp_path):
    for name, text in {"../../../proc/self/cgroup": groups, **files}.items():
        path = Path(os.path.normpath(tmp_path / "sys/fs/cgroup" / name))
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"{text}\n")
    assert memory.control_group_limit(tmp_path) == limit
