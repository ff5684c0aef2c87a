from enum import Enum

import numpy as np
from numpy.typing import NDArray

from cliquekit._stubs.clique import (
    VectorPath,
)
from cliquekit._stubs.core import Control, _Vertices
from cliquekit._stubs.graph import Adjacency
from cliquekit._stubs.sets import _Sets

class Conflicts:
    def __init__(self, graph: Adjacency, cliques: bool, /) -> None: ...
    @property
    def graph(self) -> Adjacency: ...
    @property
    def cliques(self) -> bool: ...

def dsatur(conflicts: Conflicts, control: Control, /) -> _Vertices: ...
def first_fit(conflicts: Conflicts, start: _Vertices, order: _Vertices, /) -> _Vertices: ...
def conditioned_first_fit(
    conflicts: Conflicts,
    apart: _Sets,
    sizes: _Vertices,
    most: int,
    start: _Vertices,
    order: _Vertices,
    /,
) -> _Vertices: ...
def cut_to_size(
    parts: _Vertices, sizes: _Vertices, most: int, order: _Vertices, /
) -> _Vertices: ...
def iterated_greedy(
    conflicts: Conflicts,
    start: _Vertices,
    goal: int,
    work: int,
    seed: int,
    threads: int,
    control: Control,
    /,
) -> _Vertices: ...
def take_maximum_cliques(
    graph: Adjacency, threads: int, path: VectorPath, control: Control, /
) -> _Vertices: ...
def maximum_matching(graph: Adjacency, control: Control, /) -> _Vertices: ...
def clique_size_bounds(graph: Adjacency, work: int, control: Control, /) -> _Vertices: ...
def removable_for_coloring(graph: Adjacency, least: int, control: Control, /) -> _Vertices: ...
def reduce_clique_partition(
    graph: Adjacency, rules: int, control: Control, /
) -> PartitionKernel: ...
def heavy_parts(
    conflicts: Conflicts,
    weights: NDArray[np.int64],
    least: int,
    limit: int,
    work: int,
    control: Control,
    /,
) -> tuple[NDArray[np.int64], _Vertices] | None: ...

class PartitionKernel:
    @property
    def graph(self) -> Adjacency: ...
    @property
    def offset(self) -> int: ...
    def lift(self, solution: _Vertices, /) -> _Vertices: ...

class Breeding(Enum):
    single = 0
    duet = 1
    macol = 2

class Evolution:
    def __init__(
        self,
        conflicts: Conflicts,
        count: int,
        start: _Vertices,
        breeding: Breeding,
        population: int,
        depth: int,
        seed: int,
        /,
    ) -> None: ...
    def run(self, control: Control, threads: int, work: int, /) -> None: ...
    def solution(self) -> _Vertices: ...
    def spent(self) -> int: ...
    def moves(self) -> int: ...

class Eviction:
    def __init__(self, conflicts: Conflicts, start: _Vertices, seed: int, /) -> None: ...
    def run(self, control: Control, threads: int, goal: int, work: int, /) -> None: ...
    def solution(self) -> _Vertices: ...

class ColoringSearch:
    def __init__(
        self, conflicts: Conflicts, count: int, clique: _Vertices, control: Control, /
    ) -> None: ...
    def run(self, control: Control, threads: int, work: int, /) -> None: ...
    def solution(self) -> _Vertices: ...
    def refuted(self) -> bool: ...
    def spent(self) -> int: ...
    def nodes(self) -> int: ...
