"""Cliques and independent sets, which are one problem through the complement."""

__all__: list[str] = []
