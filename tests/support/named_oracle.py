"""The exact searches as their papers print them, on networkx graphs, with their nodes counted."""


def number_sort(graph, vertices, cutoff=None):
    """Return (vertex, colour) by rising colour. With a cutoff, re-colour as MCS does."""
    classes = []
    for p in vertices:
        k = next((k for k, c in enumerate(classes) if not set(c) & set(graph[p])), len(classes))
        wanted = cutoff is not None and k >= cutoff and k >= len(classes) - 1
        if not (wanted and _recolor(graph, p, classes, cutoff)):
            classes += [[]] * (k == len(classes))
            classes[k].append(p)
    return [(p, k) for k, members in enumerate(classes, 1) for p in members]


def _recolor(graph, p, classes, cutoff):
    for k in range(cutoff - 1):
        if len(met := [q for q in classes[k] if q in graph[p]]) == 1:
            for later in classes[k + 1 : cutoff]:
                if not set(later) & set(graph[met[0]]):
                    classes[k].remove(met[0])
                    classes[k].append(p)
                    later.append(met[0])
                    return True
    return False


def extended_initial_order(graph):
    """Return (vertex, number), and the size of the clique that it may start with."""
    rest, removed = graph.copy(), []
    while len({degree for _, degree in rest.degree}) > 1:
        least = min(degree for _, degree in rest.degree)
        lowest = {v for v in rest if rest.degree[v] == least}
        removed.append(min(lowest, key=lambda v: (len(lowest & set(rest[v])), v)))
        rest.remove_node(removed[-1])
    order = number_sort(graph, sorted(rest))
    clique = len(order) if order and order[-1][1] == len(order) else 0
    most = max((degree for _, degree in graph.degree), default=0) + 1
    for v in reversed(removed):
        order.append((v, min(order[-1][1] + 1, most)))
    return order, clique


class Search:
    def __init__(self, graph):
        self.graph, self.best, self.nodes = graph, 0, 0

    def branch(self, size, p, candidates, expand):
        self.nodes += 1
        self.best = (
            max(self.best, size + 1) if not set(candidates) & set(self.graph[p]) else self.best
        )
        expand(size + 1, [v for v in candidates if v in self.graph[p]])

    def in_order(self, size, numbered, expand):
        while numbered and size + numbered[-1][1] > self.best:
            p, _ = numbered.pop()
            self.branch(size, p, [v for v, _ in numbered], expand)

    def naive(self, size, candidates):
        self.in_order(size, [(v, place) for place, v in enumerate(candidates, 1)], self.naive)

    def mcq(self, size, candidates):
        self.in_order(size, number_sort(self.graph, candidates), self.mcq)

    def mcs(self, size, candidates):
        numbered = number_sort(self.graph, candidates, self.best - size)
        while numbered and size + numbered[-1][1] > self.best:
            candidates.remove(p := numbered.pop()[0])
            self.branch(size, p, candidates, self.mcs)

    def mcs_low_memory(self, size, candidates):
        while candidates:
            p, number = number_sort(self.graph, candidates, self.best - size)[-1]
            if size + number <= self.best:
                return
            candidates.remove(p)
            self.branch(size, p, candidates, self.mcs_low_memory)


def search(name, graph):
    run = Search(graph)
    if name == "naive":
        run.naive(0, list(graph))
    elif name == "mcq":
        run.mcq(0, sorted(graph, key=lambda v: -graph.degree[v]))
    else:
        order, run.best = extended_initial_order(graph)
        run.in_order(0, order, getattr(run, name.replace("-", "_")))
    return run.best, run.nodes
