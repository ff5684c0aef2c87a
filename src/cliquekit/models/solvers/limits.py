"""The numbers that each solver holds. Its claims are believed only of a model within them.

HiGHS, by its list of options and its guide "Numerical considerations", computes in doubles. It
takes a coefficient up to 1e-9 for zero and refuses one from 1e15 on. A bound, side or cost from
1e20 on is infinite. A row may be missed by 1e-7, and a whole number by 1e-6. These tolerances are
absolute, so its log calls a bound, side or cost below 1e-4 or above 1e6 excessive, and beyond 1e9
they are finer than a double.

CBC, by the help of its parameters, computes in doubles too. It takes a number below 1e-20 in a file
for zero. A row or a whole number may be missed by 1e-7, and it overlooks a solution that is better
by less than 1e-5. PuLP writes the model for it with 13 digits, and it writes a solution with 8.
PuLP's other solvers get the limits of CBC.

CP-SAT, by cp_model.proto, computes exactly in 64-bit integers, and has no zero and no infinity. It
refuses a model in which a bound or a sum could pass 2^62. It keeps the objective's offset and
reports its bound in doubles, which hold 53 bits, and it rounds an objective with floats.

No solver is given an offset. A long row must not be split into digits with carries: HiGHS then
misses the optimum of about one small model in a thousand.
"""

from __future__ import annotations

from typing import NamedTuple


class Limits(NamedTuple):
    """The sizes of the numbers that a solver holds, in bits.

    Attributes:
        solver: Its name, for messages.
        weight: Of a whole coefficient in the objective, and of a digit of a longer number.
        coefficient: Of a whole coefficient in a row over binary variables. It grows to
            `span` once a solution has broken the rounded row.
        value: Of a variable and its bounds.
        total: Of a side, and on CP-SAT of the objective.
        span: From the smallest to the largest coefficient of a row, at the most.
        objective: The same span for an objective that is not counted in whole units.
        fears_ties: It may lose solutions if a choice of integers misses a row by very little.
        exact: It computes in integers, and not in floating point.
    """

    solver: str
    weight: int
    coefficient: int
    value: int
    total: int
    span: int
    objective: int
    fears_ties: bool = False
    exact: bool = False


# A miss of 1e-6 is a thousandth of a unit in the objective, a fifteenth in a row, and at the full
# span one unit, which may give a solution that fails the check.
HIGHS = Limits("HiGHS", weight=10, coefficient=16, value=26, total=30, span=20, objective=24)
# A value up to 2^26 has the 8 digits of CBC's files.
CBC = HIGHS._replace(solver="CBC", fears_ties=True)
# Sums of up to 2^29 weights stay below 2^53.
CP_SAT = Limits(
    "CP-SAT", weight=24, coefficient=59, value=62, total=62, span=20, objective=24, exact=True
)


def limits_of(backend: str, solver: str | None = None) -> Limits:
    """`solver` is the one behind PuLP, if that is not HiGHS."""
    if backend == "cpsat":
        return CP_SAT
    return HIGHS if solver is None else CBC._replace(solver=solver)
