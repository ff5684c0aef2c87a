"""Printing results, and saving them."""

from __future__ import annotations

import json
from collections.abc import Iterable
from pathlib import Path

from cliquekit.errors import CliquekitError
from cliquekit.problems.result import Result


class Report:
    """Use it in a `with` block around the work. A file that cannot be written is refused first."""

    def __init__(self, output: Path | None, inputs: Iterable[Path]) -> None:
        self._output = output
        self._records: list[dict[str, object]] = []
        if output is not None:
            from cliquekit.formats.output import require_writable
            from cliquekit.formats.stored.result_file import require_known_extension

            require_writable(output, inputs, "result")
            require_known_extension(output)

    def __enter__(self) -> Report:
        return self

    def add(self, result: Result, words: str | None, **more: float) -> None:
        """Print the words, or else JSON."""
        record = {**result.to_dict(), **more}
        if self._output is not None:
            self._records.append(record)
        print(json.dumps(record) if words is None else words, flush=True)

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        """Save the file even after Ctrl-C, but not half of a damaged stream."""
        if self._output and self._records and not isinstance(error, CliquekitError | MemoryError):
            from cliquekit.formats.stored.result_file import write_results

            write_results(self._output, self._records)
