#include "clique/simd.hpp"

namespace cliquekit::portable {

constexpr int kLanes = 1;
using Lanes = Word;

CLIQUEKIT_INLINE Lanes load_lanes(const Word* words) { return *words; }
CLIQUEKIT_INLINE Word zero_lanes(Lanes lanes) { return lanes == 0; }

inline Word extract_bits(Word word, Word mask) {
  Word bits = 0;
  for (int place = 0; mask; mask &= mask - 1)
    bits |= (word >> std::countr_zero(mask) & 1) << place++;
  return bits;
}

inline std::int32_t lower_outside(std::int32_t* keys, int size, const Word* set, int amount) {
  std::int32_t top = -1;
  for (int at = 0; at < size; ++at) top = std::max(top, keys[at] -= contains(set, at) ? 0 : amount);
  return top;
}

#include "clique/simd/parts.hpp"

}  // namespace cliquekit::portable
