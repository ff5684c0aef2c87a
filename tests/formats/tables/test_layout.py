"""Edge tables as spreadsheets, R and pandas save them."""

import csv
import io
import random

import pytest

NAMES = ["NA", "007", "7", "1e3", "heat shock 70", "Zoë", 'say "x"', "a, b", "c;d", "TP53", "µ-1"]
HEADERS = [None, ["source", "target"], ["Protein 1", "Protein 2"], ["geneA", "geneB"]]


def edges(graph):
    return sorted(sorted(edge) for edge in graph.edges())


def saved(rng, pairs):
    """Return the table in a random dress, and the options that keep the first half of its rows."""
    separator, header = rng.choice(",;\t"), rng.choice(HEADERS)
    mark = rng.choice(".,")
    rows = [
        [*pair, f"0{mark}{7 if 2 * i < len(pairs) else 69}", rng.choice(["", "x;y", "p,q\nr"])]
        for i, pair in enumerate(pairs)
    ]
    if header:
        rows.insert(0, [*header, "score", "note"])
    width = rng.randint(2, 4)
    rows = [row[:width] for row in rows]
    for _ in range(rng.randrange(3)):
        rows.insert(rng.randrange(len(rows) + 1), rng.choice([[], [""] * width]))
    if rng.random() < 0.4:
        rows.insert(0, ["Yeast screen, spring 2020", *[""] * rng.choice([0, width - 1])])
        rows[0][0] = rows[0][0].replace(",", "", separator != ",")
    text = io.StringIO()
    ends, quoting = rng.choice(["\n", "\r\n", "\r"]), rng.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
    csv.writer(text, delimiter=separator, lineterminator="\n", quoting=quoting).writerows(rows)
    encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
    threshold = {"score" if header else 3: 0.7} if width > 2 else None
    return text.getvalue().replace("\n", ends).encode(encoding), threshold


def test_a_table_is_the_same_graph_however_it_was_saved(read):
    for seed in range(80):
        rng = random.Random(seed)
        names = rng.sample(NAMES, len(NAMES))
        pairs = [(names[i], names[j]) for i in range(11) for j in range(i) if i - j < 3]
        data, threshold = saved(rng, pairs)
        assert edges(read(data)) == sorted(map(sorted, pairs)), seed
        if threshold:
            assert edges(read(data, threshold=threshold)) == sorted(map(sorted, pairs[:10])), seed


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("Source,Target\na,b\nb,c\n", "--no-header"),
        ("Protein 1;Protein 2\na;b\nb;c\n", "--no-header"),
        ("gene\tpartner\na\tb\nb\tc\n", "--no-header"),
        ("wer,wen,wie oft\na,b,1\nb,c,2\n", "--no-header"),
        ("a,b,weight\na,b,1\nb,c,2\n", "--no-header"),
        ("0,1\na,b\nb,c\n", "--no-header"),
        ("#node1\tnode2\na\tb\nb\tc\n", "--no-header"),
        ("source,target\na,b\nsource,target\nb,c\n", "1 repeat of the header"),
        ("My network\n\na,b\nb,c\n", "--skip-lines"),
        ("Report\nExported by\tAna\n\na\tb\nb\tc\n", "2 rows above the table"),
        ("My network\t\n\t\na\tb\nb\tc\n", "--skip-lines"),
        ("My network\na\tb\nb\tc\n", "--skip-lines"),
        ("Yeast screen, 2024\na,b\nb,c\n", "--skip-lines"),
        ("Yeast screen,2024\n\nProtein 1,Protein 2\na,b\nb,c\n", "--skip-lines"),
        ("My own network\na b\nb c\n", "--skip-lines"),
        ("Screen of May, by Ana\nfrom,to\na,b\nb,c\n", "--skip-lines"),
        ("Gene network\nprotein1 protein2 score\na b 900\nb c 400\n", "--skip-lines"),
        ("weight,source,target\n1,a,b\n1,b,c\n", "--columns"),
        ("id,gene,partner\n1,a,b\n2,b,c\n", "--columns"),
        ("Name,Friend\na,b\nb,c\n", "--no-header"),
        (",x,y\n0,a,b\n1,b,c\n", "--columns"),
        ('"","from","to"\n"1","a","b"\n"2","b","c"\n', "--columns"),
        ('"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n', "--columns"),
        (",,\n,a,b\n,b,c\n", "--columns"),
        ("a -- b\nb -- c\n", "--columns"),
        ("sep=;\na;b\nb;c\n", None),
        ("a|b\nb|c\n", None),
        ('a\xa0, " b"\nb,"c\n"\n', None),
        ("a,b,x;y\nb,c,y;z\n", None),
        ('a\tb\t"5 end\nb\tc\tx\n', None),
        ("# source,target\na,b\n# c,d\nb,c\n", None),
    ],
)
def test_what_is_skipped_is_told(read, text, told):
    graph = read(text)
    assert edges(graph) == [["a", "b"], ["b", "c"]]
    assert told in " ".join(graph.warnings) if told else not graph.warnings


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("Protein 1,Protein 2\nProtein 2,x\n", None),
        ("Protein 1,Protein 2\nProtein 3,x\n", "--header"),
        ("BRCA1,BRCA2\nTP53,MDM2\n", "--header"),
        ("source,target\nsource,x\n", "--header"),
        ("Anna,Bert\nCarl,Dora\n", "--header"),
        ("Yeast screen,2024\na,b\n", "--header"),
        ("New York, Boston\na, b\n", "--header"),
        ("v1,v2,0.5\nx,y,0.7\n", None),
        ("NA,007\n7,1e3\n", None),
        ("#1,b\nb,#2\n", "a comment needs a blank"),
        ("a,#N/A\na,b\n", "error value"),
        ("a,b\nb,c,d\n", None),
        ("a,binds,b\nb,blocks,c\n", "--columns 1,3"),
    ],
)
def test_a_first_row_that_is_an_edge(read, text, told):
    graph = read(text)
    assert graph.edge_count == 2
    assert told in " ".join(graph.warnings) if told else not graph.warnings


def test_a_name_that_recurs_far_below_is_no_header(read):
    graph = read("node1,node2\n" + "".join(f"a{i},b\n" for i in range(300)) + "node2,b\n")
    assert graph.edge_count == 302


def test_flags_overrule_the_guesses(read):
    assert read("Anna,Bert\nCarl,Dora\n", header=True).labels == ("Carl", "Dora")
    assert read("source,target\na,b\n", header=False).edge_count == 2
    assert read("9 3\n1 2\n2 5\n5 6\n", header=True).edge_count == 3
    assert read("x,y\nx,z\na,b\n", skip_lines=2).labels == ("a", "b")
    assert read("a,1;b,1\n", separator=",").labels == ("a", "1;b")


TABLE = "id;Größe;from;to\n1;0,9;a;b\n2;0,25;b;c\n3;;c;d\n4;1.000,5;e;a\n"


@pytest.mark.parametrize("columns", ["from,to", "FROM, to", (3, 4), "3,to"])
@pytest.mark.parametrize("threshold", ["größe=0,9", {2: 0.9}, ("Größe", "90%"), ["2=.9", "id>=1"]])
def test_columns_and_thresholds(read, columns, threshold):
    graph = read(TABLE.encode("cp1252"), columns=columns, threshold=threshold)
    assert graph.labels == ("a", "b", "e")
    assert edges(graph) == [["a", "b"], ["a", "e"]]
    assert "dropped 1 row without a score" in graph.warnings[-1]


def test_names_in_a_comment(read):
    text = "# FromNodeId\tToNodeId\tw\n1\t2\t5\n2\t3\t1\n"
    assert edges(read(text, columns="FromNodeId,ToNodeId", threshold="w=2")) == [[1, 2]]


@pytest.mark.parametrize(
    ("scores", "kept"),
    [("1,250 0,5", 0), ("1,250 0.5", 1), ("1.250 0,5", 1), ("1.250 0.5", 0), ("1e3 Inf", 2)],
)
def test_the_column_tells_what_a_mark_means(read, scores, kept):
    text = "a;b;{}\nb;c;{}\n".format(*scores.split())
    assert read(text, threshold="3=100").edge_count == kept


def test_accents_in_either_form_are_one_name(read):
    assert read("Zo\xeb,a\nZoe\u0308,b\n").labels == ("Zoë", "a", "b")
    assert read(b"Zo\xeb,a\nZo\xc3\xab,b\n").labels == ("Zoë", "a", "b")


@pytest.mark.parametrize(
    ("text", "options", "line", "cause"),
    [
        (TABLE, {"columns": "from,too"}, 1, "no column 'too'; give one of 'id', 'Größe'"),
        (TABLE, {"columns": "3,3"}, None, "the same column twice"),
        (TABLE, {"threshold": "from=1"}, 2, "expected a number, found 'a'"),
        (TABLE, {"threshold": 1}, None, "COLUMN=X"),
        ("x,x,y\na,b,c\n", {"columns": "x,y"}, 1, "two columns are called 'x'"),
        ("from,to,w\na,b,1\nb,c,0,9\n", {"threshold": "w=0.5"}, 3, "needs double quotes"),
        ("1\t2\t9\n" * 300 + "3\t\t9\n", {}, 301, "column 2 of '3\\t\\t9' is empty"),
        ("1\t2\n" * 300 + "\t3\t9\n", {}, 301, "column 1"),
        ("a\tb\t1\nb\t\t2\tnote\nc\td\t3\n", {}, 2, "column 2"),
        ("a,b\n\xa0,c\n", {}, 2, "the two vertices of an edge"),
        ('a,b\n"c\nd",e\n', {}, 2, "without a line break"),
        ('a,b,x\nb,c,"cut', {}, 2, "cut off"),
        ("from,to,w\na,b,1\nb,c", {}, 3, "cut off"),
        ("a,b\nb,", {}, 2, "cut off"),
    ],
)
def test_errors(refused, text, options, line, cause):
    refused(text, line, cause, **options)


def test_the_row_numbers_of_a_filtered_sheet_are_no_vertices(read):
    graph = read("No.,Protein,Interactor\n4,TP53,MDM2\n9,TP53,ATM\n17,ATM,MDM2\n")
    assert edges(graph) == [["ATM", "MDM2"], ["ATM", "TP53"], ["MDM2", "TP53"]]


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        ("Key,Protein,Interactor\n4,TP53,MDM2\n9,TP53,ATM\n17,ATM,MDM2\n", {}, "--columns 2,3"),
        ("SUID,interaction,name\n1,pp,A (pp) B\n2,pp,B (pp) C\n", {}, "--columns A,B"),
        ("a,b\n1,2.0\n2,3.0\n1,3.0\n", {}, "'2' and '2.0' differ"),
        ("Bait;Prey;s\nA;B;1.200\nB;C;950\nA;C;12\n", {"threshold": ["s=100"]}, "the point in"),
        ("A,B,C,D\nB,C,,\nC,D,,\n", {}, "column 3 holds names of vertices"),
    ],
)
def test_a_likely_misreading_gets_a_warning(read, content, options, words):
    assert words in " ".join(read(content, **options).warnings)
