#pragma once

#include "clique/neighborhoods.hpp"
#include "clique/simd.hpp"

namespace cliquekit {

// Independent tabu searches, one a thread, that run in rounds. They walk the whole matrix, or visit
// the neighbourhoods of a sparse graph in turn, for longer on each pass.
class LocalSearch {
 public:
  LocalSearch(std::shared_ptr<const BitGraph> matrix, std::uint64_t seed, VectorPath path)
      : path_(path), seeds_(seed), matrix_(std::move(matrix)) {}
  LocalSearch(std::shared_ptr<const Neighborhoods> neighborhoods, std::uint64_t seed,
              VectorPath path)
      : path_(path), seeds_(seed), neighborhoods_(std::move(neighborhoods)) {}

  // Takes `steps` steps in all, or fewer if a clique weighs `goal`.
  void run(Control& control, int threads, Weight floor, Weight goal, std::int64_t steps);

  // The heaviest clique found above a floor, if any.
  const Vertices& best() const { return round_.best(); }

 private:
  void walk_matrix(Tabu& tabu, Weight goal, std::int64_t stride, Meter& meter);
  void walk_neighborhoods(Tabu& tabu, Meter& meter);

  const VectorPath path_;
  Random seeds_;
  Round round_;
  std::vector<std::unique_ptr<Tabu>> tabus_;
  std::shared_ptr<const BitGraph> matrix_;
  std::shared_ptr<const Neighborhoods> neighborhoods_;
  std::atomic<std::int64_t> visits_ = 0;
};

// The matrix with its vertices in large independent sets, one after the other. Greedy colouring
// finds these sets again at every node, which beats a degeneracy order where they are few.
// Each set is sought with `steps` steps of local search for each vertex that is left.
BitGraph in_color_order(const BitGraph& graph, int steps, std::uint64_t seed, VectorPath path,
                        Control& control);

}  // namespace cliquekit
