"""Our own files, which every later version must read."""

__all__: list[str] = []
