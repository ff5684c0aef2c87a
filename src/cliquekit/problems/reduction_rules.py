"""The settings of data reduction that decide which pieces it leaves.

A saved search is named by the fingerprint of its piece, so a run that resumes it must get the same
pieces again. A checkpoint therefore holds the number of its rules. To change what reduction does
in long runs, add a setting and a new entry to `SAVED_RULES`. Never change an entry.
"""

from typing import NamedTuple


class ReductionRules(NamedTuple):
    """How cliques and independent sets are reduced.

    Attributes:
        greedy_starts: The tries for the greedy clique whose size decides which core is kept.
        independent_set_rules: The flags of the rules in native/clique/independent_set/kernel.hpp.
        timed: Those rules end when half of the time limit that was left is used.
    """

    greedy_starts: int
    independent_set_rules: int
    timed: bool


# For a run whose pieces no other run has to find again.
PLAIN_RULES = ReductionRules(greedy_starts=8, independent_set_rules=31, timed=True)
# By their number in a checkpoint. A new checkpoint gets the highest.
SAVED_RULES = {1: ReductionRules(greedy_starts=2, independent_set_rules=31, timed=False)}
