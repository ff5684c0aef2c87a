// Included inside the namespace of each vector path, which first defines:
//   Lanes, kLanes            a vector of words, and how many
//   load_lanes(words)        from any address
//   zero_lanes(lanes)        a bit for each lane that is zero
//   extract_bits(word, mask) the bits under the mask, moved together
//   lower_outside(keys, size, set, amount)
//                            lowers the keys whose index is not in the set, and returns the largest
//                            key; may touch up to the next multiple of 64

// clang-format off
#include "clique/simd/class_bound.hpp"
#include "clique/simd/priced_classes.hpp"
#include "clique/simd/weight_bound.hpp"
#include "clique/simd/packing.hpp"
#include "clique/simd/thread.hpp"
#include "clique/simd/walk.hpp"
#include "clique/simd/miss_counts.hpp"
#include "clique/simd/tabu.hpp"
// clang-format on

std::unique_ptr<Worker> make_worker(Frontier<Subproblem>& frontier, bool reorder) {
  return std::make_unique<Thread>(frontier, reorder);
}

std::unique_ptr<Tabu> make_tabu(std::uint64_t seed) { return std::make_unique<TabuWalk>(seed); }
