"""What the contract suite asks of an algorithm, with the answer by brute force."""

from collections.abc import Callable
from typing import Any, NamedTuple

import cliquekit as ck


class Question(NamedTuple):
    problem: ck.problems.Problem
    optimum: Any
    measure: Callable  # the value of a solution, after asserting that it is one
