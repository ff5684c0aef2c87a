#pragma once

#include "core/sets.hpp"
#include "partition/first_fit.hpp"

namespace cliquekit::cover {

// Appends induced bicliques that cover the edges with wanted(arc), in linear time. In a colouring
// by first fit, each is a vertex and its neighbours of one lower colour.
template <class Wanted>
void add_stars(const Adjacency& graph, Wanted wanted, Sets& sides) {
  partition::FirstFit colors({graph, false});
  for (Vertex v = 0; v < graph.size(); ++v) colors.place(v);
  std::vector<Vertices> leaves(colors.count());
  for (Vertex v = 0; v < graph.size(); ++v) {
    for (std::int64_t arc = graph.indptr[v]; arc < graph.indptr[v + 1]; ++arc) {
      const int color = colors.parts[graph.indices[arc]];
      if (color < colors.parts[v] && wanted(arc)) leaves[color].push_back(graph.indices[arc]);
    }
    for (Vertices& alike : std::span(leaves).first(colors.parts[v])) {
      if (alike.empty()) continue;
      sides.add(alike);
      sides.add({&v, 1});
      alike.clear();
    }
  }
}

// Stars for all edges.
Sets star_cover(const Adjacency& graph);

}  // namespace cliquekit::cover
