// Included by parts.hpp, once for each vector path. Both trees work on sets of any width, and move
// to a matrix of their own as soon as the candidates fit one word.

// Sets of one word travel in a register, and wider ones by reference.
template <int W>
using SetArgument = std::conditional_t<W == 1, Bits<1>, Bits<W>&>;

template <int W>
CLIQUEKIT_INLINE Bits<W> first_vertices(const BitGraph& graph) {
  Bits<W> all(graph.words);
  all.fill(graph.size());
  return all;
}

// Writes the part of `row` within `kept` to `packed`, which must be clear.
template <int W>
CLIQUEKIT_INLINE void pack_row(const Word* row, const Bits<W>& kept, Word* packed) {
  for (int i = 0, offset = 0; i < kept.words(); offset += std::popcount(kept[i++])) {
    const Word bits = gather_bits(row[i], kept[i]);
    if (!bits) continue;
    const int shift = offset & 63;
    packed[offset >> 6] |= bits << shift;
    if (shift && bits >> (64 - shift)) packed[(offset >> 6) + 1] |= bits >> (64 - shift);
  }
}

template <int W>
void pack_matrix(const BitGraph& graph, const Bits<W>& kept, BitGraph& packed) {
  packed.names.resize(kept.count());
  packed.clear_edges();
  int place = 0;
  kept.for_each([&](Vertex v) {
    packed.names[place] = graph.names[v];
    pack_row(graph.row(v), kept, packed.row(place++));
  });
}

// The vertices that are left once `classes` colour classes are taken out greedily. A clique has at
// most one vertex in each class, so every larger clique holds one of these.
template <int W>
Bits<W> beyond_colors(const BitGraph& graph, Bits<W> vertices, int classes) {
  for (Bits<W> open = vertices; classes > 0 && vertices.any(); --classes, open.assign(vertices)) {
    while (open.any()) {
      const Vertex v = open.first();
      vertices.reset(v);
      open.reset(v);
      open.remove(graph.row(v));
    }
  }
  return vertices;
}

// A score above an index, so that a maximum names its owner without a branch.
CLIQUEKIT_INLINE std::int64_t scored(int score, int index) {
  return std::int64_t{score} << 32 | static_cast<std::uint32_t>(index);
}
CLIQUEKIT_INLINE int score_of(std::int64_t key) { return static_cast<int>(key >> 32); }
CLIQUEKIT_INLINE int index_of(std::int64_t key) { return static_cast<int>(key); }
