"""Labels with Python's own numbers in place of NumPy's, as JSON and files need them."""

from __future__ import annotations

from itertools import chain
from typing import Any

import numpy as np

_PLAIN = frozenset({int, str, float, bool, type(None)})


def plain(value: Any) -> Any:
    """Return an equal label, or lists and dicts of such. What needs no change is not copied."""
    if isinstance(value, np.floating):
        return float(value)
    if isinstance(value, np.generic) and value.dtype.kind in "biuU":
        return value.item()
    if type(value) is dict:
        return {key: plain(item) for key, item in value.items()}
    if not isinstance(value, list | tuple) or _is_plain(value):
        return value
    items = [plain(item) for item in value]
    if all(new is old for new, old in zip(items, value, strict=True)):
        return value
    return items if isinstance(value, list) else getattr(value, "_make", tuple)(items)


def spelled(label: Any) -> str:
    """Return a label as text. A tuple would show the NumPy type of each number in it."""
    return str(plain(label) if isinstance(label, tuple) else label)


def _is_plain(items: Any) -> bool:
    """Look at one level of nesting at a time, which for a million parts needs no loop in Python."""
    while not _PLAIN.issuperset(kinds := set(map(type, items))):
        if not kinds <= {list, tuple}:
            return False
        items = list(chain.from_iterable(items))
    return True
