"""Files that a run holds while it lasts: locks, drafts and scratch folders.

The system releases a lock when its process ends, in whatever way. So a draft that nobody has locked
is what a killed run has left, and may go.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path

_DRAFT = re.compile(r"\.cliquekit-\d+-[0-9a-f]{8}\.tmp")


@contextmanager
def locked(path: Path, flags: int = os.O_RDWR) -> Iterator[bool]:
    """Hold the lock of a file or folder. Tells whether its file system has locks.

    Raises:
        BlockingIOError: Another holds it, or has held it and removed the file.
    """
    import fcntl

    descriptor = os.open(path, flags | os.O_NONBLOCK | os.O_NOFOLLOW, 0o666)
    try:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            held = True
        except OSError as error:
            if isinstance(error, BlockingIOError):
                raise
            held = False
        if not path.exists() or not os.path.samestat(os.fstat(descriptor), path.stat()):
            raise BlockingIOError
        yield held
    finally:
        os.close(descriptor)


def draft_file(folder: Path) -> AbstractContextManager[Path]:
    """Make an empty file, which is removed at the end unless it has been renamed."""
    return _draft(folder, lambda path: path.touch(exist_ok=False), os.O_RDWR)


def scratch_folder(folder: Path) -> AbstractContextManager[Path]:
    """Make an empty folder, which is removed at the end with all that it holds."""
    clear_drafts(folder)
    return _draft(folder, lambda path: path.mkdir(0o700), os.O_RDONLY)


def clear_drafts(folder: Path) -> None:
    """Remove those that this user's killed runs have left in the folder."""
    with suppress(OSError), os.scandir(folder) as entries:
        for path in [Path(entry) for entry in entries if _DRAFT.fullmatch(entry.name)]:
            with (
                suppress(OSError),
                locked(path, os.O_RDONLY if path.is_dir() else os.O_RDWR) as held,
            ):
                if held and path.stat().st_uid == os.getuid():
                    _remove(path)


@contextmanager
def _draft(folder: Path, make: Callable[[Path], object], flags: int) -> Iterator[Path]:
    with ExitStack() as stack:
        while True:
            make(path := folder / f".cliquekit-{os.getpid()}-{os.urandom(4).hex()}.tmp")
            stack.callback(_remove, path)
            # Another run may clear it in the moment before it is locked.
            with suppress(BlockingIOError, FileNotFoundError):
                stack.enter_context(locked(path, flags))
                break
        yield path


def _remove(path: Path) -> None:
    if path.is_dir():
        import shutil

        shutil.rmtree(path, ignore_errors=True)
    else:
        path.unlink(missing_ok=True)
