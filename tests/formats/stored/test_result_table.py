import csv

import networkx as nx

import cliquekit as ck
from cliquekit.formats.stored.result_file import write_results


def saved_rows(folder, *results):
    write_results(folder / "r.csv", [result.to_dict() for result in results])
    with (folder / "r.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_a_result_table_holds_no_formula(tmp_path):
    names = ["=1+1", "+a", "-b", "@c", "\t=d", "x;=e", "Zoë", -7]
    heading, *rows = saved_rows(tmp_path, ck.max_clique(nx.complete_graph(names)))
    assert heading == ["vertex", "problem", "status", "value", "lower_bound", "upper_bound"]
    assert [row[0] for row in rows] == ["'=1+1", "'+a", "'-b", "'@c", "'\t=d", "x;=e", "Zoë", "-7"]
    assert rows[0][1:] == ["clique", "optimal", "8", "8", "8"]
    assert '"x;=e"' in (tmp_path / "r.csv").read_text()


def test_the_tables_of_parts_sides_and_streams(tmp_path):
    rows = saved_rows(tmp_path, ck.min_biclique_cover([("u", "p")], bipartite=True))
    assert [row[:3] for row in rows[1:]] == [["u", "1", "left"], ["p", "1", "right"]]
    rows = saved_rows(tmp_path, ck.min_coloring([]), ck.min_clique_partition([(5, 6)]))
    kept = [[*row[:2], row[-1]] for row in rows]
    assert kept == [["vertex", "part", "graph"], ["", "", "1"], ["5", "1", "2"], ["6", "1", "2"]]
