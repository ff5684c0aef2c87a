import doctest
import importlib
import importlib.metadata
import re
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck

ROOT = Path(__file__).parent.parent
SOURCES = [path for path in sorted((ROOT / "src").rglob("*.py")) if ">>>" in path.read_text()]
MANUAL = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PAGES = [path for path in MANUAL if ">>>" in path.read_text()]
SESSIONS = [path for path in MANUAL if "```console" in path.read_text()]


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.stem)
def test_docstring_examples(path, tmp_path, monkeypatch, own_table):
    monkeypatch.chdir(tmp_path)
    module = importlib.import_module(".".join(path.relative_to(ROOT / "src").with_suffix("").parts))
    assert doctest.testmod(module).failed == 0


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_manual_examples(path, tmp_path, monkeypatch, own_table):
    monkeypatch.chdir(tmp_path)
    text = path.read_text().replace("```", "\n")
    examples = doctest.DocTestParser().get_doctest(text, {}, path.name, str(path), 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize("path", SESSIONS, ids=lambda path: path.stem)
def test_console_sessions(path, command, own_table):
    """Each command prints what the page shows, but for times and the choice among optima."""
    Path("build").mkdir()
    ck.write_graph(nx.les_miserables_graph(), "build/novel.graphml")
    ck.write_graph(nx.les_miserables_graph(), "lesmis.graph")
    ck.write_graph(nx.karate_club_graph(), "karate.graph")
    Path("examples").symlink_to(ROOT / "examples")
    for block in re.findall(r"(?s)```console\n(.*?)```", path.read_text()):
        for step in re.split(r"(?m)^\$ ", block.replace("\\\n", ""))[1:]:
            line, _, shown = step.partition("\n")
            if line.startswith("cat "):
                Path(line.removeprefix("cat ")).write_text(shown)
                continue
            status, out, _ = command(re.sub("^(cliquekit|python cli.py) ", "", line))
            assert status == 0
            assert not shown or steady(out) == steady(shown)


def steady(output):
    """Drop what may differ from run to run."""
    output = re.sub(r"(?m)^solution .*|(?<=optimal   )\+?\d+( [+-]?\d+)*$", "", output)
    return re.sub(r"\d+\.\d{3}(?= s|  [a-z]+-|$)", "TIME", output, flags=re.M).split()


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", re.sub(r"(?s)```.*?```", "", page.read_text()))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text())
    found = re.findall(r'\]\(([^)\s]+)\)|src="([^"]+)"', prose)
    return [link for link in map("".join, found) if "://" not in link]


@pytest.mark.parametrize("path", MANUAL, ids=lambda path: path.stem)
def test_links_resolve(path):
    for link in links(path):
        file, _, anchor = link.partition("#")
        target = path.parent / file if file else path
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    rows = re.findall(r"(?m)^\| \[.*?\]\(docs/(.*?)\)", MANUAL[0].read_text())
    assert sorted(rows) == sorted(path.name for path in MANUAL[1:])


def test_the_version_is_that_of_the_package():
    assert ck.__version__ == importlib.metadata.version("cliquekit")
