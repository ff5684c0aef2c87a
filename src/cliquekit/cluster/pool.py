"""The open subproblems that no worker holds, in bundles that each make a task."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable

from cliquekit.problems.subproblems import Node, Roots, SearchSpec, Subproblems

# A bundle that outlasts its task may have little left, and many tiny tasks would only wait on the
# scheduler. If it has much, its parts come back in turn.
_MOST_PARTS = 16


class Pool:
    """Bundles take turns. One that comes back unfinished is split, as long as they are few.

    Args:
        unfold: Takes the shortest step on a bundle, and returns what is open then.
    """

    def __init__(self, spec: SearchSpec, unfold: Callable[[Subproblems], Subproblems]) -> None:
        self.bundles: deque[Subproblems] = deque()
        self._spec, self._unfold = spec, unfold

    def add(self, bundle: Subproblems, slots: int) -> None:
        wanted = min(2 * slots + 1 - len(self.bundles), _MOST_PARTS)
        parts = [bundle] if bundle else []
        for _ in range(2 * wanted):
            if not 0 < len(parts) < wanted:
                break
            parts.sort(key=_size)
            parts += filter(None, self._split(parts.pop()))
        self.bundles += sorted(parts, key=_size, reverse=True)

    def take(self, slots: int, running: int, age: float) -> tuple[Subproblems, float]:
        """Return a bundle, and the seconds after which its task is to hand back what is left.

        Tasks are long enough for one scheduler to keep up with all that are running. They are
        short while others may run out of work, and in a young search, which may be about to end.
        """
        bundle = self.bundles.popleft()
        shortest, longest = max(1 / 16, running / 100), max(1, slots / 25)
        ample = running + len(self.bundles) >= slots
        return bundle, max(shortest, min(age / 8, longest) if ample else 0)

    def _split(self, bundle: Subproblems) -> tuple[Subproblems, ...]:
        if len(bundle) == 1:
            (only,) = bundle
            halves = self._spec.halve(only) if isinstance(only, Node) else _halve(only)
            return tuple((half,) for half in halves) or (self._unfold(bundle),)
        # Nearly all the work of a depth-first search lies in its shallowest subproblems.
        top = min(map(_depth, bundle))
        shallow = tuple(some for some in bundle if _depth(some) == top)
        deep = tuple(some for some in bundle if _depth(some) > top)
        return shallow[::2], shallow[1::2] + deep


def _halve(roots: Roots) -> tuple[Roots, ...]:
    middle = (roots.first + roots.end) // 2
    return (
        (roots._replace(end=middle), roots._replace(first=middle)) if middle > roots.first else ()
    )


def _depth(some: Node | Roots) -> int:
    return len(some.chosen) if isinstance(some, Node) else -1


def _size(bundle: Subproblems) -> float:
    return max(len(some.candidates) if isinstance(some, Node) else math.inf for some in bundle)
