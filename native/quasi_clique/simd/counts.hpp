// Included by parts.hpp, once for each vector path.

// Arrays with a 16-bit count for each vertex of a matrix, handled a vector at a time.

CLIQUEKIT_INLINE Counts load_counts(const std::int16_t* counts) {
  Counts some;
  std::memcpy(&some, counts, sizeof some);
  return some;
}
CLIQUEKIT_INLINE void store_counts(std::int16_t* counts, Counts some) {
  std::memcpy(counts, &some, sizeof some);
}
CLIQUEKIT_INLINE Counts all_lanes(std::int64_t value) {
  return Counts{} + static_cast<std::int16_t>(std::clamp<std::int64_t>(value, -32768, 32767));
}
CLIQUEKIT_INLINE Counts smaller(Counts a, Counts b) { return a < b ? a : b; }
CLIQUEKIT_INLINE Counts larger(Counts a, Counts b) { return a > b ? a : b; }

// The vertices of one word whose count reaches the limit.
CLIQUEKIT_INLINE Word at_least(const std::int16_t* counts, int word, Counts limit) {
  Word found = 0;
  for (int at = 0; at < 64; at += kCounts) {
    found |= lanes_at_least(load_counts(counts + 64 * word + at), limit) << at;
  }
  return found;
}

// Adds `sign` to a vertex's count for each of the rows that holds it.
template <int kSign>
CLIQUEKIT_INLINE void count_rows(std::int16_t* counts, const BitGraph& graph,
                                 std::span<const Vertex> rows) {
  const std::size_t words = graph.words;
  for (std::size_t word = 0; word < words; ++word) {
    Counts sums[64 / kCounts] = {};
    for (Vertex v : rows) {
      const Word bits = graph.rows[v * words + word];
      for (int i = 0; i < 64 / kCounts; ++i) sums[i] += spread_bits(bits >> (i * kCounts));
    }
    for (int i = 0; i < 64 / kCounts; ++i) {
      std::int16_t* some = counts + 64 * word + i * kCounts;
      store_counts(some, kSign > 0 ? load_counts(some) - sums[i] : load_counts(some) + sums[i]);
    }
  }
}

CLIQUEKIT_INLINE int count_at_least(const std::int16_t* counts, const Bits<>& among, int limit) {
  const Counts limits = all_lanes(limit);
  int found = 0;
  for (int word = 0; word < among.words(); ++word) {
    found += std::popcount(at_least(counts, word, limits) & among[word]);
  }
  return found;
}

struct Largest {
  std::int64_t sum;
  bool ties;  // the last one taken is no larger than the first one left
};

// The sum of the `wanted` largest counts, of which `among` has at least that many. Moves
// `threshold` from a guess to the least of them.
CLIQUEKIT_INLINE Largest sum_largest(const std::int16_t* counts, const Bits<>& among, int wanted,
                                     int& threshold) {
  int reaching = count_at_least(counts, among, threshold);
  if (reaching < wanted) {
    while (reaching < wanted) reaching = count_at_least(counts, among, --threshold);
  } else {
    for (int above; (above = count_at_least(counts, among, threshold + 1)) >= wanted; ++threshold) {
      reaching = above;
    }
  }
  std::int64_t sum = std::int64_t{wanted} * threshold;
  const Counts limits = all_lanes(threshold + 1);
  for (int word = 0; word < among.words(); ++word) {
    for (Word rest = at_least(counts, word, limits) & among[word]; rest; rest &= rest - 1) {
      sum += counts[64 * word + std::countr_zero(rest)] - threshold;
    }
  }
  return {sum, reaching > wanted};
}
