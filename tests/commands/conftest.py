from pathlib import Path

import pytest


@pytest.fixture
def run(command):
    """Calls the command in a folder with the weighted graph `g`."""
    Path("g").write_text("p edge 4 4\nn 4 10\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n")
    return command


@pytest.fixture
def edge_lists(command, own_table):
    """Puts the graphs `g` and `h.csv` in the folder of the command."""
    Path("g").write_text("1 2\n2 3\n1 3\n3 4\n4 5\n")
    Path("h.csv").write_text('source,target\n"a,b",c\nc,d\nd,"a,b"\nd,e\n')


@pytest.fixture
def screen(command):
    """Calls the command beside `screen.csv`, a table as a spreadsheet saves it."""
    rows = "n;Bait;Prey;Score\n1;=a;Zoë;0,9\n2;Zoë;007;0,8\n3;007;=a;0,7\n4;7;=a;0,1\n"
    Path("screen.csv").write_text(f"Screen of May\n\n{rows}", "utf-16", newline="\r\n")
    return command
