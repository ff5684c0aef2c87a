#include "quasi_clique/simd.hpp"

namespace cliquekit::portable {

constexpr int kCounts = 8;
using Counts = std::int16_t __attribute__((vector_size(16)));

constexpr Counts kPlaces{1, 2, 4, 8, 16, 32, 64, 128};

CLIQUEKIT_INLINE Counts spread_bits(Word bits) {
  return (kPlaces & static_cast<std::int16_t>(bits)) == kPlaces;
}
CLIQUEKIT_INLINE Word lanes_at_least(Counts a, Counts b) {
  const auto halves = std::bit_cast<std::array<Word, 2>>((a >= b) & kPlaces);
  return (halves[0] | halves[1]) * 0x0001000100010001 >> 48;  // adds up the four lanes of a word
}

#include "quasi_clique/simd/parts.hpp"

}  // namespace cliquekit::portable
