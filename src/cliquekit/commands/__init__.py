"""The commands. The options and the output that they share are in `cliquekit.terminal`."""

__all__: list[str] = []
