"""Seeded damage to a file of each format: a reader gives a sound graph or an `InputError`."""

import random

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.formats.registry import readable, writable

FORMATS = readable()
PIECES = [
    *(bytes([byte]) for byte in b"019 \n\n\t,,;\"'*%#cpn-.:~?[]<>&/()\xff\f\0"),
    *(b"", b"\xc2\xa0", b"\xc2\xb2", b"NA", b"1e999", b"source", b"9" * 12, b"\n\n", b'""'),
]
SAMPLES = {
    "table": b'My title\n\n,from,to,score\n0,a,b,"0,5"\n1,b,"c\n",1\n2,c,a,NA\n',
    "bits": b"0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n",
    "udg": b"a ->(0,0)\nb ->(1.5,0)\nc (4,4)\n",
    "interval": b"a ->[0 1], b ->[1 2]\na [5 6], b [7 8]\n",
    "weights": b"name;weight\na;1,5\nb;2\nc;3\n",
}
OPTIONS = [
    *[{}] * 6,
    {"columns": "from,to", "threshold": "score=0.5"},
    {"columns": "3,1"},
    {"threshold": 1},
    {"threshold": "3=1"},
    {"header": True},
    {"header": False, "separator": ","},
    {"skip_lines": 1},
    {"bipartite": True},
]


def damaged(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(data) + 1)
        data[at : at + rng.choice([0, 0, 1, 1, 3, 12, 999])] = rng.choice(PIECES)
    return data


def sample(kind, path):
    if kind in SAMPLES:
        return SAMPLES[kind]
    graph = nx.relabel_nodes(nx.house_graph(), {0: "a b", 1: "Zoë"})
    ck.write_graph(graph, path, kind, weight=dict.fromkeys(graph, 2))
    return path.read_bytes()


@pytest.mark.parametrize("kind", [*writable(), *SAMPLES])
def test_damage(tmp_path, kind):
    assert count_readable(tmp_path, kind, range(60)) < 60


def count_readable(tmp_path, kind, seeds):
    path, edges = tmp_path / "input", tmp_path / "edges"
    edges.write_text("a b\nb c\n")
    data, read = sample(kind, path), 0
    for rng in map(random.Random, seeds):
        path.write_bytes(damaged(data, rng))
        format = rng.choice([None, None, kind if kind in FORMATS else None, rng.choice([*FORMATS])])
        try:
            if kind == "weights":
                graphs = [ck.read_graph(edges, weights=path)]
            else:
                graphs = list(ck.read_graphs(path, format, **rng.choice(OPTIONS)))
        except ck.InputError as error:
            message = str(error)
        else:
            read, message = read + 1, str(path)
            assert all(len(set(g.labels)) == g.vertex_count for g in graphs if g.vertex_count < 999)
        assert message.startswith(str(path))
        assert "\n" not in message
    return read
