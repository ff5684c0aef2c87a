// What the exact searches of the literature have in common. Each runs on one thread, on the whole
// graph and in the order of its paper, so that its nodes can be compared with published counts.
#pragma once

#include "graph/side.hpp"

namespace cliquekit::named {

// Every representation gives the same nodes.
enum class Representation { matrix, lists, complement_lists };

struct Task {
  Side graph;
  Representation representation;
  int floor;  // only larger cliques are of use
  int goal;   // a clique of this size ends the search
};

struct Outcome {
  Vertices best;
  int bound = 0;                 // true, however early the search was stopped
  std::int64_t nodes = 0;        // the branches taken
  std::int64_t colorings = 0;    // below the root
  std::int64_t state_bytes = 0;  // the most that the levels of the search held at one time
};

// Depth-first search with the size bound (Carraghan and Pardalos).
Outcome naive(const Task& task, Control& control);
// With a greedy colouring as bound and order (Tomita and Seki).
Outcome mcq(const Task& task, Control& control);
// With re-colouring, in a fixed order (Tomita, Sutani, Higashi, Takahashi and Wakatsuki).
Outcome mcs(const Task& task, Control& control);
// The same, in O(n) memory (Obata).
Outcome mcs_low_memory(const Task& task, Control& control);
// Branching on a vertex of least degree, in O*(1.3803^n) time.
Outcome min_degree_branching(const Task& task, Control& control);

// The clique on the path to the current node, and the best one.
class Tree {
 public:
  Tree(const Task& task, Control& control)
      : meter(control), control_(control), floor_(task.floor), goal_(task.goal) {}

  int floor() const { return floor_; }
  // Candidates are of use only if more than this many are a clique.
  int gap() const { return floor_ - static_cast<int>(clique.size()); }

  void take(Vertex v) { clique.push_back(v), ++outcome.nodes; }
  void drop() { clique.pop_back(); }

  void keep_if_best() {
    if (clique.size() <= outcome.best.size()) return;
    outcome.best = clique;
    control_.gain = floor_ = std::max<int>(floor_, clique.size());
  }

  void reach_leaf() {
    keep_if_best();
    if (std::ssize(outcome.best) >= goal_) throw Stopped();
  }

  template <class... Stacks>
  void measure(const Stacks&... stacks) {
    const std::int64_t bytes = ((stacks.size() * sizeof(stacks[0])) + ...);
    outcome.state_bytes = std::max(outcome.state_bytes, bytes);
  }

  Vertices clique;
  Outcome outcome;
  Meter meter;

 private:
  Control& control_;
  int floor_;
  const int goal_;
};

// A candidate. With those before it, it holds no clique of more than `number` vertices.
struct Numbered {
  Vertex vertex;
  int number;
};

}  // namespace cliquekit::named
