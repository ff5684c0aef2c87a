"""A count with a checkpoint or a cluster."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from cliquekit._native import Stopped
from cliquekit.dispatch.interrupts import CtrlCStops
from cliquekit.errors import InputError
from cliquekit.problems.run import Run

if TYPE_CHECKING:
    from cliquekit.dispatch.session import Session


def session_for(
    algorithm: str, lasting: str, checkpoint: Any, cluster: Any, client: Any
) -> Session | None:
    """Return None for a plain count. Only the algorithm named `lasting` can do any other."""
    if checkpoint is None and cluster is None and client is None:
        return None
    if algorithm != lasting:
        raise InputError(f"{algorithm} takes no checkpoint or cluster; {lasting} does")
    from cliquekit.dispatch.session import Session

    return Session(checkpoint, cluster, client)


@contextmanager
def kept(session: Session, run: Run, question: Mapping[str, Any]) -> Iterator[None]:
    """Give the run its ledger. Ctrl-C and SIGTERM raise `KeyboardInterrupt`, once it is saved."""
    try:
        with CtrlCStops(run), session.claim(run), session.keep(run, session.load(run, question)):
            yield
    except Stopped:
        if run.stopped_by == "interrupt":
            raise KeyboardInterrupt from None
        raise
