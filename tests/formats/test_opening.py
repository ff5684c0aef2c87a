import bz2
import gzip
import io
import lzma
import sys
import tracemalloc
from functools import partial

import pytest

from cliquekit import InputError, read_graph
from cliquekit.formats import limits, unpacking

TEXT = '*Vertices 2\n1 "Zoë"\n2 "北京"\n*Edges\n1 2\n'
ZIPPED = gzip.compress(TEXT.encode())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "pack", [bytes, gzip.compress, bz2.compress, partial(lzma.compress, preset=0)]
)
def test_encodings_and_line_ends(read, encoding, line_end, pack):
    data = ("\ufeff" + TEXT.replace("\n", line_end)).encode(encoding)
    assert list(read(pack(data)).edges()) == [("Zoë", "北京")]


@pytest.mark.parametrize("block", range(4, 10))
def test_a_line_end_split_between_blocks_is_one(read, monkeypatch, block):
    monkeypatch.setattr(unpacking, "_HEAD", block)
    monkeypatch.setattr(unpacking, "_BLOCK", block)
    assert list(read("3 1\r\n3\r\n\r\n1\r\n").edges()) == [(1, 3)]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b" \r\n", "empty"),
        (gzip.compress(b""), "empty"),
        (b"# nothing\n", "only comments"),
        (ZIPPED[:-12], "gzip data is cut off"),
        (ZIPPED[:-8] + bytes(8), "gzip data is damaged"),
        (ZIPPED[:10] + b"\xff" * 20, "gzip data is damaged"),
        (bz2.compress(b"1 2\n")[:-5], "bzip2 data is cut off"),
        (lzma.compress(b"1 2\n", preset=0)[:30] + bytes(40), "xz data is damaged"),
        (b"PK\x03\x04\x14\x00", "save the sheet as CSV"),
        (b"1 2\n\0\0", "zero bytes"),
        (b'{"format": 1}', "is it a result"),
        ("1 2\n".encode("utf-16")[:-1], "byte-order mark"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unreadable_content(refused, data, cause):
    refused(data, None, cause)


def test_the_limit_applies_to_the_unpacked_size(refused, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", 1000)
    refused(gzip.compress(b"1 2\n" * 1000), None, "limit of 1,000 bytes")


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, partial(lzma.compress, preset=0)])
def test_a_bomb_is_refused_before_it_is_unpacked(refused, pack):
    bomb = pack(b"\n" * 2**21) * 2000
    tracemalloc.start()
    refused(bomb, None, "limit of 200 times its size")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2 * limits.FREE_EXPANSION_BYTES


def test_the_limits_on_lines_and_edges(refused, monkeypatch):
    refused("p edge 5 3000000000\n", 1, "3,000,000,000 edges; the limit is 1,000,000,000")
    monkeypatch.setattr(limits, "MAX_LINE_BYTES", 1000)
    monkeypatch.setattr(limits, "MAX_EDGES", 2)
    refused("1 2\n" + "3 " * 600 + "\n", None, "a line is longer than the limit of 1,000 bytes")
    refused("a b\nb c\nc d\n", None, "the file has 3 edges; the limit is 2")


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(ZIPPED)))
    assert list(read_graph("-").edges()) == [("Zoë", "北京")]
    with pytest.raises(InputError, match="standard input: the file is empty"):
        read_graph("-")


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_without_a_mark(read, encoding):
    assert list(read(TEXT.encode(encoding)).edges()) == [("Zoë", "北京")]


def test_a_named_encoding(read, refused):
    assert read("Łódź,Brno\n".encode("cp1250"), encoding="cp1250").labels == ("Łódź", "Brno")
    refused(b"\xff,a\n", None, "it is not in utf-8", encoding="utf8")


def test_unreadable_paths(tmp_path):
    with pytest.raises(InputError, match="absent: no such file"):
        read_graph(str(tmp_path / "absent"))
    with pytest.raises(InputError, match="a directory"):
        read_graph(tmp_path)
