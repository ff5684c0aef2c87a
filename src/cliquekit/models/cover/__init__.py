"""The models of covers and edge-clique partitions."""

__all__: list[str] = []
