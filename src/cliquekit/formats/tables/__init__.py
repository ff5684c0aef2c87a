"""Text in rows and columns, as spreadsheets save it: edge lists and matrices."""

__all__: list[str] = []
