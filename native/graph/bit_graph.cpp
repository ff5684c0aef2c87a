#include "graph/bit_graph.hpp"

#include "core/numbers.hpp"

namespace cliquekit {
namespace {

// Swaps ever smaller quarters across the diagonal.
void transpose(std::array<Word, 64>& block) {
  Word mask = 0xffffffff;
#pragma GCC unroll 6
  for (int half = 32; half > 0; half /= 2) {
    for (int start = 0; start < 64; start += 2 * half) {
      for (int i = start; i < start + half; ++i) {
        const Word differing = ((block[i] >> half) ^ block[i + half]) & mask;
        block[i] ^= differing << half;
        block[i + half] ^= differing;
      }
    }
    mask ^= mask << (half / 2);
  }
}

}  // namespace

BitGraph to_bit_graph(const Adjacency& graph, const Weights& weights, Control& control) {
  Meter meter(control);
  BitGraph result;
  result.names = numbers_below(graph.size());
  result.weights = weights.values();
  result.clear_edges();
  for (Vertex v = 0; v < graph.size(); ++v) {
    meter.check(graph.degree(v) + 1);
    Word* row = result.row(v);
    for (Vertex u : graph.neighbors(v)) row[u >> 6] |= bit(u);
  }
  return result;
}

BitGraph complement(BitGraph graph) {
  const Bits<> all = graph.all();
  for (Vertex v = 0; v < graph.size(); ++v) {
    Word* row = graph.row(v);
    for (int i = 0; i < graph.words; ++i) row[i] ^= all[i];
    row[v >> 6] ^= bit(v);
  }
  return graph;
}

void make_simple(BitGraph& graph) {
  const int size = graph.size();
  std::array<Word, 64> block;
  for (int top = 0; top < size; top += 64) {
    for (int left = 0; left < size; left += 64) {
      for (int i = 0; i < 64; ++i) block[i] = top + i < size ? graph.row(top + i)[left / 64] : 0;
      transpose(block);
      for (int i = 0; i < 64 && left + i < size; ++i) graph.row(left + i)[top / 64] |= block[i];
    }
  }
  for (Vertex v = 0; v < size; ++v) graph.row(v)[v >> 6] &= ~bit(v);
}

std::int64_t count_edges(const BitGraph& graph) {
  std::int64_t arcs = 0;
  for (Word word : graph.rows) arcs += std::popcount(word);
  return arcs / 2;
}

Adjacency to_adjacency(const BitGraph& graph) {
  Adjacency result;
  result.indices.resize(2 * count_edges(graph));
  Vertex* out = result.indices.data();
  for (Vertex v = 0, words = graph.words; v < graph.size(); ++v) {
    const Word* row = graph.row(v);
    for (int i = 0; i < words; ++i) {
      for (Word rest = row[i]; rest; rest &= rest - 1) *out++ = 64 * i + std::countr_zero(rest);
    }
    result.indptr.push_back(out - result.indices.data());
  }
  return result;
}

// The matrix is symmetric, so its columns are moved by moving rows and transposing.
void permute(const BitGraph& graph, std::span<const Vertex> order, BitGraph& result) {
  const int size = static_cast<int>(order.size());
  result.names.clear();
  result.weights.clear();
  for (Vertex v : order) {
    result.names.push_back(graph.names[v]);
    if (!graph.weights.empty()) result.weights.push_back(graph.weights[v]);
  }
  result.clear_edges();

  std::vector<std::array<Word, 64>> columns(words_for(graph.size()));
  for (int start = 0; start < size; start += 64) {
    for (std::size_t word = 0; word < columns.size(); ++word) {
      for (int i = 0; i < 64; ++i) {
        columns[word][i] = start + i < size ? graph.row(order[start + i])[word] : 0;
      }
      transpose(columns[word]);
    }
    for (int i = 0; i < size; ++i)
      result.row(i)[start / 64] = columns[order[i] >> 6][order[i] & 63];
  }
}

}  // namespace cliquekit
