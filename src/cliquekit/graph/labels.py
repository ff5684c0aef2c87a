"""Finding the vertices that a user names, and refusing labels that cannot name one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import islice
from typing import Any

import numpy as np

from cliquekit.errors import InputError, UnknownLabelError
from cliquekit.graph.core import Graph, neighbors, noted

_MOST_COMPARED = 50_000
_MAY_BE_NAN = (float, Decimal, np.inexact, np.datetime64, np.timedelta64)
_MARKERS = ("NoneType", "NAType", "NaTType")  # the last two are pandas'


def find_vertex(graph: Graph, label: Any) -> int | None:
    """No label is a list, so a list stands for the tuple that JSON has made it from."""
    try:
        return graph._index.get(label)
    except TypeError:
        with suppress(TypeError):
            return graph._index.get(_with_tuples(label))
    return None


def _with_tuples(label: Any) -> Any:
    return tuple(map(_with_tuples, label)) if isinstance(label, list | tuple) else label


def vertex_of(graph: Graph, label: Any) -> int:
    if (vertex := find_vertex(graph, label)) is None:
        raise unknown_label(label, graph.labels)
    return vertex


def require_distinct(labels: Sequence[Hashable], where: str) -> None:
    if len(set(labels)) < len(labels):
        ((label, _),) = Counter(labels).most_common(1)
        raise InputError(f"{label!r:.60} occurs more than once in {where}")


def label_for(graph: Graph, word: str) -> Hashable:
    """Return the label that a word of the command line spells, or else the word."""
    numeric = len(word) < 100 and word.removeprefix("-").isdecimal() and word not in graph._index
    return int(word) if numeric and int(word) in graph._index else word


def unknown_label(label: Any, labels: Iterable[Hashable]) -> UnknownLabelError:
    """Return the error, with the label that is spelled most like this one."""
    from difflib import get_close_matches

    word, spelled = str(label).casefold(), {str(known).casefold(): known for known in labels}
    # Comparing is slow, so a large graph offers only labels that begin or end alike.
    few = len(spelled) <= _MOST_COMPARED
    alike = (w for w in spelled if few or w[:3] == word[:3] or w[-3:] == word[-3:])
    candidates = [word] if word in spelled else list(islice(alike, _MOST_COMPARED))
    nearest = get_close_matches(word[:200], candidates, n=1, cutoff=0.3)
    advice = f"; did you mean {spelled[nearest[0]]!r}?" if nearest else ""
    return UnknownLabelError(f"{label!r:.200} is not a vertex of the graph{advice}")


def checked_labels(
    graph: Graph,
    may_stay: Callable[[int, Any], bool] = lambda vertex, label: False,
    name_of: Callable[[Any], Hashable] | None = None,
) -> Graph:
    """Refuse a missing value such as NaN among the labels, or note it if `may_stay(vertex, label)`.

    Where a label only wraps the user's name for the vertex, `name_of` takes that out.
    """
    names = graph.labels if name_of is None else list(map(name_of, graph.labels))
    kinds = set(map(type, names)) - {int, str}
    if not kinds or not (kinds := set(filter(_may_be_missing, kinds))):
        return graph
    missing = [v for v, name in enumerate(names) if type(name) in kinds and _is_missing(name)]
    for vertex in missing:
        if not may_stay(vertex, names[vertex]):
            others = neighbors(graph._adjacency, vertex)[:1].tolist()
            where = f"an edge of {names[others[0]]!r:.60} ends in" if others else "a label is"
            raise InputError(
                f"{where} {names[vertex]!r}, which marks a missing value; "
                "drop what is incomplete, as dropna() does"
            )
    if not missing:
        return graph
    return noted(graph, f"{names[missing[0]]!r} is a vertex; if it marks a missing value, drop it")


def _may_be_missing(kind: type) -> bool:
    return (
        issubclass(kind, _MAY_BE_NAN)
        or kind.__name__ in _MARKERS
        or kind.__module__ == "pyarrow.lib"
    )


def _is_missing(label: Any) -> bool:
    if isinstance(label, _MAY_BE_NAN):
        return bool(label != label)
    return type(label).__name__ in _MARKERS or not getattr(label, "is_valid", True)
