"""From a request to a plan to a result. Nothing here knows a problem by its name."""

__all__: list[str] = []
