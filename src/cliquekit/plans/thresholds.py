"""The numbers by which `auto` chooses. The benchmark `auto-thresholds` sets them."""

# Up to this density, CP-SAT is the likelier way to the independent sets of a hard piece.
SPARSE = 0.06
# The seconds that the native proof must be estimated to take before CP-SAT gets a turn.
PATIENCE = 0.5
# The length of a round of the partition methods from which on CP-SAT is worth its import.
WORTH_CLAUSES = 18_000_000
# Up to this many blocks in a cover, the compact model takes turns.
FEW_BLOCKS = 12
