import json
from pathlib import Path

FLAGS = "--columns Bait,Prey --threshold Score=0,7"


def test_solve_verify_and_draw_take_the_same_flags(screen):
    assert screen(f"solve clique screen.csv {FLAGS} -o r.json")[0] == 0
    assert json.loads(Path("r.json").read_text())["solution"] == ["=a", "Zoë", "007"]
    assert screen(f"verify screen.csv r.json {FLAGS}")[0] == 0
    assert screen(f"draw screen.csv r.json {FLAGS} -o r.svg")[0] == 0
    assert ">Zoë</text>" in Path("r.svg").read_text("utf-8")
    status, _, err = screen("draw screen.csv r.json --columns 2,3 -o r.svg")
    assert (status, "the same options" in err) == (2, True)


def test_a_comparison_is_plotted(screen):
    assert screen(f"compare clique screen.csv {FLAGS} --backend heuristic,auto -o c.json")[0] == 0
    assert screen("draw c.json -o c.svg")[0] == 0
    picture = Path("c.svg").read_text("utf-8")
    assert [">heuristic<" in picture, "no contradiction" in picture, "$" in picture] == [1, 1, 0]
