"""The models of μ-cliques and densest k-subgraphs."""

__all__: list[str] = []
