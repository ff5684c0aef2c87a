"""What is done with solves: comparing, verifying, exporting and profiling."""

__all__: list[str] = []
