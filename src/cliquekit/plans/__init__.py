"""What each problem can do: its algorithms, its `auto` and its formulation."""

__all__: list[str] = []
