#include "quasi_clique/records.hpp"

#include "core/numbers.hpp"

namespace cliquekit {

Records::Records(const Adjacency& graph, int top) : graph_(graph), places_(graph.size(), -1) {
  for (auto& table : tables_) {
    table.resize(top + 1);
    table[0] = {0, std::make_shared<Vertices>()};
  }
}

void Records::offer(const Vertices& sequence) {
  const int length = std::min(top(), static_cast<int>(sequence.size()));
  const auto shared = std::make_shared<Vertices>(sequence.begin(), sequence.begin() + length);
  const Vertex last = length == 0 ? -1 : std::ranges::max(*shared);
  DisjointSets joined(length);  // of the places

  std::lock_guard lock(mutex_);
  std::int64_t edges = 0;
  for (int place = 0, components = 0; place < length; ++place) {
    ++components;
    int own_root = place;
    for (Vertex u : graph_.neighbors(sequence[place])) {
      if (u > last) break;
      if (places_[u] < 0) continue;
      ++edges;
      if (components == 1) continue;
      if (const int other = joined.leader(places_[u]); other != own_root) {
        joined.merge(own_root, other);
        own_root = other;
        --components;
      }
    }
    places_[sequence[place]] = place;
    for (int connected = 0; connected <= (components == 1); ++connected) {
      if (Record& record = tables_[connected][place + 1]; edges > record.edges)
        record = {edges, shared};
    }
  }
  for (Vertex v : *shared) places_[v] = -1;
}

std::int64_t Records::edges(int size, bool connected) const {
  std::lock_guard lock(mutex_);
  return tables_[connected].at(size).edges;
}

std::vector<std::int64_t> Records::all_edges(bool connected) const {
  std::lock_guard lock(mutex_);
  std::vector<std::int64_t> edges;
  for (const Record& record : tables_[connected]) edges.push_back(record.edges);
  return edges;
}

Vertices Records::witness(int size, bool connected) const {
  std::lock_guard lock(mutex_);
  const auto& sequence = tables_[connected].at(size).sequence;
  return sequence ? Vertices(sequence->begin(), sequence->begin() + size) : Vertices();
}

}  // namespace cliquekit
