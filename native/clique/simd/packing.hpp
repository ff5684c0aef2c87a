// Included by parts.hpp, once for each vector path.

// Makes the subgraph on `vertices`, in the same order.
template <int W>
void pack(const BitGraph& graph, const Bits<W>& vertices, int count, BitGraph& packed) {
  packed.names.resize(count);
  packed.clear_edges();
  Vertex* const members = packed.names.data();
  int size = 0;
  vertices.for_each([&](Vertex v) { members[size++] = v; });

  const std::size_t from = vertices.words(), to = packed.words;
  for (int i = 0, offset = 0; i < vertices.words(); offset += std::popcount(vertices[i++])) {
    const Word mask = vertices[i];
    if (!mask) continue;
    const Word* source = graph.rows.data() + i;
    Word* target = packed.rows.data() + (offset >> 6);
    const int shift = offset & 63;
    const bool spills = shift + std::popcount(mask) > 64;
    for (int j = 0; j < count; ++j, target += to) {
      const Word bits = extract_bits(source[members[j] * from], mask);
      target[0] |= bits << shift;
      if (spills) target[1] = bits >> (64 - shift);
    }
  }

  packed.weights.resize(graph.weights.empty() ? 0 : count);
  for (std::size_t j = 0; j < packed.weights.size(); ++j)
    packed.weights[j] = graph.weights[members[j]];
  for (int j = 0; j < count; ++j) members[j] = graph.names[members[j]];
}

constexpr int kMostToOrder = 32767;  // so that the keys below fit

// The weights, scaled and rounded so that they add up to less than `limit`, which is at least twice
// their number. None becomes 0.
inline std::vector<int> coarse_weights(const BitGraph& graph, int limit) {
  if (graph.weights.empty()) return std::vector<int>(graph.size(), 1);
  const double scale =
      (limit / graph.size() - 2) / static_cast<double>(std::ranges::max(graph.weights));
  std::vector<int> coarse;
  for (Weight weight : graph.weights) coarse.push_back(1 + static_cast<int>(scale * weight));
  return coarse;
}

// Puts last a vertex of least degree, before it one of least degree among the rest, and so on.
// With weights, the degree is roughly the weight of the neighbours.
inline Vertices smallest_last_order(const BitGraph& graph) {
  const int size = graph.size();
  const Bits<> all = graph.all();
  if (size > kMostToOrder) throw std::length_error("too many vertices for a bit matrix");
  // A key is the weight of the non-neighbours above the vertex's number, so a maximum names its
  // vertex.
  const int shift = std::bit_width(static_cast<unsigned>(size));
  std::vector<std::int32_t> keys(64 * graph.words, -1);
  const std::vector<int> weights = coarse_weights(graph, 1 << (31 - std::max(shift, 1)));
  if (graph.weights.empty()) {
    for (Vertex v = 0; v < size; ++v) keys[v] = (size - all.count_both(graph.row(v))) << shift | v;
  } else {
    std::iota(keys.begin(), keys.begin() + size, 0);
    for (Vertex v = 0; v < size; ++v)
      lower_outside(keys.data(), size, graph.row(v), -(weights[v] << shift));
    std::fill(keys.begin() + size, keys.end(), -1);
  }
  Vertices order(size);
  std::int32_t top = *std::ranges::max_element(keys);
  for (int place = size - 1; place >= 0; --place) {
    const Vertex v = order[place] = top & ((1 << shift) - 1);
    keys[v] = -1;
    top = lower_outside(keys.data(), size, graph.row(v), weights[v] << shift);
  }
  return order;
}
