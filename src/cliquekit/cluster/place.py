"""Where a cluster is, checked before any work is done."""

from __future__ import annotations

from contextlib import ExitStack
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from cliquekit.errors import InputError, SolverError

_MOST_LOCAL_WORKERS = 1024
_CONNECT_SECONDS = 10


class Place:
    """The user's client, the address or file of a scheduler, or a number of local workers."""

    def __init__(self, address: Any, client: Any) -> None:
        if address is not None and client is not None:
            raise InputError("give a cluster or a client, not both")
        if client is None and (not isinstance(address, str) or not address):
            raise InputError(
                f"cluster must be the address of a Dask scheduler, or local:N, not {address!r}; "
                "a Dask client goes in client="
            )
        self._address, self._client = address, client
        self.connect_seconds = _CONNECT_SECONDS
        self.local_workers = 0 if address is None else _local_workers(address)
        try:
            installed = find_spec("distributed") is not None
        except ImportError:
            installed = False
        if not installed:
            raise SolverError(
                "a cluster needs Dask; install it with: pip install 'dask[distributed]'"
            )
        if client is not None:
            _require_client(client)
        elif address.endswith(".json") and not Path(address).is_file():
            raise InputError(f"{address}: there is no such scheduler file")

    def __str__(self) -> str:
        return "the client's cluster" if self._address is None else f"the cluster {self._address}"

    def connect(self, stack: ExitStack, local: str | None) -> Any:
        """Return a Dask client, which the stack closes unless it is the user's.

        `local` is the address of the scheduler that was started for local workers.
        """
        if self._client is not None:
            return self._client
        from distributed import Client

        named = local is None and self._address.endswith(".json")
        where = {"scheduler_file" if named else "address": local or self._address}
        client = Client(**where, timeout=self.connect_seconds, set_as_default=False)
        stack.callback(client.close)
        return client


def _local_workers(address: str) -> int:
    name, _, count = address.partition(":")
    if name != "local":
        return 0
    if not count.isdecimal() or not 1 <= int(count) <= _MOST_LOCAL_WORKERS:
        raise InputError(
            f"local:N takes from 1 to {_MOST_LOCAL_WORKERS} workers, as in local:4, not {address!r}"
        )
    return int(count)


def _require_client(client: Any) -> None:
    from distributed import Client

    if not isinstance(client, Client):
        raise InputError(f"client must be a distributed.Client, not {client!r:.80}")
    if client.asynchronous:
        raise InputError("client must not be asynchronous")
    if client.status == "closed":
        raise InputError("the client is closed")
