#include "listing/simd.hpp"

namespace cliquekit::listing::portable {

static Word gather_bits(Word word, Word mask) {
  Word bits = 0;
  for (word &= mask; word; word &= word - 1) {
    bits |= bit(std::popcount(mask & (bit(std::countr_zero(word)) - 1)));
  }
  return bits;
}

#include "listing/simd/parts.hpp"

}  // namespace cliquekit::listing::portable
