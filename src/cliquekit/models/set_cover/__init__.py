"""The model of a set cover or set packing."""

__all__: list[str] = []
