"""Lists of sets of numbers, such as the cliques of a cover."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit.graph.core import Vertices


class Sets(NamedTuple):
    """Compressed rows: set i is `members[starts[i] : starts[i + 1]]`."""

    starts: NDArray[np.int64]
    members: Vertices

    @classmethod
    def of(cls, sets: Iterable[Collection[int]]) -> Sets:
        listed = list(sets)
        members = np.fromiter(chain.from_iterable(listed), np.int32)
        return cls.of_lengths([len(members) for members in listed], members)

    @classmethod
    def of_lengths(cls, lengths: Sequence[int] | NDArray[np.integer], members: Vertices) -> Sets:
        starts = np.zeros(len(lengths) + 1, np.int64)
        np.cumsum(lengths, out=starts[1:], dtype=np.int64)
        return cls(starts, members)

    @classmethod
    def of_width(cls, width: int, members: Vertices) -> Sets:
        return cls(np.arange(0, len(members) + 1, width, dtype=np.int64), members)

    @classmethod
    def of_groups(cls, group: Vertices) -> Sets:
        """Set i has the places at which `group` is i."""
        return cls.of_lengths(np.bincount(group), np.argsort(group, kind="stable").astype(np.int32))

    @classmethod
    def gathered(
        cls, owners: NDArray[np.integer], members: Vertices, count: int, size: int
    ) -> Sets:
        """Return `count` sets, with each member once in that of its owner. All are below `size`."""
        size = max(size, 1)
        keys = np.unique(owners.astype(np.int64) * size + members)
        lengths = np.bincount(keys // size, minlength=count)
        return cls.of_lengths(lengths, (keys % size).astype(np.int32))

    @classmethod
    def joined(cls, lists: Iterable[Sets]) -> Sets:
        every = [cls.of([]), *lists]
        lengths = np.concatenate([sets.lengths for sets in every])
        return cls.of_lengths(lengths, np.concatenate([sets.members for sets in every]))

    @property
    def size(self) -> int:
        """The number of sets."""
        return len(self.starts) - 1

    @property
    def lengths(self) -> NDArray[np.int64]:
        return self.starts[1:] - self.starts[:-1]

    @property
    def owners(self) -> Vertices:
        """The set that each entry of `members` belongs to."""
        return np.arange(self.size, dtype=np.int32).repeat(self.lengths)

    def row(self, number: int) -> Vertices:
        return self.members[self.starts[number] : self.starts[number + 1]]

    def pairs(self) -> tuple[Vertices, Vertices]:
        """Return the first and the second of every two members that share a set."""
        places = np.arange(len(self.members))
        ends = self.starts[1:].repeat(self.lengths)
        later = ends - places - 1
        seconds = (ends - later.cumsum()).repeat(later)
        seconds += np.arange(len(seconds))
        return self.members.repeat(later), self.members[seconds]

    def take(self, chosen: NDArray[np.int32] | NDArray[np.int64]) -> Sets:
        ends = self.starts[1:][chosen]
        lengths = ends - self.starts[chosen]
        places = (ends - lengths.cumsum()).repeat(lengths)
        places += np.arange(len(places))
        return Sets.of_lengths(lengths, self.members[places])

    def renamed(self, names: Vertices) -> Sets:
        return Sets(self.starts, names[self.members])

    def tolist(self) -> list[list[int]]:
        members = self.members.tolist()
        return [members[start:end] for start, end in pairwise(self.starts.tolist())]
