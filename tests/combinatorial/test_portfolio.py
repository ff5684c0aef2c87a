from itertools import islice

from cliquekit.combinatorial.portfolio import rounds


def test_rounds_double_up_to_the_longest():
    assert list(islice(rounds(3, 20), 5)) == [3, 6, 12, 20, 20]


def test_rounds_add_up_to_the_budget():
    assert list(rounds(3, budget=25)) == [3, 6, 12, 4]
    assert list(rounds(3, budget=25, growth=3)) == [3, 9, 13]
    assert list(rounds(3, budget=0)) == []
