"""Results as files."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import NoneType
from typing import Any

from cliquekit.errors import InputError
from cliquekit.formats.output import is_stream, write_whole
from cliquekit.problems.result import FORMAT

_NUMBER = (int, float, NoneType)
_REQUIRED: dict[str, type | tuple[type, ...]] = {
    "problem": str,
    "status": str,
    "value": _NUMBER,
    "lower_bound": _NUMBER,
    "upper_bound": _NUMBER,
    "solution": (list, NoneType),
}
_SEPARATORS = {".csv": ",", ".tsv": "\t"}
_OPTIONAL = {"format": int, "graph": dict, "options": dict}


def read_result(path: Path, foreign: bool = False) -> dict[str, Any]:
    """Return the object in the file, once its keys are known to be of the right kinds.

    The answer of another program is `foreign`. It needs only a solution, and may be just that.
    """
    return checked_result(path, read_json(path), foreign)


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except json.JSONDecodeError as error:
        if path.suffix.lower() in _SEPARATORS:
            raise InputError(f"{path}: not JSON; save the result with -o RESULT.json") from None
        if error.msg == "Extra data":
            raise InputError(f"{path}, line {error.lineno}: more than one result") from None
        raise InputError(f"{path}, line {error.lineno}: not JSON: {error.msg}") from None
    except (ValueError, RecursionError):
        raise InputError(f"{path}: not JSON") from None


def checked_result(path: Path, record: Any, foreign: bool = False) -> dict[str, Any]:
    if foreign and isinstance(record, list):
        record = {"solution": record}
    if not isinstance(record, dict):
        raise InputError(f"{path}: not a result, which is a JSON object")
    if record.get("format", FORMAT) != FORMAT:
        raise InputError(f"{path}: this version reads format {FORMAT}, not {record['format']!r}")
    for key, kind in (_REQUIRED | _OPTIONAL).items():
        if key not in record:
            if key == "solution" or (key in _REQUIRED and not foreign):
                raise InputError(f"{path}: not a result: {key!r} is missing")
        elif not isinstance(value := record[key], kind) or _is_not_finite(value):
            raise InputError(f"{path}: {key!r} cannot be {value!r:.60}")
    return record


def _is_not_finite(value: object) -> bool:
    return isinstance(value, float) and not math.isfinite(value)


def require_known_extension(path: Path) -> None:
    if path.suffix.lower() not in ("", ".json", ".jsonl", *_SEPARATORS) and not is_stream(path):
        raise InputError(f"{path}: a result is saved as .json, .csv or .tsv")


def write_results(path: Path, records: Sequence[Mapping[str, Any]]) -> None:
    """Write a table if the extension asks for one, else a line of JSON for each."""
    if separator := _SEPARATORS.get(path.suffix.lower()):
        from cliquekit.formats.stored.result_table import result_rows

        write_whole(path, result_rows(records, separator), "result")
    else:
        write_whole(path, (json.dumps(record) + "\n" for record in records), "result")
