// Included inside the namespace of each vector path, which first defines:
//   gather_bits(word, mask)  the bits of the word that the mask picks, moved together

namespace {
// clang-format off
#include "listing/simd/sets.hpp"
#include "listing/simd/maximal_tree.hpp"
#include "listing/simd/pivot_tree.hpp"
// clang-format on
}  // namespace

std::unique_ptr<CliqueTree> make_maximal_tree(Seat seat, SizeRange sizes) {
  return std::make_unique<MaximalTree>(seat, sizes);
}

std::unique_ptr<CliqueTree> make_pivot_tree(Seat seat, SizeRange sizes, LeafTally* tally,
                                            LeafVisitor visit) {
  return std::make_unique<PivotTree>(seat, sizes, tally, std::move(visit));
}
