"""Standard output and error that cannot fail, so that a command always ends its work."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from typing import Any, TextIO

_MOST_UNFLUSHED = 4096  # pieces


class GuardedStream:
    """A text stream that notes its first failure and drops the rest.

    If the reader has only left, nothing is missed. Otherwise what could not be written goes to the
    `spare` stream, so that a full disk does not cost the result.
    """

    def __init__(self, stream: TextIO | None, spare: GuardedStream | None = None) -> None:
        self._stream = stream or open(os.devnull, "w")  # noqa: PTH123, SIM115
        self._spare, self._unflushed = spare, list[str]()
        self.failure: OSError | None = None

    def write(self, text: str) -> int:
        if not isinstance(text, str):  # by which Click tells a text stream
            raise TypeError(f"expected text, not {type(text).__name__}")
        self._unflushed.append(text)
        if self.failure is None:
            try:  # which is much cheaper than `watching`
                self._stream.write(text)
            except OSError as error:
                self._fail(error)
        if len(self._unflushed) > _MOST_UNFLUSHED:
            self.flush()
        return len(text)

    def writelines(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.write(line)

    def flush(self) -> None:
        with self.watching():
            if self.failure is None:
                self._stream.flush()
        if self.is_broken() and self._spare is not None:
            self._spare.write("".join(self._unflushed))
        self._unflushed.clear()

    def is_broken(self) -> bool:
        return self.failure is not None and not isinstance(self.failure, ConnectionError)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    @contextmanager
    def watching(self) -> Iterator[None]:
        """Take an `OSError` in the block for a failure of this stream."""
        try:
            yield
        except OSError as error:
            self._fail(error)

    def _fail(self, error: OSError) -> None:
        self.failure = self.failure or error
        # Python would flush the stream once more at exit, and complain.
        with suppress(OSError), open(os.devnull, "w") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), self._stream.fileno())


@contextmanager
def guarded_streams() -> Iterator[GuardedStream]:
    """Guard both for the length of a command, and give standard output."""
    before = sys.stdout, sys.stderr
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # for labels that the locale lacks
    errors = GuardedStream(sys.stderr)
    output = GuardedStream(sys.stdout, errors)
    sys.stdout, sys.stderr = output, errors
    try:
        yield output
    finally:
        output.flush()
        errors.flush()
        sys.stdout, sys.stderr = before


def writing_bytes() -> AbstractContextManager[None]:
    """Guard a block that writes to the buffer of standard output."""
    return sys.stdout.watching() if isinstance(sys.stdout, GuardedStream) else nullcontext()


def output_is_lost() -> bool:
    """Tell whether standard output has failed, so that work which only prints may end."""
    return isinstance(sys.stdout, GuardedStream) and sys.stdout.failure is not None
