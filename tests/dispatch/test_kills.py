"""The command in a process of its own, which is killed at seeded moments."""

import json
import os
import random
import signal
import subprocess
import sys
import time

import networkx as nx
import pytest

import cliquekit as ck
from support.long_runs import open_subproblems
from support.samples import random_matrix


def work_in(path):
    searches = json.loads(path.read_text())["searches"] if path.exists() else []
    return sum(search["work"] for search in searches)


def call(words, path, death=None, delay=0.0):
    """Send the signal `delay` seconds after the checkpoint has shown new work."""
    before = work_in(path)
    with subprocess.Popen(
        [sys.executable, "-m", "cliquekit", *words, "--json", "--checkpoint", str(path)],
        env=os.environ | {"CLIQUEKIT_CHECKPOINT_SECONDS": "0.005"},
        stdout=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while death and process.poll() is None and work_in(path) == before:
            time.sleep(0.005)
        if death:
            time.sleep(delay)
            process.send_signal(death)
        out = process.communicate(timeout=120)[0]
    return process.returncode, out


@pytest.mark.parametrize(
    ("words", "size", "density", "key", "plain"),
    [
        (["solve", "clique"], 270, 0.7, "value", lambda graph: ck.max_clique(graph).value),
        (["list", "--count"], 225, 0.55, "count", ck.count_maximal_cliques),
    ],
)
def test_kills_cost_neither_the_answer_nor_the_work(tmp_path, words, size, density, key, plain):
    graph, path, rng = random_matrix(size, density, 1), tmp_path / "saved", random.Random(size)
    nx.write_edgelist(nx.from_numpy_array(graph), tmp_path / "graph", data=False)
    words = [*words, str(tmp_path / "graph"), "--threads"]
    work = [0]
    for death in (signal.SIGKILL, rng.choice([signal.SIGTERM, signal.SIGINT]), signal.SIGKILL):
        status, out = call([*words, str(rng.randint(1, 2))], path, death, rng.uniform(0, 0.02))
        if not open_subproblems(path):  # a machine so busy that the signal came too late
            break
        if death != signal.SIGKILL:
            assert (status, json.loads(out)["stopped_by"]) == (130, "interrupt")
        work.append(work_in(path))
        assert work[-1] > work[-2]
    assert len(work) > 1
    status, out = call([*words, "1"], path)
    record = json.loads(out)
    assert (status, record[key]) == (0, plain(graph))
    assert record.get("status") == "optimal" or record["complete"]
