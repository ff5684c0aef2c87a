"""Writing a file so that nothing is lost."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from cliquekit.errors import InputError
from cliquekit.formats.drafts import clear_drafts, draft_file
from cliquekit.formats.unpacking import STANDARD_INPUT


def require_writable(path: Path, inputs: Iterable[Path], what: str) -> None:
    """Refuse before the work what would fail after it."""
    with _explained(path, what):
        if path.is_file() and any(_is_same(path, other) for other in inputs):
            raise InputError(f"{path}: the {what} would overwrite the input")
        if path.is_dir():
            raise InputError(f"{path}: cannot write the {what}: it is a directory")
        _require_permission(path)
        if not is_stream(path):
            clear_drafts(_folder(path))
            with draft_file(_folder(path)):
                pass


def write_whole(path: Path, pieces: Iterable[str], what: str) -> None:
    with replacing(path, what) as file:
        file.writelines(map(str.encode, pieces))


@contextmanager
def replacing(path: Path, what: str) -> Iterator[BinaryIO]:
    """Write through a second file, so that a failure leaves an old one whole."""
    with _explained(path, what):
        if is_stream(path):
            with path.open("wb") as file:
                yield file
            return
        _require_permission(path)
        with draft_file(_folder(path)) as draft:
            with draft.open("r+b") as file:
                with suppress(OSError):  # there is no old file, or its system knows no modes
                    draft.chmod(path.stat().st_mode & 0o777)
                yield file
                file.flush()
                os.fsync(file.fileno())
            draft.replace(os.path.realpath(path))


def is_stream(path: Path) -> bool:
    return path.exists() and not path.is_file()


@contextmanager
def _explained(path: Path, what: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{path}: cannot write the {what}: {error.strerror}") from None
    except UnicodeEncodeError:
        raise InputError(f"{path}: cannot write the {what}: a label is not valid Unicode") from None


def _is_same(path: Path, other: Path) -> bool:
    try:
        status = os.fstat(0) if str(other) == STANDARD_INPUT else other.stat()
    except OSError:
        return False
    return os.path.samestat(path.stat(), status)


def _require_permission(path: Path) -> None:
    """Renaming a draft would replace even a file that is protected against writing."""
    with suppress(FileNotFoundError):
        path.stat()  # which finds a name that is too long, or links in a circle
        if not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))


def _folder(path: Path) -> Path:
    return Path(os.path.realpath(path)).parent
