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

  BitGraph matrix(Vertices vertices, std::int64_t& work) {
    return submatrices_.of(std::move(vertices), work);
  }

  // For a query that splits by roots: the root, and then by rank all that can be in a set with
  // `edges` edges or more whose highest rank it is. No vertices if those are too few.
  Vertices around(Vertex root, const QuasiCliqueQuery& query, std::int64_t edges,
                  std::int64_t& work);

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

// The vertices other than the anchors that can have `least` neighbours among the anchors and each
// other, by rank.
Vertices anchored_core(const RankedGraph& graph, const Vertices& anchors, std::int64_t least,
                       Control& control, std::int64_t& work);

}  // namespace cliquekit
