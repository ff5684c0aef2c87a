"""The memory that this process may use. What would not fit is refused before it is built."""

from __future__ import annotations

import os
import resource
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from cliquekit.errors import NoRoomError

# Each limit, and the place in /proc/self/statm of the pages that count towards it.
_LIMITS = {resource.RLIMIT_AS: 0, resource.RLIMIT_DATA: 5}
# A thread reserves addresses for its stack, and the C library for a heap of its own.
_USUAL_STACK, _HEAP_OF_A_THREAD = 8 * 2**20, 64 * 2**20


def usable_memory() -> int:
    """Return half of what the machine, the control group and `ulimit` allow, in bytes."""
    machine = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    limits = machine, control_group_limit(), free_address_space()
    return min(limit for limit in limits if limit is not None) // 2


def require_memory(needed: int, what: str) -> None:
    """Refuse to take more than half of the memory that we may use. `needed` is in bytes."""
    if needed > (usable := usable_memory()):
        raise NoRoomError(
            f"{what} would take {_in_words(needed)}, "
            f"more than half of the {_in_words(2 * usable)} of memory that this process may use"
        )


def free_address_space() -> int | None:
    """Return the bytes that `ulimit -v` and `ulimit -d` leave, or None if neither is set."""
    free = None
    for kind, place in _LIMITS.items():
        if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
            with suppress(OSError):
                pages = Path("/proc/self/statm").read_text().split()[place]
                limit = max(limit - int(pages) * resource.getpagesize(), 0)
            free = limit if free is None else min(free, limit)
    return free


def threads_that_fit(wanted: int) -> int:
    """Return how many of these threads leave half of the free address space to the work."""
    if wanted == 1 or (free := free_address_space()) is None:
        return wanted
    stack = max(resource.getrlimit(resource.RLIMIT_STACK)[0], _USUAL_STACK)
    return min(wanted, 1 + free // 2 // (stack + _HEAP_OF_A_THREAD))


@cache
def control_group_limit(root: Path = Path("/")) -> int | None:
    """Return the least limit on the way up from our group, as a container or SLURM sets it."""
    limits = []
    for file in _limit_files(root):
        with suppress(OSError, ValueError):  # there is no such file, or it says "max"
            limits.append(int(file.read_text()))
    return min(limits, default=None)


def _limit_files(root: Path) -> Iterator[Path]:
    """A container may show its own group as the top one, so all groups above ours count."""
    with suppress(OSError, ValueError):
        for line in (root / "proc/self/cgroup").read_text().splitlines():
            _, controllers, group = line.split(":", 2)
            if not controllers or "memory" in controllers.split(","):
                name = "memory.limit_in_bytes" if controllers else "memory.max"  # version 1 or 2
                own = Path(group.lstrip("/"))
                for folder in own, *own.parents:
                    yield root / "sys/fs/cgroup" / controllers / folder / name


def _in_words(size: int) -> str:
    return f"{size / 1e9:,.1f} GB" if size >= 1e9 else f"{size / 1e6:,.0f} MB"
