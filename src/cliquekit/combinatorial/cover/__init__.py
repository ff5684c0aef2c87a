"""Covers of the edges, and edge-clique partitions. Both come to a choice among sets."""

__all__: list[str] = []
