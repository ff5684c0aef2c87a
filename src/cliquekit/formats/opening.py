"""From a path to its bytes: unpacked, in UTF-8 or a one-byte code page, lines ending in LF."""

from __future__ import annotations

import codecs
import io
from collections.abc import Generator, Iterable, Iterator
from dataclasses import replace
from itertools import chain

from cliquekit.formats import limits
from cliquekit.formats.detect import is_binary
from cliquekit.formats.options import ReadOptions
from cliquekit.formats.source import Source
from cliquekit.formats.unpacking import STANDARD_INPUT, UnreadableError, unpacked_blocks

_WIDE_ENCODINGS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_READ = {
    b"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "a workbook; save the sheet as CSV",
    b"\x28\xb5\x2f\xfd": "a Zstandard file; unpack it first",
    b"%PDF-": "a PDF document, not a graph",
}


def display_name(path: str) -> str:
    return "standard input" if path == STANDARD_INPUT else path


class OpenFile:
    """A file of which only the `head` has been read. Take it either `whole` or in `pieces`."""

    def __init__(self, path: str, options: ReadOptions) -> None:
        self.head = Source(display_name(path), b"", options=options)
        self._blocks = self._read(path)
        self.head.data = next(self._blocks, b"")  # which also settles `head.binary`

    def close(self) -> None:
        self._blocks.close()

    def whole(self) -> Source:
        # Unlike bytes.join, this never holds the text twice.
        whole = io.BytesIO()
        for block in chain([self.head.data], self._blocks):
            whole.write(block)
            if whole.tell() > limits.MAX_BYTES:
                limit = f"the limit of {limits.MAX_BYTES:,} bytes"
                raise self.head.error(f"the file holds more than {limit}")
        return self.head.with_data(whole.getvalue())

    def pieces(self) -> Iterator[Source]:
        """Yield whole lines as they arrive."""
        waiting: list[bytes] = []
        start_line = 1
        for block in chain([self.head.data], self._blocks):
            lines, line_feed, rest = block.rpartition(b"\n")
            if line_feed:
                data, waiting = b"".join([*waiting, lines, line_feed]), []
                yield replace(self.head, data=data, start_line=start_line)
                start_line += data.count(b"\n")
            waiting.append(rest)
        yield replace(self.head, data=b"".join(waiting), start_line=start_line)

    def _read(self, path: str) -> Generator[bytes, None, None]:
        head, encoding = self.head, self.head.options.encoding
        try:
            rest = unpacked_blocks(path)
            first = next(rest, b"")
            head.binary = is_binary(head.with_data(first))
            if head.binary:
                yield from chain([first], rest)
                return
            blocks = _with_line_feeds(_as_text(first, rest, encoding))
            blocks = _without_first_lines(blocks, head.options.skip_lines or 0)
            # XML has no lines to speak of.
            yield from blocks if b"<graphml" in first else _with_short_lines(blocks)
            return
        except UnreadableError as error:
            cause = str(error)
        except UnicodeError:
            expected = encoding or "the encoding of its byte-order mark or first lines"
            cause = f"the text is damaged or cut off: it is not in {expected}"
        except IsADirectoryError:
            cause = "this is a directory, not a file"
        except OSError as error:
            cause = (error.strerror or str(error)).lower()
        except ValueError:
            cause = "this is not a valid file name"
        raise head.error(cause)


def _as_text(first: bytes, rest: Iterator[bytes], encoding: str | None) -> Iterator[bytes]:
    for magic, what in _NOT_READ.items():
        if first.startswith(magic):
            raise UnreadableError(f"this is {what}")
    if first.startswith(codecs.BOM_UTF8):
        first, encoding = first.removeprefix(codecs.BOM_UTF8), None
    elif mark := next(filter(first.startswith, _WIDE_ENCODINGS), None):
        encoding = _WIDE_ENCODINGS[mark]
    blocks: Iterable[bytes] = chain([first], rest)
    if encoding := encoding or _unmarked_utf16(first):
        blocks = map(str.encode, codecs.iterdecode(blocks, encoding))
    for block in blocks:
        if b"\0" in block:
            raise UnreadableError("the file holds zero bytes, so it is no text")
        yield block


def _unmarked_utf16(head: bytes) -> str | None:
    """In UTF-16, every other byte of digits, separators and Latin letters is zero."""
    even, odd = head[::2].count(0), head[1::2].count(0)
    if 16 * max(even, odd) > len(head) and 8 * min(even, odd) < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _with_line_feeds(blocks: Iterable[bytes]) -> Iterator[bytes]:
    split_pair = False
    for block in blocks:
        if split_pair:
            block = block.removeprefix(b"\n")
        split_pair = block.endswith(b"\r")
        yield block.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in block else block


def _without_first_lines(blocks: Iterable[bytes], count: int) -> Iterator[bytes]:
    """Their line feeds stay, so that the other lines keep their numbers."""
    for block in blocks:
        if count:
            lines = block.split(b"\n", min(count, len(block)))
            count -= len(lines) - 1
            block = b"\n" * (len(lines) - 1) + (b"" if count else lines[-1])
        yield block


def _with_short_lines(blocks: Iterable[bytes]) -> Iterator[bytes]:
    length = 0
    for block in blocks:
        first_end = block.find(b"\n")
        length += len(block) if first_end < 0 else first_end
        if length > limits.MAX_LINE_BYTES:
            raise UnreadableError(
                f"a line is longer than the limit of {limits.MAX_LINE_BYTES:,} bytes"
            )
        if first_end >= 0:
            length = len(block) - block.rfind(b"\n") - 1
        yield block
