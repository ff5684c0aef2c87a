"""Vertex weights: where they come from, and their exact form as integers."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from numbers import Integral
from typing import Any, Protocol, TypeAlias, cast

import numpy as np

from cliquekit.errors import InputError
from cliquekit.graph import foreign
from cliquekit.graph.core import Graph, WeightArray, counted
from cliquekit.graph.labels import require_distinct


class _Keyed(Protocol):
    """A mapping, a pandas Series, or a view such as `graph.degree`."""

    def __getitem__(self, label: Any, /) -> Any: ...


WeightSource: TypeAlias = str | _Keyed | None

_MOST_NAMED = 5
_SUM_BITS = 124  # what the native 128-bit sums hold, with room to spare


def resolve_weights(
    data: Any, graph: Graph, weight: WeightSource, warn: Callable[[str], None]
) -> WeightArray | None:
    """Return the weight of each vertex of `graph`, which was converted from `data`."""
    if weight is None:
        return None
    if not isinstance(weight, str):
        weights = _as_mapping(weight)
        array = _from_mapping(graph, weights, "has no weight in the mapping", warn)
        _warn_of_strangers(graph, weights, warn)
        return array
    if (attribute := _attribute(data, graph, weight)) is not None:
        return _from_mapping(graph, attribute, f"has no attribute {weight!r}", warn)
    if graph._weights is None:
        raise InputError(
            "the graph has no vertex weights; DIMACS files give them in lines 'n VERTEX WEIGHT', "
            "and the library takes a mapping from vertex to weight"
        )
    if weight != "weight":
        raise InputError(f"the weights of a file are called 'weight', not {weight!r}")
    return graph._weights


def _as_mapping(weight: Any) -> Mapping[Any, Any]:
    if isinstance(weight, Mapping):
        return weight
    if foreign.is_series(weight):
        labels = weight.index.tolist()
        require_distinct(labels, "the index of the weights")
        return dict(zip(labels, weight.tolist(), strict=True))
    if foreign.is_value_view(weight):
        return dict(weight)
    raise InputError(
        "weight must be an attribute name or a mapping from vertex to weight, "
        f"such as dict(zip(vertices, weights)), not {foreign.type_name(weight)}"
    )


def _attribute(data: Any, graph: Graph, name: str) -> Mapping[Any, Any] | None:
    """Return the values that vertices have for it, or None if `data` knows no attributes."""
    if foreign.is_networkx(data):
        return {v: values[name] for v, values in data.nodes(data=True) if name in values}
    if foreign.is_igraph(data):
        known = name in data.vs.attributes()
        return dict(zip(graph.labels, data.vs[name], strict=True)) if known else {}
    return None


def _from_mapping(
    graph: Graph, weights: Mapping[Any, Any], complaint: str, warn: Callable[[str], None]
) -> WeightArray:
    values = []
    for label in graph.labels:
        try:
            values.append(weights[label])
        except KeyError:
            raise InputError(f"vertex {label!r} {complaint}") from None
    array = weight_array(graph.labels, values)
    if np.longdouble in set(map(type, values)) and array.tolist() != values:
        warn("the weights were rounded from long doubles to floats, and the result is for those")
    return array


def _warn_of_strangers(
    graph: Graph, weights: Mapping[Any, Any], warn: Callable[[str], None]
) -> None:
    """Name what has a weight but is no vertex. The time does not grow with a larger mapping."""
    # Other mappings, such as a Counter, give weights to vertices that they do not list.
    used = graph.vertex_count if type(weights) is dict else sum(v in weights for v in graph.labels)
    if (spare := len(weights) - used) <= 0:
        return
    if strangers := list(islice((key for key in weights if key not in graph._index), _MOST_NAMED)):
        shown = ", ".join(f"{key!r:.60}" for key in strangers) + ", ..." * (spare > _MOST_NAMED)
        warn(
            f"ignored the weights of {counted(spare, 'name')} that the graph lacks: {shown}; "
            "a vertex without edges must be a node of a networkx graph, as pairs cannot show it"
        )


def weight_array(labels: Sequence[Hashable], values: Sequence[Any]) -> WeightArray:
    """Return 64-bit integers if all values are integers, else floats. No value is changed."""
    if set(map(type, values)) in ({int}, {float}):  # the usual case, without a loop in Python
        with suppress(OverflowError), np.errstate(over="ignore", invalid="ignore"):
            array: Any = np.array(values, np.int64 if type(values[0]) is int else np.float64)
            if np.isfinite(np.abs(array).sum()):
                return cast(WeightArray, array)
    numbers = [_number(label, value) for label, value in zip(labels, values, strict=True)]
    if all(isinstance(number, int) for number in numbers):
        return np.array(numbers, np.int64)
    for label, number in zip(labels, numbers, strict=True):
        if float(number) != number:
            raise InputError(
                f"the weight {number} of vertex {label!r} is too large to stand among floats"
            )
    if not math.isfinite(sum(number for number in numbers if number > 0)):
        raise InputError("the weights add up to more than a float can hold")
    return np.array(numbers, np.float64)


def _number(label: Hashable, value: Any) -> int | float:
    if isinstance(value, float | np.floating) and math.isfinite(value):
        return float(value)
    if isinstance(value.item() if isinstance(value, np.generic) else value, int | Integral):
        if -(2**63) <= int(value) < 2**63:
            return int(value)
        raise InputError(f"the weight {value} of vertex {label!r} does not fit 64 bits")
    advice = ""
    if isinstance(value, Fraction | Decimal):
        with suppress(ValueError, OverflowError):
            if math.isfinite(value) and value == int(value):
                return _number(label, int(value))
            if math.isfinite(value) and value == float(value):
                return float(value)
        advice = "; scale all weights to integers, or round them with float()"
    raise InputError(
        f"the weight of vertex {label!r} must be an integer or a finite float, "
        f"not {value!r}{advice}"
    )


def whole_weights(weights: WeightArray) -> tuple[WeightArray, Fraction]:
    """Write positive weights as whole numbers of one unit, and return both.

    A float is an integer times a power of two, so this is exact unless the weights span more
    than about 2^50. Then the smallest are rounded up, by less than 2^-90 of the largest, and a
    bound on the whole weights still bounds the true ones.
    """
    if weights.dtype == np.int64:
        common = int(np.gcd.reduce(weights)) or 1
        return weights // common, Fraction(common)
    if not len(weights):
        return weights, Fraction(1)
    mantissas, exponents = np.frexp(weights)
    digits = np.ldexp(mantissas, 53).astype(np.int64)
    lowest_bits = exponents - 54 + np.frexp((digits & -digits).astype(np.float64))[1]
    shift = max(
        int(lowest_bits.min()), int(exponents.max()) + len(weights).bit_length() - _SUM_BITS
    )
    with np.errstate(under="ignore"):
        return np.maximum(np.ceil(np.ldexp(weights, -shift)), 1.0), Fraction(2) ** shift
