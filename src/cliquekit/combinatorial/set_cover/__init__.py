"""Set cover and set packing, to which partitions and covers come. Nothing here knows of graphs."""

__all__: list[str] = []
