"""Runs the benchmarks that are named. Without a name, it lists them with their settings."""

import argparse
import json
import multiprocessing
import sys
from pathlib import Path
from typing import Any

from benchmarks.graphs import find
from benchmarks.registry import BENCHMARKS, STANDARD, run_alone


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument(
        "words",
        nargs="*",
        metavar="NAME | SETTING=VALUE",
        help="`standard` names those that `make bench` runs; commas separate the items of a list",
    )
    parser.add_argument(
        "--graphs", type=Path, metavar="FOLDER", help="where to look for public graphs by name"
    )
    parser.add_argument(
        "--on",
        nargs="+",
        default=[],
        metavar="GRAPH",
        help="other graphs than the usual ones: files, patterns for names in the folder, or "
        "gnp:N:P for a random graph. GRAPH@NUMBER adds a number, if the benchmark needs one",
    )
    parser.add_argument(
        "--peer",
        action="append",
        default=[],
        metavar="NAME=COMMAND",
        help="a ready program; a Python library needs only its name",
    )
    return parser


def _read_setting(text: str, default: Any) -> Any:
    if isinstance(default, tuple):
        return tuple(_read_setting(item, default[0]) for item in text.split(","))
    return text if isinstance(default, str) else json.loads(text)


def _show_setting(value: Any) -> str:
    if isinstance(value, tuple):
        return ",".join(map(_show_setting, value))
    return value if isinstance(value, str) else json.dumps(value)


def _list_benchmarks() -> None:
    for name, benchmark in BENCHMARKS.items():
        print(name + " (standard)" * (name in STANDARD), *benchmark.description, sep="\n    ")
        if benchmark.graphs:
            print("    graphs:", benchmark.graphs)
        if benchmark.peers:
            print("    peers:", *(peer.name for peer in benchmark.peers))
        settings = benchmark.settings().items()
        print("    settings:", *(f"{key}={_show_setting(value)}" for key, value in settings))


def _read_names(words: list[str]) -> list[str]:
    names = [name for word in words for name in (STANDARD if word == "standard" else [word])]
    if unknown := [name for name in names if name not in BENCHMARKS]:
        raise ValueError(f"there is no benchmark {unknown[0]}; there are {', '.join(BENCHMARKS)}")
    return names


def _read_settings(words: list[str], names: list[str]) -> dict[str, Any]:
    defaults = {key: x for name in names for key, x in BENCHMARKS[name].settings().items()}
    settings = {}
    for key, _, text in (word.partition("=") for word in words):
        if key not in defaults:
            raise ValueError(f"there is no setting {key}; there are {', '.join(defaults)}")
        try:
            settings[key] = _read_setting(text, defaults[key])
        except ValueError:
            raise ValueError(f"{key} takes a value like {_show_setting(defaults[key])}") from None
    return settings


def _read_peers(words: list[str]) -> dict[str, str]:
    known = {peer.name: peer for benchmark in BENCHMARKS.values() for peer in benchmark.peers}
    commands = dict(word.partition("=")[::2] for word in words)
    for name, command in commands.items():
        if name not in known:
            raise ValueError(f"there is no peer {name}; there are {', '.join(known)}")
        if not command and known[name].command is None:
            raise ValueError(f"{name} is a program: give --peer {name}=COMMAND")
    return commands


def _require_graphs(words: list[str], folder: Path | None) -> None:
    if folder and not folder.is_dir():
        raise ValueError(f"{folder} is not a folder")
    if missing := [word for word in words if not find([word], folder)]:
        raise ValueError(f"there is no graph {missing[0]}")


def main(arguments: list[str]) -> int:
    """Return 1 if a benchmark failed, or if two answers contradict each other."""
    parser = _parser()
    options = parser.parse_intermixed_args(arguments)
    try:
        if not (names := _read_names([word for word in options.words if "=" not in word])):
            _list_benchmarks()
            return 0
        settings = _read_settings([word for word in options.words if "=" in word], names)
        commands = _read_peers(options.peer)
        _require_graphs(options.on, options.graphs)
    except ValueError as error:
        parser.error(str(error))
    failed = False
    for name in names:
        # A process of its own keeps one benchmark's memory and failure from the next.
        process = multiprocessing.get_context("spawn").Process(
            target=run_alone, args=(name, options.on, options.graphs, commands, settings)
        )
        process.start()
        process.join()
        failed |= process.exitcode != 0
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
