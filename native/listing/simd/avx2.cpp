#include "listing/simd.hpp"

#ifdef CLIQUEKIT_X86
#include <immintrin.h>

CLIQUEKIT_BEGIN_TARGET(CLIQUEKIT_AVX2)
namespace cliquekit::listing::avx2 {

static CLIQUEKIT_INLINE Word gather_bits(Word word, Word mask) { return _pext_u64(word, mask); }

#include "listing/simd/parts.hpp"

}  // namespace cliquekit::listing::avx2
CLIQUEKIT_END_TARGET
#endif
