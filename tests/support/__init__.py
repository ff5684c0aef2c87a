"""What the tests share: sample graphs, brute-force oracles and the contract suite's questions."""
