// The open subproblems of a search as plain data, which no thread count, vector path or matrix
// layout has shaped. docs/reference/stored-formats.md says what they mean to each search.
#pragma once

#include "core/frontier.hpp"
#include "core/vector_path.hpp"
#include "graph/bit_graph.hpp"
#include "graph/peeling.hpp"

namespace cliquekit {

// The solutions that hold all of `chosen`, and otherwise candidates.
struct OpenNode {
  Vertices chosen, candidates, marked;
  Weight number = 0;
};

// The solutions whose last vertex in an order has a rank from `first` to before `end`.
struct OpenRoots {
  Vertex first, end;
  Weight number = 0;
};

// Nodes are taken before roots, and both from the back.
struct Backlog {
  std::vector<OpenNode> nodes;
  std::vector<OpenRoots> roots;
};

// See Round::begin. Even without work, the search takes a step.
struct Budget {
  Weight floor, goal;
  std::int64_t work;
  int threads;
  VectorPath path;
};

struct Advance {
  Vertices best;  // above the floor, or empty
  Weight floor;   // the value of `best`, if there is one
  std::int64_t nodes, work;
};

// Throws std::invalid_argument unless the subproblems are made of distinct vertices below `size`,
// and of ranks below `ranks`.
void require_within(const Backlog& backlog, int size, int ranks);

// The peeling that ends with order[0], where the core of a vertex is the most earlier neighbours
// that it or a later one has. For a degeneracy order, read backwards, these are the core numbers.
Peeling peeling_of(const Adjacency& graph, const Vertices& order);

inline Vertices names_of(const BitGraph& matrix, const Bits<>& vertices) {
  Vertices names;
  vertices.for_each([&](Vertex v) { names.push_back(matrix.names[v]); });
  return names;
}

// Shares out a backlog among threads. What they have not begun stays in it.
class Dealer {
 public:
  explicit Dealer(Backlog& backlog) : backlog_(backlog) {}

  // For each thread to call. Returns when the round is over, or the backlog is empty.
  void deal(const Round& round, const std::function<void(const OpenNode&)>& solve_node,
            const std::function<void(Vertex rank)>& solve_root);

 private:
  std::optional<OpenNode> take_node();
  std::optional<OpenRoots> take_roots();

  Backlog& backlog_;
  std::mutex mutex_;
};

}  // namespace cliquekit
