#pragma once

#include "graph/submatrices.hpp"
#include "quasi_clique/ranked_graph.hpp"
#include "quasi_clique/simd.hpp"

namespace cliquekit {

// Turns parts of a core into matrices.
class Extractor {
 public:
  Extractor(const RankedGraph& graph, int core)
      : graph_(graph), submatrices_(graph, core), common_(core), is_near_(core) {}

  std::shared_ptr<BitGraph> matrix(Vertices vertices, std::int64_t& work) {
    return std::make_shared<BitGraph>(submatrices_.of(std::move(vertices), work));
  }

  // Searches the sets with `edges` edges or more whose highest rank is `root`, for a question that
  // splits by roots. Returns false if their matrix is too large.
  bool solve_root(Vertex root, const DenseQuestion& question, std::int64_t edges,
                  DenseWorker& worker);

 private:
  void list_near(Vertex root, std::int64_t least, std::int64_t common, std::int64_t& work);
  void add_distant(Vertex root, std::int64_t common, Vertices& part, std::int64_t& work);

  const RankedGraph& graph_;
  Submatrices submatrices_;
  std::vector<int> common_;
  std::vector<char> is_near_;
  Vertices near_, touched_;
  std::vector<std::pair<Vertex, Vertex>> among_;  // the edges within `near_`
};

}  // namespace cliquekit
