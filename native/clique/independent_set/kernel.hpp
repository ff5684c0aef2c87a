#pragma once

#include "core/weights.hpp"
#include "graph/adjacency.hpp"

namespace cliquekit::clique::independent_set {

// The reduction rules, as flags so that each can be tested alone.
enum Rule { kHeavy = 1, kSimplicial = 2, kFunnel = 4, kUnconfined = 8, kCrown = 16 };
constexpr int kAllRules = 31;

// What reduction rules leave of a heaviest independent set problem.
struct Kernel {
  // Once later choices are known: if none of `watched` is in the set then `if_none` joins it, and
  // otherwise `if_any` does, unless that is -1.
  struct Choice {
    Vertices watched;
    Vertex if_none, if_any;
  };

  // Turns an independent set of the kernel into one of the input, heavier by at least `offset`.
  Vertices lift(const Vertices& solution) const;

  Adjacency graph;
  Weights weights;
  Weight offset = 0;
  // The linear relaxation shows that no set in a component has more than half its weight.
  bool at_most_half = false;

  int input_size = 0;
  Vertices names;
  std::vector<Choice> choices;
};

// Applies the rules until none does, or for `seconds`.
Kernel kernelize(const Adjacency& graph, const Weights& weights, int rules, double seconds,
                 Control& control);

}  // namespace cliquekit::clique::independent_set
