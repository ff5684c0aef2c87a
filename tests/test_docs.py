import doctest
import importlib
import importlib.metadata
import re
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck

ROOT = Path(__file__).parent.parent
DOCS, README = ROOT / "docs", ROOT / "README.md"
SOURCES = [path for path in sorted((ROOT / "src").rglob("*.py")) if ">>>" in path.read_text()]
PAGES = sorted(DOCS.rglob("*.md"))
PAGE_NAMES = sorted(path.relative_to(DOCS).as_posix() for path in PAGES)
PUBLIC_MODULES = (ck, ck.problems, ck.models, ck.reductions)
PUBLIC_NAMES = sorted(
    f"{module.__name__}.{name}"
    for module in PUBLIC_MODULES
    for name in module.__all__
    if getattr(module, name) not in PUBLIC_MODULES
)

each_page = pytest.mark.parametrize(
    "path", [README, *PAGES], ids=lambda path: path.relative_to(ROOT).as_posix()
)


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.stem)
def test_docstring_examples(path, tmp_path, monkeypatch, own_table):
    monkeypatch.chdir(tmp_path)
    module = importlib.import_module(".".join(path.relative_to(ROOT / "src").with_suffix("").parts))
    assert doctest.testmod(module).failed == 0


@each_page
def test_examples_print_what_the_page_shows(path, command, own_table):
    """A page runs from top to bottom in one folder, which has what `make demo` leaves."""
    Path("build").mkdir()
    ck.write_graph(nx.les_miserables_graph(), "build/novel.graphml")
    Path("examples").symlink_to(ROOT / "examples")
    names = {"__name__": "manual"}
    for language, block in re.findall(r"(?ms)^```(\w*)\n(.*?)^```", path.read_text()):
        if block.startswith(">>> "):
            example = doctest.DocTestParser().get_doctest(block, names, path.name, str(path), 0)
            assert doctest.DocTestRunner().run(example, clear_globs=False).failed == 0
            names = example.globs
        elif language == "python":
            exec(block, names)
        elif language == "console":
            for step in re.split(r"(?m)^\$ ", block.replace("\\\n", ""))[1:]:
                check_step(*step.split("\n", 1), command)
        else:
            assert not re.search(r"(?m)^(>>>|\$) ", block), "this example would never run"


def check_step(line, shown, command):
    if created := re.fullmatch(r"cat > (\S+) <<'EOF'", line):
        Path(created[1]).write_text(shown.removesuffix("EOF\n"))
    elif line.startswith("cat "):
        assert Path(line.removeprefix("cat ")).read_text() == shown
    else:
        words, silenced, _ = re.sub("^(cliquekit|python cli.py) ", "", line).partition(
            "> /dev/null"
        )
        status, out, errors = command(words)
        assert status == 0, errors
        assert steady(errors + ("" if silenced else out)) == steady(shown), line


def steady(output):
    """Drop what may differ from run to run: times, and the choice among optimal sets."""
    output = re.sub(r"(?m)^solution .*\n(?! )|(?<=optimal   )[+-]?[A-Z].*", "", output)
    return re.sub(r"\d+\.\d{3}(?= s|  [a-z]+-|$)", "TIME", output, flags=re.M).split()


def anchors(page):
    """Return those that GitHub makes. `make docs` checks the links of the site."""
    headings = re.findall(r"(?m)^#+ (.*)", re.sub(r"(?s)```.*?```", "", page.read_text()))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text())
    found = re.findall(r'\]\(([^)\s]+)\)|src="([^"]+)"', prose)
    return [link for link in map("".join, found) if "://" not in link]


@each_page
def test_links_resolve(path):
    for link in links(path):
        file, _, anchor = link.partition("#")
        target = path.parent / file if file else path
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_pages_that_the_code_mentions_exist():
    for folder in ("src", "native", "examples", "benchmarks", "tests"):
        for path in (ROOT / folder).rglob("*"):
            if path.suffix in (".py", ".cpp", ".hpp"):
                for page in re.findall(r"\bdocs/([\w/-]+\.md)", path.read_text()):
                    assert page in PAGE_NAMES, path


def test_the_readme_lists_every_page():
    table = README.read_text().partition("\n## Manual\n")[2]
    assert sorted(re.findall(r"\| \[.*?\]\(docs/(.*?)\)", table)) == PAGE_NAMES


def test_the_navigation_lists_every_page():
    navigation = (ROOT / "mkdocs.yml").read_text().partition("\nnav:\n")[2]
    assert sorted(re.findall(r"\S+\.md", navigation)) == PAGE_NAMES


def test_the_api_page_has_every_public_name():
    page = (DOCS / "reference/api.md").read_text()
    assert sorted(re.findall(r"(?m)^::: (\S+)", page)) == PUBLIC_NAMES
    lists = re.findall(r"(?ms)^In `([\w.]+)`: (.*?)\n\n", page)
    listed = [f"{module}.{name}" for module, text in lists for name in re.findall(r"\w+", text)]
    assert sorted(listed) == PUBLIC_NAMES


def test_the_site_documents_every_public_name_and_option(tmp_path):
    build = [sys.executable, "-m", "mkdocs", "build", "--no-strict", "--site-dir", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True)
    page = (tmp_path / "reference/api.html").read_text()
    entries = dict(re.findall(r'(?s)<h3 id="([\w.]+)"(.*?)(?=<h[23]|\Z)', page))
    assert sorted(entries) == PUBLIC_NAMES

    with pytest.raises(TypeError, match="the options are") as refusal:
        ck.max_clique([], no_such_option=1)
    options = str(refusal.value).partition("the options are ")[2].split(", ")
    for function in ("solve", "max_clique", "min_coloring", "min_clique_cover"):
        for option in options:
            described = rf"(?s)<code>{option}</code></b>(?:(?!</li>).)*<p>"
            assert re.search(described, entries[f"cliquekit.{function}"]), option


def test_the_version_is_that_of_the_package():
    assert ck.__version__ == importlib.metadata.version("cliquekit")
