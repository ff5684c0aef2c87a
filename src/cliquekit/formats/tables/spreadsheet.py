"""Cells that a spreadsheet shows as the text they are."""

from __future__ import annotations

import re
from collections.abc import Iterable

# A leading apostrophe marks text. One that a label has of its own gets a second.
_FORMULA = re.compile(r"'*[=+\-@]|\s")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")
_NEEDS_QUOTES = re.compile(r'[",;|\t\r\n]|^[#%]')


def cell(value: object) -> str:
    """Return a cell for any separator. No text becomes a formula, and None is empty."""
    if value is None or isinstance(value, int | float):
        return "" if value is None else str(value)
    text = str(value)
    if _FORMULA.match(text) and not _NEGATIVE_NUMBER.fullmatch(text):
        text = f"'{text}"
    return in_quotes(text) if _NEEDS_QUOTES.search(text) else text


def in_quotes(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def row(values: Iterable[object], separator: str = ",") -> str:
    return separator.join(map(cell, values)) + "\n"


def byte_order_mark(texts: Iterable[str]) -> str:
    """Excel takes a file without one for Windows-1252. Other programs prefer none."""
    return "" if all(map(str.isascii, texts)) else "\ufeff"
