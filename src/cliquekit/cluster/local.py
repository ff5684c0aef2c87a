"""A scheduler in this process, and workers beside it, all on loopback.

Dask's own LocalCluster would start the workers by importing the user's script again, and Ctrl-C
would reach them before they have handed back their subproblems.
"""

from __future__ import annotations

import logging
import os
import sys
import threading
from contextlib import suppress
from subprocess import DEVNULL
from typing import Any

from cliquekit._subprocess import start_python

_LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}


def local_scheduler() -> Any:
    """Return a Dask cluster without workers."""
    from distributed import LocalCluster

    return LocalCluster(
        n_workers=0,
        scheduler_port=0,
        scheduler_kwargs={"dashboard": False},
        silence_logs=logging.CRITICAL,
        **_LOOPBACK,
    )


class LocalWorkers:
    """Single-thread worker processes. They end when this process does, in whatever way."""

    def __init__(self, count: int) -> None:
        self._processes = [
            start_python("-m", __name__, stdout=DEVNULL, stderr=DEVNULL, bufsize=0)
            for _ in range(count)
        ]

    def join(self, address: str) -> None:
        for process in self._processes:
            assert process.stdin is not None
            with suppress(OSError, ValueError):  # it has ended
                process.stdin.write(f"{address}\n".encode())

    def end(self) -> None:
        for process in self._processes:
            process.kill()
        for process in self._processes:
            process.communicate()


def _serve() -> None:
    """Work for the scheduler whose address comes on standard input, until that is closed."""
    import asyncio

    import dask
    from distributed import Worker

    def leave_with_parent() -> None:
        sys.stdin.read()
        os._exit(0)

    async def work(address: str) -> None:
        async with Worker(
            address, nthreads=1, memory_limit=0, dashboard=False, **_LOOPBACK
        ) as worker:
            await worker.finished()

    address = sys.stdin.readline().strip()
    threading.Thread(target=leave_with_parent, daemon=True).start()
    dask.config.set({"distributed.worker.profile.enabled": False})
    asyncio.run(work(address))


if __name__ == "__main__":
    _serve()
