"""Numbers as spreadsheets write them: `0.7`, `0,7`, `70%`, `1 234,5`, `1,234.5`."""

from __future__ import annotations

import re

MISSING = frozenset(["", "-", "–", ".", "?", "na", "n/a", "#n/a", "nan", "null", "none"])

_PLAIN = r"(?ai)[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf|infinity)"
_GROUP_MARKS = {".": ", '\u2019\xa0\u202f", ",": ". '\u2019\xa0\u202f"}  # for each decimal mark


def number_or_none(word: str, mark: str | None = None) -> int | float | None:
    """Read a number with this decimal mark. By default a lone point or comma is that mark."""
    if mark is None:
        first, second = ",." if word.count(",") == 1 and "." not in word else ".,"
        number = number_or_none(word, first)
        return number_or_none(word, second) if number is None else number
    percent = word.endswith("%")
    word = word.removesuffix("%").rstrip().replace("−", "-")
    if len(word) > 4 and _is_grouped(word, mark):
        word = "".join(c for c in word if c in "+-0123456789" or c == mark)
    elif mark == "," and "." in word:
        return None
    word = word.replace(mark, ".")
    if len(word) > 400 or not re.fullmatch(_PLAIN, word):
        return None
    if percent:  # shifting the point rounds once, and dividing would round twice
        return float(f"{word}e-2") if word[-1].isdigit() and "e" not in word.lower() else None
    return int(word) if word.lstrip("+-").isdigit() and len(word) < 300 else float(word)


def _is_grouped(word: str, mark: str) -> bool:
    groups = _GROUP_MARKS[mark]
    if not any(group in word for group in groups) or word.startswith("0"):
        return False
    return bool(
        re.fullmatch(rf"(?a)[+-]?[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+(?:[{mark}]\d*)?", word)
    )
