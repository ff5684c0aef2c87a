"""Writes the model of a problem for another solver, with a map from variables to labels."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from cliquekit.errors import InputError
from cliquekit.formats.output import write_whole
from cliquekit.graph.bipartite import SIDES
from cliquekit.models.open.files import lp_text, mps_text
from cliquekit.models.open.model import Objective
from cliquekit.models.open.variables import vertex_names
from cliquekit.models.solvers.formulation import Formulation
from cliquekit.problems.base import Problem
from cliquekit.tools.formulate import formulate_now, model_options

_WRITERS = {".lp": lp_text, ".mps": mps_text}


def require_known_kind(path: Path) -> None:
    if path.suffix.lower() not in _WRITERS:
        raise InputError(f"{path}: a model's file ends in {' or '.join(_WRITERS)}")


def export_model(
    problem: Problem, path: Path, map_path: Path, complete: bool, parts: int | None
) -> dict[str, Any]:
    """Write both files, and return the map."""
    options = model_options(problem, parts, break_symmetry=not complete, fewest=not complete)
    formulation = formulate_now(problem, options)
    writer, names = _WRITERS[path.suffix.lower()], formulation.names()
    objective = Objective(formulation.objective, 0, problem._minimize)
    record = {
        "format": 1,
        "problem": problem.name,
        "options": problem._options(),
        "sign": -1 if writer is mps_text and not problem._minimize else 1,
        "columns": len(names),
        "variables": {names[v]: meaning for v, meaning in _meanings(problem, formulation).items()},
    }
    write_whole(path, writer(formulation.model, objective, names), "model")
    write_whole(map_path, [json.dumps(record) + "\n"], "map")
    return record


def _meanings(problem: Problem, formulation: Formulation) -> dict[int, dict[str, Any]]:
    labels, meanings = vertex_names(problem), dict[int, dict[str, Any]]()
    for (vertex, *place), variable in formulation.x.items():
        words = [labels[vertex], *place[:1], *(SIDES[side] for side in place[1:])]
        meanings[variable] = dict(zip(("vertex", "part", "side"), words, strict=False))
    meanings |= {v: {"edge": [labels[a], labels[b]]} for (a, b), v in formulation.y.items()}
    return meanings | {variable: {"used": k} for k, variable in enumerate(formulation.used)}
