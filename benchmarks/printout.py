"""The Markdown tables that benchmarks print."""

import sys
from collections.abc import Iterable, Sequence
from statistics import geometric_mean

from benchmarks.timing import Timing, fastest


class Printout:
    """Prints as the benchmark runs, and keeps the rows and the answers that cannot both be true."""

    def __init__(self) -> None:
        self.titles: Sequence[object] = ()
        self.rows: list[Sequence[object]] = []
        self.contradictions: list[str] = []

    def note(self, text: str) -> None:
        print(f"\n{text}", flush=True)

    def header(self, *titles: object) -> None:
        self.titles = titles
        print()
        _print_cells(titles)
        _print_cells(["---"] * len(titles))

    def row(self, *cells: object) -> None:
        """A float is shown with three digits, and None as an empty cell."""
        self.rows.append(cells)
        _print_cells(cells)

    def summarize(self, ratios: Sequence[float], title: str = "Ratio") -> None:
        if ratios:
            mean = geometric_mean(ratios)
            self.note(
                f"{title} (n = {len(ratios)}): geometric mean {mean:.2f}, worst {min(ratios):.2f}"
            )

    def contradict(self, name: str, complaint: str) -> None:
        self.contradictions.append(f"{name}: {complaint}")
        print(self.contradictions[-1], file=sys.stderr)

    def expect_agreement(self, name: str, timings: Iterable[Timing]) -> None:
        answers = [timing.answer for timing in timings]
        if len(set(answers) - {None}) > 1:
            self.contradict(name, f"the answers differ: {answers}")


class PeerTable:
    """Our time beside the peers', with the ratio to the fastest of them."""

    def __init__(self, out: Printout, answer: str, peers: Sequence[str]) -> None:
        self._out, self._peers = out, peers
        self._ratios: list[list[float]] = []  # for each graph that counts, to each peer
        out.header("graph", answer, "cliquekit", *peers, "ratio")

    def add(
        self, name: str, answer: object, own: Timing, theirs: Sequence[Timing], counts: bool = True
    ) -> None:
        """Only a graph that `counts` enters the means."""
        self._out.expect_agreement(name, [own, *theirs])
        ratio = fastest(theirs).seconds / own.seconds
        self._out.row(name, answer, own, *theirs, ratio if counts else f"({ratio:.3g})")
        if counts:
            self._ratios.append([timing.seconds / own.seconds for timing in theirs])

    def summarize(self) -> None:
        for place, peer in enumerate(self._peers):
            self._out.summarize([ratios[place] for ratios in self._ratios], f"Beside {peer}")
        if len(self._peers) > 1:
            self._out.summarize(list(map(min, self._ratios)), "Beside the fastest on each graph")


def _print_cells(cells: Sequence[object]) -> None:
    print("|", " | ".join(map(_shown, cells)), "|", flush=True)


def _shown(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.3g}" if cell < 1000 else f"{cell:.0f}"
    return "" if cell is None else str(cell)
