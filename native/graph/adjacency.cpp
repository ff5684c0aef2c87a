#include "graph/adjacency.hpp"

#include <utility>

namespace cliquekit {
namespace {

constexpr std::int64_t kGrowth = 2048;

// For a few vertices of a large graph, where a table over all vertices would be the main cost.
Adjacency induced_by_searching(const Adjacency& graph, std::span<const Vertex> vertices) {
  Adjacency result;
  for (Vertex v : vertices) {
    for (Vertex u : graph.neighbors(v)) {
      const auto found = std::ranges::lower_bound(vertices, u);
      if (found != vertices.end() && *found == u) {
        result.indices.push_back(static_cast<Vertex>(found - vertices.begin()));
      }
    }
    result.close_row();
  }
  return result;
}

}  // namespace

Adjacency induced(const Adjacency& graph, std::span<const Vertex> vertices, Control& control) {
  std::int64_t entries = 0;
  for (Vertex v : vertices) entries += graph.degree(v);
  if (entries * 64 < graph.size()) return induced_by_searching(graph, vertices);

  Vertices position = large_array(graph.size(), -1);
  for (std::size_t i = 0; i < vertices.size(); ++i) position[vertices[i]] = static_cast<Vertex>(i);
  Meter meter(control);
  Adjacency result;
  reserve_large(result.indptr, vertices.size() + 1);
  reserve_large(result.indices, entries);
  std::int64_t end = 0;
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (graph.size() > kLargerThanCache && i + 2 < vertices.size()) {
      for (Vertex u : graph.neighbors(vertices[i + 2])) __builtin_prefetch(&position[u]);
    }
    const auto row = graph.neighbors(vertices[i]);
    meter.check(row.size() + 1);
    // It grows in steps, so that memory which is never needed is never touched.
    if (const std::int64_t most = end + std::ssize(row); most > std::ssize(result.indices)) {
      result.indices.resize(std::min(entries, most + kGrowth));
    }
    Vertex* const indices = result.indices.data();
    for (Vertex u : row) end += (indices[end] = position[u]) >= 0;
    result.indptr.push_back(end);
  }
  result.indices.resize(end);
  return result;
}

Adjacency complement(const Adjacency& graph, Control& control) {
  const std::int64_t size = graph.size();
  Meter meter(control);
  Adjacency result;
  result.indices.reserve(size * (size - 1) - graph.indices.size());
  for (Vertex v = 0; v < size; ++v) {
    meter.check(size);
    Vertex next = 0;
    auto skip_to = [&](Vertex neighbor) {
      for (; next < neighbor; ++next) {
        if (next != v) result.indices.push_back(next);
      }
      ++next;
    };
    for (Vertex u : graph.neighbors(v)) skip_to(u);
    skip_to(graph.size());
    result.close_row();
  }
  return result;
}

Vertices breadth_first(const Adjacency& graph, Vertex start, int most) {
  std::vector<char> seen(graph.size());
  Vertices reached{start};
  seen[start] = 1;
  for (std::size_t head = 0; head < reached.size() && std::ssize(reached) < most; ++head) {
    for (Vertex u : graph.neighbors(reached[head])) {
      if (!std::exchange(seen[u], 1)) reached.push_back(u);
    }
  }
  reached.resize(std::min<std::size_t>(reached.size(), most));
  return reached;
}

Vertices components(const Adjacency& graph, Control& control) {
  Meter meter(control);
  Vertices component(graph.size(), -1), stack;
  int count = 0;
  for (Vertex root = 0; root < graph.size(); ++root) {
    if (component[root] >= 0) continue;
    component[root] = count;
    for (stack = {root}; !stack.empty();) {
      const Vertex v = stack.back();
      stack.pop_back();
      meter.check(graph.degree(v) + 1);
      for (Vertex u : graph.neighbors(v)) {
        if (component[u] < 0) component[u] = count, stack.push_back(u);
      }
    }
    ++count;
  }
  return component;
}

std::int64_t edges_within(const Adjacency& graph, std::span<const Vertex> part) {
  std::int64_t inside = 0;
  for (Vertex v = 0; v < graph.size(); ++v) {
    const auto row = graph.neighbors(v);
    const auto smaller = row.first(std::ranges::lower_bound(row, v) - row.begin());
    inside += std::ranges::count(smaller, part[v], [&](Vertex u) { return part[u]; });
  }
  return inside;
}

std::int64_t edges_among(const Adjacency& graph, std::span<const Vertex> vertices) {
  std::vector<char> chosen(graph.size());
  for (Vertex v : vertices) chosen[v] = true;
  std::int64_t arcs = 0;
  for (Vertex v : vertices) {
    if (graph.degree(v) / 32 > std::ssize(vertices)) {
      for (Vertex u : vertices) arcs += graph.adjacent(v, u);
    } else {
      for (Vertex u : graph.neighbors(v)) arcs += chosen[u];
    }
  }
  return arcs / 2;
}

int h_index(const Adjacency& graph) {
  std::vector<int> with_degree(graph.size() + 1);
  for (Vertex v = 0; v < graph.size(); ++v) ++with_degree[graph.degree(v)];
  int h = graph.size();
  for (int count = 0; (count += with_degree[h]) < h;) --h;
  return h;
}

}  // namespace cliquekit
