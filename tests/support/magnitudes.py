"""Small open models with numbers of any size, and their optima by exact enumeration.

A model is a clique problem, one more variable z, and a few rows. For each clique the rows leave z
an interval, so its range need not be enumerated.
"""

import math
import random
from fractions import Fraction
from typing import NamedTuple

import networkx as nx

import cliquekit as ck


class Case(NamedTuple):
    graph: nx.Graph
    z: tuple  # lower, upper, and whether it is an integer
    rows: list  # coefficients of the vertices and then of z, sense, side
    objective: list


def draw(seed, whole=False, ordinary=False):
    """`whole` keeps to what CP-SAT takes. `ordinary` keeps to numbers of everyday size."""
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(rng.randint(4, 7), 0.7, seed)
    least, most = (0, 14) if whole else (-12, 20)
    least, most = (max(least, -2), 2) if ordinary else (least, most)

    def magnitude():
        power = rng.randint(least, most)
        return 10**power if power >= 0 else rng.choice([10.0**power, 2.0 ** (3 * power)])

    def numbers(count):
        scale, kind = magnitude(), rng.choice(["multiples", "near ties", "mixed", "floats"])
        if kind == "floats" and not whole:
            return [scale * rng.uniform(0.1, 9) for _ in range(count)]
        if kind == "near ties":
            step = 1 if whole or scale > 100 else scale / 2 ** rng.randint(3, 8 if ordinary else 30)
            return [scale * rng.randint(1, 3) + step * rng.randint(0, 5) for _ in range(count)]
        scales = [magnitude() if kind == "mixed" else scale for _ in range(count)]
        return [own * rng.choice([-3, 1, 2, 3, 5, 7]) for own in scales]

    def with_z(factors):
        factor = rng.choice([0, 1, -1, factors[0], -factors[0], magnitude(), -magnitude()])
        room = 10**17 // top if whole else math.inf
        return [*factors, factor if abs(factor) <= room else 0]

    integer = whole or rng.random() < 0.6
    top = max(magnitude(), 1) * rng.randint(1, 9) if integer else magnitude()
    z = (rng.choice([0, 0, 0, 1 if integer else top / 4, -top]), top, integer)
    if not whole and rng.random() < 0.2:
        z = (z[0], None, integer)
    rows = []
    for _ in range(rng.randint(1, 2)):
        factors = with_z(numbers(len(graph)))
        point = [rng.random() < 0.4 for _ in graph] + [rng.choice([0, 1, top // 3, top])]
        side = sum(c * x for c, x in zip(factors, point, strict=True))
        side += rng.choice([0, 0, 1, -1]) * (1 if whole else min(map(abs, factors[:-1])) / 4)
        rows.append((factors, rng.choice(["<=", "<=", ">=", "=="]), side))
    objective = [1] * len(graph) + [0] if rng.random() < 0.5 else with_z(numbers(len(graph)))
    if z[1] is None:
        objective[-1] = -abs(objective[-1])
    return Case(graph, z, rows, objective)


def build(case, backend):
    model, (lower, upper, integer) = (
        ck.models.build(ck.problems.Clique(case.graph), backend),
        case.z,
    )
    if backend == "cpsat":
        z = model.new_int_var(lower, upper, "z")
    else:
        z = model.add_variable("z", lower, upper, cat="Integer" if integer else "Continuous")
    model.add(z >= lower)  # PuLP 3 forgets a variable that is in no row
    variables = [*(model.x[v] for v in case.graph), z]

    def total(factors):
        return sum(c * x for c, x in zip(factors, variables, strict=True))

    for factors, sense, side in case.rows:
        left = total(factors)
        model.add({"<=": left <= side, ">=": left >= side, "==": left == side}[sense])
    model.maximize(total(case.objective))
    return model, variables


def as_held(case):
    """Return the case in floats, which is all that PuLP 4 keeps."""
    lower, upper, integer = case.z
    return case._replace(
        z=(float(lower), upper and float(upper), integer),
        rows=[(list(map(float, row)), sense, float(side)) for row, sense, side in case.rows],
        objective=list(map(float, case.objective)),
    )


def dot(factors, values):
    return sum(Fraction(c) * Fraction(x) for c, x in zip(factors, values, strict=True))


def optimum(case):
    values = []
    for clique in [[], *nx.enumerate_all_cliques(case.graph)]:
        x, (lower, upper, integer) = [v in clique for v in case.graph], case.z
        lower, upper = Fraction(lower), math.inf if upper is None else Fraction(upper)
        for factors, sense, side in case.rows:
            room = Fraction(side) - dot(factors[:-1], x)
            for sign in {"<=": [1], ">=": [-1], "==": [1, -1]}[sense]:
                if sign * factors[-1] > 0:
                    upper = min(upper, room / Fraction(factors[-1]))
                elif factors[-1]:
                    lower = max(lower, room / Fraction(factors[-1]))
                elif sign * room < 0:
                    upper = -math.inf
        if integer:
            lower, upper = math.ceil(lower), upper if abs(upper) == math.inf else math.floor(upper)
        if lower <= upper:
            values.append(dot(case.objective, [*x, upper if case.objective[-1] > 0 else lower]))
    return max(values, default=None)


def is_kept(row, values, integer):
    """Within what docs/guide/open-models.md allows: nothing for whole numbers on integers."""
    factors, sense, side = row
    miss = dot(factors, values) - Fraction(side)
    miss = {"<=": miss, ">=": -miss, "==": abs(miss)}[sense]
    fractions = [abs(c) for c in (*factors[:-1], side) if c % 1]
    allowed = 1e-15 * (sum(fractions) + bool(factors[-1] % 1) * abs(factors[-1]) * 2**20)
    if not integer and factors[-1]:
        smallest = min(abs(c) for c in (*factors, side) if c)
        allowed += 1.01e-7 * abs(factors[-1] * values[-1]) + 1.01e-6 * smallest
    return miss <= allowed
