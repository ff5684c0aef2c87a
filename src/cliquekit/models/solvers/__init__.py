"""A linear model as plain data, and an adapter for each solver."""

__all__: list[str] = []
