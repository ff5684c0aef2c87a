"""The bytes of a file or of standard input, unpacked, in blocks."""

from __future__ import annotations

import io
import re
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from importlib import import_module
from pathlib import Path
from typing import Any

from cliquekit.formats import limits

STANDARD_INPUT = "-"
PACKERS = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}  # the module for each extension

_HEAD = 512  # enough to tell the encoding, and little to wait for on a pipe
_BLOCK = 1 << 20  # Ctrl-C is noticed between blocks
_PACKED = re.compile(rb"(?P<gzip>\x1f\x8b)|(?P<bz2>BZh[1-9](1AY&SY|\x17rE8P))|(?P<lzma>\xfd7zXZ)")
_PACKER_NAMES = {"gzip": "gzip", "bz2": "bzip2", "lzma": "xz"}


class UnreadableError(Exception):
    """Why a file cannot be read. The caller adds the name of the file."""


class _CountingReader(io.RawIOBase):
    """A file whose first bytes have been read already. It counts what is taken from it."""

    def __init__(self, head: bytes, file: Any) -> None:
        self._head, self._file = io.BytesIO(head), file
        self.taken = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        count: int = self._head.readinto(buffer) or self._file.readinto1(buffer)
        self.taken += count
        return count


def unpacked_blocks(path: str) -> Iterator[bytes]:
    if path == STANDARD_INPUT and not hasattr(sys.stdin, "buffer"):
        raise UnreadableError("it is closed")
    file: Any
    with nullcontext(sys.stdin.buffer) if path == STANDARD_INPUT else Path(path).open("rb") as file:
        head = file.read(_HEAD)
        if packed := _PACKED.match(head):
            yield from _unpacked(_CountingReader(head, file), str(packed.lastgroup))
            return
        yield head
        if len(head) == _HEAD:  # a terminal would wait for a second end of input
            yield from iter(lambda: file.read1(_BLOCK), b"")


def _unpacked(packed: _CountingReader, module: str) -> Iterator[bytes]:
    import lzma
    import zlib

    name, total = _PACKER_NAMES[module], 0
    try:
        with import_module(module).open(io.BufferedReader(packed)) as file:
            while block := file.read(_BLOCK if total else _HEAD):
                total += len(block)
                if total > max(limits.FREE_EXPANSION_BYTES, limits.MAX_EXPANSION * packed.taken):
                    raise UnreadableError(
                        f"the {name} data unpacks to more than the limit of {limits.MAX_EXPANSION} "
                        "times its size; if it is no compression bomb, unpack it first"
                    )
                yield block
    except EOFError:
        raise UnreadableError(f"the {name} data is cut off") from None
    except (OSError, zlib.error, lzma.LZMAError) as error:
        raise UnreadableError(f"the {name} data is damaged ({error})") from None
