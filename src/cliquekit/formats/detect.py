"""Which format a file has. The registry has the signs of each, and this decides among them."""

import re
from typing import NamedTuple

from cliquekit.formats.registry import FORMATS, Format, Sign, readable
from cliquekit.formats.source import Doubt, Source

_FALLBACK = "edgelist"


class Verdict(NamedTuple):
    format: str
    rival: str | None = None  # the other format that the file may have, if this is a guess


def is_binary(head: Source) -> bool:
    """Judge by the first raw bytes whether the file must be kept from being decoded as text."""
    if head.options.format:
        return readable()[head.options.format].binary
    return any(format.recognize(head) for format in FORMATS if format.binary)


def stream_format(head: Source) -> str | None:
    """Judge by the first bytes alone whether this is a stream, since that may have no end."""
    if named := head.options.format:
        return named if readable()[named].stream else None
    streams = (format for format in FORMATS if format.stream and not head.binary)
    return next((f.name for f in streams if head.suffix in f.claims or f.recognize(head)), None)


def detect(source: Source) -> Verdict:
    """Let a strong sign decide, else an option for columns, else the suffix, else a weak sign."""
    options = source.options
    if options.format:
        return Verdict(options.format)
    candidates = [f for f in FORMATS if f.binary == source.binary and not f.stream]
    candidates.sort(key=lambda format: format.sign)
    if verdict := _first_fit([f for f in candidates if f.sign <= Sign.KEYWORDS], source):
        return verdict
    if source.opening.startswith((b"{", b"[")) and re.match(rb'\{\s*"|\[\s*[\[{]', source.opening):
        raise source.error("this is JSON, not a graph; is it a result, given in the graph's place?")
    if options.columns or any(column for column, _ in options.threshold):
        return Verdict(_FALLBACK)
    # A file that is too damaged to be recognized should still get its own reader's error.
    for format in FORMATS:
        if source.suffix in format.claims and not format.stream:
            return Verdict(format.name)
    weak = [format for format in candidates if format.sign > Sign.KEYWORDS]
    return _first_fit(weak, source) or Verdict(_FALLBACK)


def _first_fit(formats: list[Format], source: Source) -> Verdict | None:
    for format in formats:
        fit = format.recognize(source)
        if fit is Doubt.UNLIKELY:
            return Verdict(_FALLBACK, format.name)
        if fit:
            return Verdict(format.name, _FALLBACK if fit is Doubt.LIKELY else None)
    return None
