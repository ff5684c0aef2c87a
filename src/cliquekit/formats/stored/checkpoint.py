"""Checkpoint files.

docs/reference/stored-formats.md gives the format, which every later version must read.
"""

from __future__ import annotations

import base64
import hashlib
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import numpy as np

from cliquekit.errors import InputError
from cliquekit.formats.output import write_whole
from cliquekit.graph.core import Vertices
from cliquekit.problems.reduction_rules import SAVED_RULES
from cliquekit.problems.saved_search import Key, Progress
from cliquekit.problems.subproblems import Node, Roots

FORMAT = 1
# Longer lists of vertices are packed, which is ten times as fast.
_LONGEST_PLAIN_LIST = 64

_Kind = TypeVar("_Kind")


class Checkpoint(NamedTuple):
    graph: dict[str, Any]
    question: dict[str, Any]
    answer: dict[str, Any]
    searches: Mapping[Key, Progress]
    reduction: int = max(SAVED_RULES)  # the number of the rules that made the searches' graphs


def write_checkpoint(path: Path, checkpoint: Checkpoint) -> None:
    orders: list[Vertices] = []
    searches = [_encode(key, progress, orders) for key, progress in checkpoint.searches.items()]
    record = {"cliquekit": "checkpoint", "format": FORMAT, **checkpoint._asdict()}
    text = _canonical(record | {"searches": searches, "orders": list(map(_packed, orders))})
    write_whole(path, [f'{{"checksum":"{_checksum(text)}",', text[1:], "\n"], "checkpoint")


def read_checkpoint(path: Path) -> Checkpoint:
    try:
        record = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"{path}: cannot read the checkpoint: {error.strerror}") from None
    except (ValueError, RecursionError):
        raise refusal(path, "this is no checkpoint, or a damaged one") from None
    if not isinstance(record, dict) or record.get("cliquekit") != "checkpoint":
        raise refusal(path, "this is no checkpoint, or a damaged one")
    if (version := record.get("format")) != FORMAT:
        raise refusal(path, f"this version reads checkpoints of format {FORMAT}, not {version!r}")
    if record.pop("checksum", None) != _checksum(_canonical(record)):
        raise refusal(path, "the checkpoint is damaged, as its checksum shows")
    reduction = record.get("reduction", 1)  # the first release has only those rules, and no key
    if type(reduction) is not int or reduction not in SAVED_RULES:
        raise refusal(
            path,
            f"the checkpoint needs the reduction rules {reduction!r:.20} of a later version, "
            f"and this one has those up to {max(SAVED_RULES)}",
        )
    try:
        orders = list(map(_vertices, record["orders"]))
        searches = dict(_decode(search, orders) for search in record["searches"])
        graph, question, answer = (_typed(record[name], dict) for name in Checkpoint._fields[:3])
    except (LookupError, TypeError, ValueError, OverflowError):
        raise refusal(path, "the checkpoint is damaged: it breaks the format") from None
    return Checkpoint(graph, question, answer, searches, reduction)


def refusal(path: Path, reason: str) -> InputError:
    return InputError(f"{path}: {reason}; it is left as it is, so name another file or remove it")


def _canonical(record: Mapping[str, Any]) -> str:
    return json.dumps(record, sort_keys=True, separators=(",", ":"))


def _checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _encode(key: Key, progress: Progress, orders: list[Vertices]) -> dict[str, Any]:
    roots = [some for some in progress.open if isinstance(some, Roots)]
    nodes = [node for node in progress.open if isinstance(node, Node)]
    order = None
    if roots and progress.order is not None:
        if not any(known is progress.order for known in orders):
            orders.append(progress.order)
        order = [known is progress.order for known in orders].index(True)
    return {
        **key._asdict(),
        "floor": progress.floor,
        "best": _packed(progress.best),
        "counts": [[*what, f"{count:x}"] for what, count in progress.counts.items()],
        "nodes": [[*map(_packed, node[:3]), node.number] for node in nodes],
        "roots": roots,
        "order": order,
        "work": progress.work,
        "hints": dict(progress.hints),
    }


def _decode(search: Mapping[str, Any], orders: list[Vertices]) -> tuple[Key, Progress]:
    key = Key(_typed(search["kind"], str), _typed(search["graph"], str), _whole(search["numbers"]))
    roots = [Roots(*_whole(some)) for some in search["roots"]]
    nodes = [
        Node(_vertices(chosen), _vertices(candidates), _vertices(marked), _typed(number, int))
        for chosen, candidates, marked, number in search["nodes"]
    ]
    hints = _typed(search["hints"], dict)
    return key, Progress(
        open=(*roots, *nodes),
        order=orders[search["order"]] if roots else None,
        floor=_typed(search["floor"], int),
        best=_vertices(search["best"]),
        counts={_whole(what): int(count, 16) for *what, count in search["counts"]},
        work=_typed(search["work"], int),
        hints=dict(zip(hints, _whole(list(hints.values())), strict=True)),
    )


def _packed(vertices: Vertices) -> list[int] | str:
    if len(vertices) <= _LONGEST_PLAIN_LIST:
        return list(vertices.tolist())
    return base64.b64encode(vertices.astype("<i4", copy=False).tobytes()).decode()


def _vertices(packed: Any) -> Vertices:
    if isinstance(packed, str):
        return np.frombuffer(base64.b64decode(packed, validate=True), "<i4").astype(np.int32)
    return np.array(_whole(packed), np.int32)


def _whole(numbers: Any) -> tuple[int, ...]:
    return tuple(_typed(number, int) for number in _typed(numbers, list))


def _typed(value: object, kind: type[_Kind]) -> _Kind:
    if not isinstance(value, kind):
        raise TypeError
    return value
