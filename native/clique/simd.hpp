// The code of the clique solvers that is compiled once for each vector path.
#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <numeric>
#include <stdexcept>
#include <utility>
#include <variant>

#include "core/frontier.hpp"
#include "core/random.hpp"
#include "core/vector_path.hpp"
#include "graph/bit_graph.hpp"

namespace cliquekit {

// The cliques that extend `clique` by candidates. Those without a branch vertex are too light.
struct Subproblem {
  std::shared_ptr<const BitGraph> graph;
  Vertices clique;  // by name
  Weight weight;    // of the clique
  Bits<> candidates;
  Bits<> branches;  // of no width if they are still to be chosen
  Weight bound;
};

// One thread's share of a branch and bound. What it leaves unfinished goes back to the frontier.
class Worker {
 public:
  explicit Worker(Round& round) : meter(round, 1 << 13) {}
  virtual ~Worker() = default;
  virtual void solve(const Subproblem& subproblem) = 0;
  // Searches the neighbourhood `graph` of the vertex named `first`, whose weight is given.
  virtual void solve(const BitGraph& graph, Vertex first, Weight weight, Weight bound) = 0;
  // A bound on the cliques among the candidates, between `low` and the known bound `high`.
  virtual Weight least_bound(const BitGraph& graph, const Word* candidates, Weight low,
                             Weight high) = 0;
  virtual BitGraph in_degeneracy_order(const BitGraph& graph) = 0;
  // A random estimate of the work that it takes to rule out cliques heavier than `floor`.
  virtual double probe(const BitGraph& graph, Weight floor, Random& random) = 0;

  Meter meter;
  std::int64_t nodes = 0;
};

// One thread's local search on one matrix. A run goes on where the last one ended.
class Tabu {
 public:
  virtual ~Tabu() = default;
  // With `complement` it looks for large independent sets, whatever the weights.
  virtual void load(const BitGraph& graph, bool complement) = 0;
  // Starts afresh without these vertices, and those forbidden before.
  virtual void forbid(const Vertices& vertices) = 0;
  virtual void run(std::int64_t steps, Weight goal, Meter& meter) = 0;

  Vertices best;  // by position in the matrix
  Weight best_weight = 0;
};

#define CLIQUEKIT_DECLARE_PATH(path)                                                 \
  namespace path {                                                                   \
  std::unique_ptr<Worker> make_worker(Frontier<Subproblem>& frontier, bool reorder); \
  std::unique_ptr<Tabu> make_tabu(std::uint64_t seed);                               \
  }
CLIQUEKIT_DECLARE_PATH(portable)
CLIQUEKIT_DECLARE_PATH(avx2)

// With `reorder`, large subtrees get a degeneracy order of their own.
inline std::unique_ptr<Worker> make_worker(VectorPath path, Frontier<Subproblem>& frontier,
                                           bool reorder) {
  return CLIQUEKIT_ON_PATH(path, make_worker)(frontier, reorder);
}

inline std::unique_ptr<Tabu> make_tabu(VectorPath path, std::uint64_t seed) {
  return CLIQUEKIT_ON_PATH(path, make_tabu)(seed);
}

}  // namespace cliquekit
