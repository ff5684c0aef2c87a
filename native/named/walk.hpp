// What the local searches of the literature have in common. Each thread runs one of its own.
#pragma once

#include "core/random.hpp"
#include "named/moving_clique.hpp"

namespace cliquekit::named {

struct WalkTask {
  Side graph;
  int goal;  // a clique of this size ends the search
  std::int64_t steps;
  std::uint64_t seed;
  int threads;
};

struct WalkOutcome {
  Vertices best;
  std::int64_t steps = 0;
  std::int64_t rounds = 0;
};

// Dynamic local search (Pullan and Hoos). A round ends with the update of the penalties.
WalkOutcome dls_mc(const WalkTask& task, int penalty_delay, Control& control);
// k-opt local search (Katayama, Hamamoto and Narihisa). A round starts from a single vertex.
WalkOutcome kls(const WalkTask& task, std::int64_t starts, Control& control);

class Walker {
 public:
  Walker(const WalkTask& task, std::uint64_t seed, std::atomic<bool>& reached, Control& control)
      : graph(task.graph),
        clique(task.graph),
        random(seed),
        meter(control),
        task_(task),
        reached_(reached),
        control_(control) {}

  // Counts the move of v, which is made. Throws Stopped when the walk is to end.
  void step(Vertex v) {
    if (clique.members().size() > outcome.best.size()) keep();
    if (++outcome.steps >= task_.steps || reached_.load(std::memory_order_relaxed)) throw Stopped();
    meter.check(8 * graph.stored.degree(v) + 8 * clique.members().size());
  }

  // Any of the vertices with the highest score that is not negative, or else -1.
  template <class Score>
  Vertex best_of(const Vertices& vertices, Score score) {
    int highest = 0;
    ties_.clear();
    meter.check(vertices.size());
    for (Vertex v : vertices) {
      const int own = score(v);
      if (own > highest) highest = own, ties_.clear();
      if (own == highest) ties_.push_back(v);
    }
    return ties_.empty() ? -1 : ties_[random.below(static_cast<int>(ties_.size()))];
  }

  const Side graph;
  MovingClique clique;
  Random random;
  Meter meter;
  WalkOutcome outcome;

 private:
  void keep() {
    outcome.best = clique.members();
    if (outcome.best.size() > control_.gain) control_.gain = outcome.best.size();
    if (std::ssize(outcome.best) >= task_.goal) reached_ = true;
  }

  const WalkTask& task_;
  std::atomic<bool>& reached_;
  Control& control_;
  Vertices ties_;
};

// Returns the best clique of all threads, and the sums of their counts.
WalkOutcome run_walks(const WalkTask& task, Control& control,
                      const std::function<void(Walker&)>& search);

}  // namespace cliquekit::named
