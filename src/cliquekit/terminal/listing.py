"""What `list` and `count` print. Whatever was cut short says so on both outputs."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from typing import Any

from cliquekit.arguments import whole_number
from cliquekit.combinatorial.listing.query import ANY_NUMBER
from cliquekit.errors import TimeLimitError
from cliquekit.plans.listing import Listing
from cliquekit.terminal import text
from cliquekit.terminal.streams import output_is_lost


def print_cliques(listing: Listing, limit: int | None, as_json: bool) -> None:
    room = _checked(limit)
    opening, separator, end = ("[", ", ", "]\n") if as_json else ("", " ", "\n")
    batches = listing.batches(_json_word if as_json else _word)
    with _printing(as_json), closing(batches):
        for batch in batches:
            lines = (end + opening).join(map(separator.join, batch[:room]))
            print(opening + lines + end, end="", flush=True)
            if (room := room - len(batch)) <= 0 or output_is_lost():
                break


def print_number(listing: Listing, limit: int | None, as_json: bool) -> None:
    with _printing(as_json, counting=listing):
        count = listing.count(_checked(limit))
        print(_record(complete=count != limit, count=count) if as_json else count)


def print_counts(
    count: Callable[[], Any], size: int | None, per_vertex: bool, as_json: bool
) -> None:
    sys.set_int_max_str_digits(0)
    with _printing(as_json):
        found = count()
        if as_json:
            key = "per_vertex" if per_vertex else "counts" if size is None else "count"
            value = list(found.items()) if per_vertex else found
            print(_record(complete=True, size=size, **{key: value}))
        elif per_vertex:
            for vertex, own in found.items():
                print(_word(vertex), *(own.values() if size is None else [own]))
        elif size is None:
            sys.stdout.writelines(f"{k} {number}\n" for k, number in found.items())
        else:
            print(found)


@contextmanager
def _printing(as_json: bool, counting: Listing | None = None) -> Iterator[None]:
    """If the work is cut short, end with a line that says so, or how far `counting` has come."""
    try:
        yield
    except (TimeLimitError, KeyboardInterrupt) as stop:
        reason = "time_limit" if isinstance(stop, TimeLimitError) else "interrupt"
        text.warn([f"the output is incomplete: {text.STOPS[reason]}"])
        if counting is None:
            line, known = f"# incomplete: {text.STOPS[reason]}", {}
        else:
            line, known = f"at least {counting.counted}", {"at_least": counting.counted}
        print(_record(complete=False, stopped_by=reason, **known) if as_json else line, flush=True)
        if reason == "interrupt":
            raise


def _record(**fields: Any) -> str:
    return json.dumps({"format": 1, **fields})


def _checked(limit: int | None) -> int:
    return ANY_NUMBER if limit is None else whole_number("--limit", limit, 1)


def _word(label: object) -> str:
    return str(label) if type(label) is int else text.describe_vertex(label)


def _json_word(label: object) -> str:
    return str(label) if type(label) is int else json.dumps(label)
