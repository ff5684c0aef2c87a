"""Finding the vertices that a user names."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from typing import Any

from cliquekit.errors import InputError, UnknownLabelError
from cliquekit.graph.core import Graph

_MOST_COMPARED = 50_000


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
    from itertools import islice

    word, spelled = str(label).casefold(), {str(known).casefold(): known for known in labels}
    # Comparing is slow, so a large graph offers only labels that begin or end alike.
    few = len(spelled) <= _MOST_COMPARED
    alike = (w for w in spelled if few or w[:3] == word[:3] or w[-3:] == word[-3:])
    candidates = [word] if word in spelled else list(islice(alike, _MOST_COMPARED))
    nearest = get_close_matches(word[:200], candidates, n=1, cutoff=0.3)
    advice = f"; did you mean {spelled[nearest[0]]!r}?" if nearest else ""
    return UnknownLabelError(f"{label!r:.200} is not a vertex of the graph{advice}")
