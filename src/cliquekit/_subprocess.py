"""Starting another Python for a solver or a worker."""

import os
import subprocess
import sys
from typing import Any


def start_python(
    *arguments: str, env: dict[str, str] | None = None, **options: Any
) -> subprocess.Popen[bytes]:
    """Start a Python that finds the same modules as this one, and reads from a pipe.

    It has a session of its own, so Ctrl-C does not reach it. `env` adds to the environment.
    """
    return subprocess.Popen(
        [sys.executable, "-P", *arguments],
        env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))} | (env or {}),
        stdin=subprocess.PIPE,
        start_new_session=True,
        **options,
    )
