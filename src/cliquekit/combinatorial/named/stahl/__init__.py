"""The μ-clique algorithms of K. Stahl, "Algorithm Engineering für das Auffinden dichter Teilgraphen
in dünnen Graphen" (bachelor's thesis, 2013). Section and formula numbers refer to it.
"""

__all__: list[str] = []
