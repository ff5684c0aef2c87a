"""μ-cliques and densest k-subgraphs: both come down to the most edges on k vertices."""

__all__: list[str] = []
