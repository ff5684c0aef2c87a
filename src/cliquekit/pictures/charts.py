"""Plots of a density profile and of a comparison of solvers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.ticker import MaxNLocator, NullFormatter, StrMethodFormatter

from cliquekit.errors import InputError
from cliquekit.graph.core import counted, pairs
from cliquekit.pictures import canvas

_MOST_GRAPHS = 8
_STATUS_LOOKS = {
    "optimal": canvas.dot(canvas.ACCENT),
    "feasible": canvas.dot("white") | {"mec": canvas.ACCENT, "mew": 1.2},
}
_BOUNDS_LOOK: dict[str, Any] = {"color": canvas.FAINT, "lw": 3, "solid_capstyle": "butt"}


def chart(record: Mapping[str, Any]) -> canvas.Picture:
    try:
        return _profile(record["entries"]) if "entries" in record else _comparison(record)
    except (KeyError, TypeError, ValueError, OverflowError, AttributeError) as error:
        raise InputError(f"this is no whole profile or comparison ({error!r:.80})") from None


def _profile(entries: Sequence[Mapping[str, Any]]) -> canvas.Picture:
    sizes, edges, bounds = (
        [int(x[key]) for x in entries] for key in ("size", "edges", "upper_bound")
    )
    proved = sum(found == bound for found, bound in zip(edges, bounds, strict=True))
    figure = canvas.Picture(f"Density profile: {proved} of {len(sizes)} sizes proved", 8, 6)
    upper, lower = figure.subplots(2, sharex=True)
    densities = [list(map(_density, sizes, counts)) for counts in (edges, bounds)]
    dot_size = 4 if len(sizes) < 60 else 2
    panels = {"edges": (upper, edges, bounds), "density": (lower, *densities)}
    for name, (axes, found, most) in panels.items():
        axes.plot(sizes, found, "o-", color=canvas.ACCENT, ms=dot_size, label="best set found")
        if proved < len(sizes):
            axes.fill_between(
                sizes, found, most, color=canvas.ACCENT, alpha=0.15, lw=0, label="not ruled out"
            )
        axes.set_ylabel(name)
        axes.set_ylim(bottom=0)
        axes.grid(color=canvas.PALE)
    upper.legend(loc="upper left")
    upper.yaxis.set_major_locator(MaxNLocator(integer=True))
    lower.xaxis.set_major_locator(MaxNLocator(integer=True))
    lower.set_xlabel("vertices")
    figure.caption("The largest μ-clique has the last size whose density is at least μ.")
    return figure


def _density(size: int, edges: int) -> float:
    return edges / pairs(size) if size > 1 else 1


def _comparison(record: Mapping[str, Any]) -> canvas.Picture:
    runs: dict[str, dict[str, list[Mapping[str, Any]]]] = {}
    for row in record["rows"]:
        runs.setdefault(row["graph"], {}).setdefault(row["solver"], []).append(row)
    if not runs:
        raise ValueError("no run")
    shown = list(runs)[:_MOST_GRAPHS]
    heights = [0.9 + 0.28 * len(runs[name]) for name in shown]
    faults = len(record["faults"])
    verdict = f"{counted(faults, 'fault')} found" if faults else "no contradiction"
    figure = canvas.Picture(
        f"{record['problem']}: solvers compared, {verdict}", 9.5, 1.2 + sum(heights)
    )
    grid = figure.subplots(len(shown), 2, squeeze=False, sharey="row", height_ratios=heights)
    for name, (values, times) in zip(shown, grid, strict=True):
        values.set_title(canvas.plain(name[-60:], 60), loc="left", size=9, weight="bold")
        _runs(values, times, runs[name])
    grid[-1][0].set_xlabel("value")
    grid[-1][1].set_xlabel("seconds")
    figure.key(
        {
            "proved": _STATUS_LOOKS["optimal"],
            "not proved": _STATUS_LOOKS["feasible"],
            "bounds": _BOUNDS_LOOK,
        }
    )
    more = f"The first {len(shown)} of {len(runs)} graphs." * (len(shown) < len(runs))
    figure.caption("A dot for each run.", more)
    return figure


def _runs(values: Any, times: Any, by_solver: Mapping[str, list[Mapping[str, Any]]]) -> None:
    for place, rows in enumerate(by_solver.values()):
        for number, row in enumerate(rows):
            y = place + 0.6 * ((number + 0.5) / len(rows) - 0.5)
            look = _STATUS_LOOKS.get(row["status"], canvas.dot(canvas.PALE)) | {"ms": 6}
            if row["value"] is not None:
                bounds = [float(row[key]) for key in ("lower_bound", "upper_bound")]
                values.plot(bounds, [y, y], **_BOUNDS_LOOK)
                values.plot(float(row["value"]), y, **look)
            if row["seconds"]:
                times.plot(float(row["seconds"]), y, **look)
        if lacking := sorted({row["status"] for row in rows if row["value"] is None}):
            color = canvas.ALERT if "wrong" in lacking else canvas.MUTED
            words, across = canvas.plain(", ".join(lacking), 40), values.get_yaxis_transform()
            values.text(0.02, place, words, va="center", color=color, transform=across)
    values.set_yticks(range(len(by_solver)), [canvas.plain(name, 30) for name in by_solver])
    values.set_ylim(len(by_solver) - 0.5, -0.5)
    low, high = values.get_xlim()
    values.set_xlim(min(low, (low + high) / 2 - 1.2), max(high, (low + high) / 2 + 1.2))
    values.xaxis.set_major_locator(MaxNLocator(6, integer=True))
    values.ticklabel_format(axis="x", useOffset=False)
    seconds = [line.get_xdata()[0] for line in times.lines] or [1]
    times.set_xlim(min(seconds) / 4, max(seconds) * 4)
    times.set_xscale("log")
    times.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    times.xaxis.set_minor_formatter(NullFormatter())
    for axes in (values, times):
        axes.grid(color=canvas.PALE)
