"""The table's entries for the clique algorithms of the literature that take any graph."""

from __future__ import annotations

from cliquekit.problems import Clique, Problem
from cliquekit.problems.algorithm import BUDGETED, Algorithm, Parameter, Positive, deferred

_CLIQUE = (Clique.name,)
_STEPS = Parameter("steps", "the moves on each thread; by default 2 million, or the time limit")
_MCS = (
    Parameter("start", "the heuristic that gives a first clique; by default none", ("none", "kls")),
    Parameter(
        "representation",
        "how the graph is held; all give the same nodes",
        ("auto", "matrix", "lists", "complement-lists"),
    ),
)
_RAMSEY_RATIO = deferred("combinatorial.named.boppana_halldorsson", "ratio")


def refuse_weights(problem: Problem) -> str | None:
    reason = "counts vertices and knows no weights; drop --weighted, or use the backend auto"
    return reason if problem._options().get("weighted") else None


def _search(
    name: str, summary: str, authors: str, running_time: str, parameters: tuple[Parameter, ...] = ()
) -> Algorithm:
    return Algorithm(
        name,
        "combinatorial",
        _CLIQUE,
        deferred("combinatorial.named.searches", name.replace("-", "_")),
        exact=True,
        summary=summary,
        parameters=parameters,
        refusal=refuse_weights,
        authors=authors,
        running_time=running_time,
    )


ALGORITHMS = [
    _search(
        "naive",
        "depth-first search that prunes only when too few candidates are left",
        "Carraghan and Pardalos",
        "O*(2^n)",
    ),
    _search(
        "mcq",
        "branch and bound with a greedy colouring as bound and order",
        "Tomita and Seki",
        "O*(2^n)",
    ),
    _search(
        "mcs",
        "MCQ with re-colouring, and a fixed order that starts from least degrees",
        "Tomita, Sutani, Higashi, Takahashi and Wakatsuki",
        "O*(2^n); the search state takes O(n·ω) memory",
        _MCS,
    ),
    _search(
        "mcs-low-memory",
        "MCS that stores only what each level removed, and colours anew for each branch",
        "Obata",
        "O*(2^n), about twice that of mcs; the search state takes O(n) memory",
        _MCS,
    ),
    _search(
        "min-degree-branching",
        "branches on a vertex of least degree until only paths and cycles of edges are missing",
        "after Tarjan and Trojanowski, as in Täubig's lectures",
        "O*(1.3803^n)",
    ),
    Algorithm(
        "dls-mc",
        "heuristic",
        _CLIQUE,
        deferred("combinatorial.named.walks", "dls_mc"),
        exact=False,
        summary="dynamic local search: adds and swaps the vertices of least penalty",
        parameters=(
            Parameter(
                "penalty_delay",
                "the rounds between decreases of the penalties; by default 1, which leaves none",
                limits=(1, 2**31 - 1),
            ),
            _STEPS,
        ),
        refusal=refuse_weights,
        authors="Pullan and Hoos",
        running_time=BUDGETED,
    ),
    Algorithm(
        "kls",
        "heuristic",
        _CLIQUE,
        deferred("combinatorial.named.walks", "kls"),
        exact=False,
        summary="k-opt local search: chains of adds and drops, from one vertex after another",
        parameters=(Parameter("starts", "the starts on each thread, in place of steps"), _STEPS),
        refusal=refuse_weights,
        authors="Katayama, Hamamoto and Narihisa",
        running_time=BUDGETED,
    ),
    Algorithm(
        "boppana-halldorsson",
        "heuristic",
        _CLIQUE,
        deferred("combinatorial.named.boppana_halldorsson", "boppana_halldorsson"),
        exact=False,
        summary="finds a clique and an independent set after Ramsey, removes the set, and repeats",
        refusal=refuse_weights,
        one_pass=True,
        ratio=_RAMSEY_RATIO,
        authors="Boppana and Halldórsson",
        guarantee="within a factor O(n / log² n)",
        running_time="O(n·(n + m))",
    ),
    Algorithm(
        "feige",
        "heuristic",
        _CLIQUE,
        deferred("combinatorial.named.feige", "feige"),
        exact=False,
        summary="phases that grow a clique or remove a poor subgraph; then boppana-halldorsson",
        parameters=(
            Positive("k", "a clique is assumed to have n/k vertices; by default each power of two"),
            Positive("t", "the vertices added at a time; by default log n / log log n"),
        ),
        refusal=refuse_weights,
        one_pass=True,
        ratio=_RAMSEY_RATIO,
        authors="Feige",
        guarantee="within a factor O(n·(log log n)³ / log³ n), "
        "and O(n·(log log n)² / log³ n) if ω ≤ n / log n",
        running_time="C(2kt, t) times a polynomial, which is one too for the default k and t",
    ),
]
