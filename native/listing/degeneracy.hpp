// Searches that give each vertex its own subproblem, and share those among threads.
#pragma once

#include "listing/simd.hpp"

namespace cliquekit::listing {

struct Machine {
  int threads;
  VectorPath path;
};

// The part that all lists and counts in a degeneracy order share. The graph and the receiver must
// outlive it.
class Enumeration {
 public:
  virtual ~Enumeration() = default;

  // Opens the subproblem of every vertex. A stop then throws Stopped and ends the search for good,
  // which is much quicker than putting every open branch back.
  void start();
  // Opens these subproblems. A stop then only ends the round, and loses nothing. The low ranks go
  // first: in a dense graph, a high one has thousands of large branches to put back at each stop.
  void load(OpenSubproblems open);
  OpenSubproblems open() const;

  // See Round::begin. It ends for good when the receiver has enough.
  void run(Control& control, int threads, std::int64_t work = 1LL << 62);

  const Frontier<Subproblem>& frontier() const { return frontier_; }

 protected:
  Enumeration(const OrientedGraph& graph, SizeRange sizes, Pivots pivots, VectorPath path,
              Receiver& receiver);

  // Called by each thread of each round.
  virtual std::unique_ptr<CliqueTree> make_tree(Seat seat) = 0;

  const OrientedGraph& graph_;
  const SizeRange sizes_;
  const VectorPath path_;

 private:
  void work_off();

  const Pivots pivots_;
  Receiver& receiver_;
  const int core_;  // the ranks below it have the degree for the least size
  Frontier<Subproblem> frontier_;
  bool pauses_ = false;
};

// The maximal cliques, in O(d·n·3^(d/3)) time (Eppstein, Löffler and Strash).
class MaximalCliques : public Enumeration {
 public:
  MaximalCliques(const OrientedGraph& graph, SizeRange sizes, VectorPath path, Receiver& receiver)
      : Enumeration(graph, sizes, Pivots::none, path, receiver) {}

 private:
  std::unique_ptr<CliqueTree> make_tree(Seat seat) override {
    return CLIQUEKIT_ON_PATH(path_, make_maximal_tree)(seat, sizes_);
  }
};

// These two throw Stopped if the control cuts them short.
void list_by_degeneracy(const Adjacency& graph, SizeRange sizes, Machine machine,
                        Receiver& receiver, Control& control);

// All cliques of one size, maximal or not.
void list_of_size(const Adjacency& graph, int size, Machine machine, Receiver& receiver,
                  Control& control);

}  // namespace cliquekit::listing
