#include "clique/simd.hpp"

#ifdef CLIQUEKIT_X86
#include <immintrin.h>

CLIQUEKIT_BEGIN_TARGET(CLIQUEKIT_AVX2)
namespace cliquekit::avx2 {

constexpr int kLanes = 4;
using Lanes = Word __attribute__((vector_size(32)));

CLIQUEKIT_INLINE Lanes load_lanes(const Word* words) {
  return Lanes(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(words)));
}
CLIQUEKIT_INLINE Word zero_lanes(Lanes lanes) { return _mm256_movemask_pd(__m256d(lanes == 0)); }
CLIQUEKIT_INLINE Word extract_bits(Word word, Word mask) { return _pext_u64(word, mask); }

inline std::int32_t lower_outside(std::int32_t* keys, int size, const Word* set, int amount) {
  using Keys = std::int32_t __attribute__((vector_size(32)));
  const Keys places{1, 2, 4, 8, 16, 32, 64, 128};
  Keys top = Keys{} - 1;
  for (int at = 0; at < size; at += 8) {
    Keys some;
    std::memcpy(&some, keys + at, sizeof some);
    some -= ((places & static_cast<std::int32_t>(set[at >> 6] >> (at & 63))) == 0) & amount;
    std::memcpy(keys + at, &some, sizeof some);
    top = Keys(_mm256_max_epi32(__m256i(top), __m256i(some)));
  }
  return std::max({top[0], top[1], top[2], top[3], top[4], top[5], top[6], top[7]});
}

#include "clique/simd/parts.hpp"

}  // namespace cliquekit::avx2
CLIQUEKIT_END_TARGET
#endif
