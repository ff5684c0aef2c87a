"""Graphs and algorithms in words."""

from __future__ import annotations

from cliquekit.combinatorial.listing.algorithms import Enumerator
from cliquekit.graph.core import counted
from cliquekit.graph.parameters import Parameters
from cliquekit.problems.algorithm import Algorithm
from cliquekit.terminal.text import table


def describe_parameters(found: Parameters) -> str:
    return table(
        {
            "vertices": f"{found.vertices:,}" + (", with weights" if found.weighted else ""),
            "edges": f"{found.edges:,}",
            "density": f"{found.density:.4g}",
            "degrees": f"{found.min_degree} to {found.max_degree}, mean {found.mean_degree:.2f}",
            "degeneracy": f"{found.degeneracy:,}",
            "h-index": f"{found.h_index:,}",
            "components": f"{found.components:,}, the largest with "
            + counted(found.largest_component, "vertex", "vertices"),
            "classes": ", ".join(found.classes) or "none recognised",
        }
    )


def describe_algorithm(algorithm: Algorithm) -> str:
    facts = {
        "problems": ", ".join(algorithm.problems),
        "authors": algorithm.authors,
        "guarantee": algorithm.promise,
        "running time": algorithm.cost,
        "parameters": "" if algorithm.parameters else "none",
        **{f"--param {p.name}={p.accepts()}": p.meaning for p in algorithm.parameters},
    }
    return _entry(f"{algorithm.name} (backend {algorithm.backend})", algorithm.summary, facts)


def describe_enumerator(entry: Enumerator) -> str:
    facts = {
        "authors": entry.authors,
        "guarantee": entry.guarantee,
        "running time": entry.running_time,
        "parameters": "none",
    }
    return _entry(f"{entry.name} (command {entry.command})", entry.summary, facts)


def _entry(title: str, summary: str, facts: dict[str, str]) -> str:
    lines = (f"{name}: {words}" for name, words in facts.items() if words)
    return "\n    ".join([title, summary, *lines])
