"""The layout that docs/architecture.md describes. `make lint` holds the order of Python imports."""

import re
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).parent.parent
NATIVE, PACKAGE = ROOT / "native", ROOT / "src" / "cliquekit"


@pytest.mark.parametrize(
    "unit", [lambda path: path.with_suffix(""), lambda path: path.parts[0]], ids=["file", "folder"]
)
def test_the_native_includes_have_no_circle(unit):
    includes = nx.DiGraph(
        (unit(path.relative_to(NATIVE)), unit(Path(name)))
        for path in NATIVE.rglob("*.?pp")
        for name in re.findall(r'#include "(.*)"', path.read_text())
    )
    includes.remove_edges_from(list(nx.selfloop_edges(includes)))
    assert includes.edges
    assert next(nx.simple_cycles(includes), None) is None


def test_the_native_folders_bear_the_names_of_the_families():
    families = {path.parent.name for path in PACKAGE.glob("combinatorial/*/__init__.py")}
    folders = {path.parent.name for path in NATIVE.glob("*/*.?pp")}
    assert folders == families | {"core", "graph", "formats", "bindings", "tests"}


@pytest.mark.parametrize("page", ["architecture.md", "contributing.md"])
def test_the_files_that_a_page_names_exist(page):
    text = (ROOT / "docs" / page).read_text()
    names = set(re.findall(r"`(\w[\w/]*(?:/|\.py|\.[ch]pp))`", text))
    missing = {name for name in names if not ((PACKAGE / name).exists() or (ROOT / name).exists())}
    assert names
    assert missing <= {"combinatorial/named/max_degree.py"}  # which the reader is to write
