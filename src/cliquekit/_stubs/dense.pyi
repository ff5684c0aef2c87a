from enum import Enum

import numpy as np
from numpy.typing import NDArray

from cliquekit._stubs.clique import Budget, VectorPath
from cliquekit._stubs.core import Backlog, Control, _Vertices
from cliquekit._stubs.graph import Adjacency

class RankedGraph(Adjacency):
    @staticmethod
    def of(graph: Adjacency, control: Control, /) -> RankedGraph: ...
    @property
    def names(self) -> _Vertices: ...
    @property
    def cores(self) -> _Vertices: ...
    def core_size(self, degree: int, /) -> int: ...
    def load_bounds(self, top: int, passes: int, control: Control, /) -> NDArray[np.int64]: ...

class SwapSearch:
    def __init__(self, graph: RankedGraph, top: int, seed: int, control: Control, /) -> None: ...
    def run(
        self, control: Control, threads: int, size: int, connected: bool, goal: int, work: int, /
    ) -> None: ...
    def offer(self, vertices: _Vertices, control: Control, /) -> None: ...
    def edges(self, size: int, connected: bool, /) -> int: ...
    def all_edges(self, connected: bool, /) -> NDArray[np.int64]: ...
    def witness(self, size: int, connected: bool, /) -> _Vertices: ...

class DenseEnd(Enum):
    complete = 0
    cut_short = 1
    too_large = 2

def densest_set(
    graph: RankedGraph,
    smaller_bounds: NDArray[np.int64],
    connected: bool,
    rules: int,
    floor: int,
    goal: int,
    work: int,
    threads: int,
    path: VectorPath,
    control: Control,
    passed: int,
    /,
) -> tuple[DenseEnd, _Vertices, int, int, int]: ...
def splits_by_roots(smaller_bounds: NDArray[np.int64], edges: int, /) -> bool: ...
def densest_anchored_set(
    graph: RankedGraph,
    smaller_bounds: NDArray[np.int64],
    connected: bool,
    rules: int,
    anchors: _Vertices,
    anchored_bound: int,
    floor: int,
    goal: int,
    work: int,
    threads: int,
    path: VectorPath,
    control: Control,
    /,
) -> tuple[DenseEnd, _Vertices, int, int]: ...
def rank_graph(graph: Adjacency, order: _Vertices, control: Control, /) -> RankedGraph: ...
def advance_dense(
    graph: RankedGraph,
    smaller_bounds: NDArray[np.int64],
    connected: bool,
    backlog: Backlog,
    budget: Budget,
    control: Control,
    /,
) -> tuple[_Vertices, int, int, int]: ...
