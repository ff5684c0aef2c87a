"""The figure, its colours and its text."""

from __future__ import annotations

import io
import warnings
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.lines import Line2D

from cliquekit.formats.output import replacing

INK, MUTED, FAINT, PALE = "#1f2933", "#616e7c", "#c3cbd3", "#eef1f4"
ACCENT, ALERT = "#1f77b4", "#d62728"

_COLORS = [matplotlib.colormaps["tab20"](i)[:3] for i in (*range(0, 20, 2), *range(1, 20, 2))]
del _COLORS[17], _COLORS[7]  # grey is for what belongs to no part
_SHAPES = "osD^vph<>X"
_LONGEST_LABEL = 22
_STYLE: Any = {
    "font.size": 9,
    "svg.fonttype": "none",  # labels stay text that can be searched
    "svg.hashsalt": "cliquekit",
    "text.parse_math": False,
    "text.usetex": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.use_mathtext": False,
    "legend.frameon": False,
}


def style() -> AbstractContextManager[None]:
    return matplotlib.rc_context(_STYLE)


class Picture(Figure):
    """A figure that pyplot does not keep, and that a notebook shows all the same."""

    def __init__(self, title: str, width: float = 8, height: float = 7) -> None:
        super().__init__(
            (width, height), layout=ConstrainedLayoutEngine(w_pad=0.1, h_pad=0.1), facecolor="white"
        )
        self.suptitle(plain(title, 110), x=0.015, ha="left", size=12, weight="bold", color=INK)

    def caption(self, *sentences: str) -> None:
        words = " ".join(filter(None, sentences))
        self.supxlabel(words, x=0.015, ha="left", size=8.5, color=MUTED, wrap=True)

    def key(self, entries: dict[str, dict[str, Any]]) -> None:
        """Add a legend. Each entry has the properties of a line."""
        if entries:
            handles = [Line2D([], [], **look) for look in entries.values()]
            self.axes[-1].legend(
                handles, list(entries), loc="upper left", bbox_to_anchor=(1, 1), fontsize=8
            )

    def save(self, path: Path) -> list[str]:
        """Return notes on what could not be shown."""
        kind = path.suffix.lower()[1:]
        data, lacking = self._rendered(kind)
        with replacing(path, "picture") as file:
            file.write(data)
        note = "the font lacks some letters of the labels; SVG keeps them"
        return [note] if lacking and kind != "svg" else []

    def _rendered(self, kind: str) -> tuple[bytes, bool]:
        undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
        with style(), warnings.catch_warnings(record=True, action="always") as caught:
            self.savefig(data := io.BytesIO(), format=kind, dpi=130, metadata=undated)
        return data.getvalue(), any("Glyph" in str(warning.message) for warning in caught)

    def _repr_png_(self) -> bytes:
        return self._rendered("png")[0]


def plain(words: object, longest: int = _LONGEST_LABEL) -> str:
    """Spell out control characters, which XML forbids, and cut what is too long."""
    text = "".join(c if c.isprintable() else repr(c)[1:-1] for c in str(words)[: longest + 1])
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def color(rank: int) -> tuple[float, ...]:
    return tuple(_COLORS[rank % len(_COLORS)])


def shape(rank: int) -> str:
    """Once the colours are used up, shapes tell the parts apart."""
    return _SHAPES[rank // len(_COLORS) % len(_SHAPES)]


def ink_on(background: Any) -> str:
    red, green, blue = to_rgb(background)
    return "white" if 0.3 * red + 0.59 * green + 0.11 * blue < 0.55 else INK


def dot(fill: Any, marker: str = "o", size: float = 8) -> dict[str, Any]:
    return {"marker": marker, "ls": "", "mfc": fill, "mec": MUTED, "mew": 0.5, "ms": size}
