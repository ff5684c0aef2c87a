"""Graphs in files. Each format has a module here and an entry in `registry`."""

__all__: list[str] = []
