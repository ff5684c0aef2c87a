"""The models of cliques and independent sets."""

__all__: list[str] = []
