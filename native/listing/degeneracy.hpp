// Searches that give each vertex its own subproblem, and share those among threads.
// All of them throw Stopped if the control cuts them short.
#pragma once

#include "listing/simd.hpp"

namespace cliquekit::listing {

struct Machine {
  int threads;
  VectorPath path;
};

// Each thread has its own tree, made from its number.
using TreeMaker = std::function<std::unique_ptr<CliqueTree>(int, Seat)>;

TreeMaker maximal_trees(SizeRange sizes, VectorPath path);

// Solves the subproblem of every vertex.
void search_each_vertex(const OrientedGraph& graph, int least, bool maximal, int threads,
                        const TreeMaker& make_tree, Receiver& receiver, Control& control);

// The maximal cliques, in O(d·n·3^(d/3)) time (Eppstein, Löffler and Strash).
void list_by_degeneracy(const Adjacency& graph, SizeRange sizes, Machine machine,
                        Receiver& receiver, Control& control);

// All cliques of one size, maximal or not.
void list_of_size(const Adjacency& graph, int size, Machine machine, Receiver& receiver,
                  Control& control);

}  // namespace cliquekit::listing
