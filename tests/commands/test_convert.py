from pathlib import Path

FLAGS = "--columns Bait,Prey --threshold Score=0,7"


def test_convert(screen):
    status, out, err = screen(f"convert screen.csv - {FLAGS} --to graph6")
    assert (status, out, "no labels" in err) == (0, "Bw\n", True)
    Path("two.g6").write_text("Bw\nDQc\n")
    assert screen("convert two.g6 two.s6.xz")[0] == 0
    assert screen("convert two.s6.xz - --to graph6")[1] == "Bw\nDQc\n"
