// Included inside the namespace of each vector path, which first defines:
//   Counts, kCounts       a vector of 16-bit integers, and how many
//   spread_bits(bits)     -1 in each lane whose bit is set, and 0 elsewhere
//   lanes_at_least(a, b)  a bit for each lane in which a >= b

// clang-format off
#include "quasi_clique/simd/counts.hpp"
#include "quasi_clique/simd/rules.hpp"
#include "quasi_clique/simd/tree.hpp"
// clang-format on

std::unique_ptr<QuasiCliqueTree> make_quasi_clique_tree(const QuasiCliqueQuery& query,
                                                        Frontier<QuasiCliqueNode>& frontier) {
  return std::make_unique<IncludeExcludeTree>(query, frontier);
}
