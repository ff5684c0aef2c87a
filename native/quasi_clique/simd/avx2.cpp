#include "quasi_clique/simd.hpp"

#ifdef CLIQUEKIT_X86
#include <immintrin.h>

CLIQUEKIT_BEGIN_TARGET(CLIQUEKIT_AVX2)
namespace cliquekit::avx2 {

constexpr int kCounts = 16;
using Counts = std::int16_t __attribute__((vector_size(32)));

CLIQUEKIT_INLINE Counts spread_bits(Word bits) {
  const Counts places{1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, -32768};
  return (places & static_cast<std::int16_t>(bits)) == places;
}
CLIQUEKIT_INLINE Word lanes_at_least(Counts a, Counts b) {
  return _pext_u32(~_mm256_movemask_epi8(__m256i(b > a)), 0x55555555);
}

#include "quasi_clique/simd/parts.hpp"

}  // namespace cliquekit::avx2
CLIQUEKIT_END_TARGET
#endif
