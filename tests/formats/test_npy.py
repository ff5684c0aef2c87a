import numpy as np
import pytest

from support.samples import npy


def test_an_array_of_edges(read):
    assert list(read(npy(np.array([[5.0, 7], [7, 9], [9, 9]]))).labels) == [5, 7, 9]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (npy(np.eye(3))[:-1], "cut off"),
        (npy(np.eye(3))[:30], "header"),
        (npy(np.ones((3, 4))), "must be square"),
        (npy(np.ones(3)), "two dimensions"),
        (npy(np.full((3, 3), np.nan)), "NaN"),
        (npy(np.eye(3, dtype=object)), "not object"),
        (npy(np.eye(3)).replace(b"(3, 3), }" + b" " * 9, b"(3000000000, 3), }"), "the limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_errors(refused, data, cause):
    refused(data, None, cause)
