// Included by parts.hpp, once for each vector path.

// A depth-first search on one bit matrix. Walks nest: when the candidates of a node fit narrower
// rows, or deserve an order of their own, they get a new matrix and an inner walk.
class Walk {
 public:
  virtual ~Walk() = default;
  // Without `branches`, it finds them itself. Returns false if the round ended first; the nodes
  // that are still open then stay on the stack.
  virtual bool run(const BitGraph& graph, Weight weight, const Word* candidates,
                   const Word* branches) = 0;
  // Moves one branch, or all, of each open node to the frontier, from the root down, and stops
  // after the first node unless `all`. Extends `clique` by the path. Tells whether it stopped.
  virtual bool give(Vertices& clique, bool all) = 0;
  virtual void add_path(Vertices& clique) const = 0;
  virtual Weight least_bound(const BitGraph& graph, const Word* candidates, Weight low,
                             Weight high) = 0;
  virtual double probe(const BitGraph& graph, Weight floor, Random& random) = 0;
};

class Thread final : public Worker {
 public:
  Thread(Frontier<Subproblem>& frontier, bool reorder)
      : Worker(frontier), frontier(frontier), reorder(reorder) {}

  void solve(const Subproblem& subproblem) override {
    begin(subproblem.clique, subproblem.bound);
    if (bound <= floor) return;
    root_graph = subproblem.graph;
    const Word* branches = subproblem.branches.words() ? +subproblem.branches : nullptr;
    finish(descend(*root_graph, subproblem.weight, subproblem.candidates, branches));
  }

  void solve(const BitGraph& graph, Vertex first, Weight weight, Weight known_bound) override {
    begin({&first, 1}, known_bound);
    root_graph = nullptr;
    finish(descend(graph, weight, nullptr, nullptr));
  }

  Weight least_bound(const BitGraph& graph, const Word* candidates, Weight low,
                     Weight high) override {
    return walk_for(graph).least_bound(graph, candidates, low, high);
  }

  double probe(const BitGraph& graph, Weight floor, Random& random) override {
    return walk_for(graph).probe(graph, floor, random);
  }

  BitGraph in_degeneracy_order(const BitGraph& graph) override {
    BitGraph ordered;
    permute(graph, smallest_last_order(graph), ordered);
    return ordered;
  }

  bool descend(const BitGraph& graph, Weight weight, const Word* candidates, const Word* branches) {
    walks_.push_back(&walk_for(graph));
    if (!walks_.back()->run(graph, weight, candidates, branches)) return false;
    walks_.pop_back();
    return true;
  }

  // Called every few microseconds. Tells whether to go on.
  bool attend() {
    const bool go_on = meter.book();
    frontier.refresh(floor, version_);
    if (go_on && frontier.wanted()) give(false);
    return go_on;
  }

  void record(Weight weight) {
    Vertices clique = root_clique_;
    for (const Walk* walk : walks_) walk->add_path(clique);
    frontier.record(clique, weight);
    frontier.refresh(floor, version_);
  }

  int nesting() const { return static_cast<int>(walks_.size()); }

  Frontier<Subproblem>& frontier;
  const bool reorder;
  Weight floor = 0;
  Weight bound = 0;  // on all that this thread holds
  std::shared_ptr<const BitGraph> root_graph;

 private:
  void begin(std::span<const Vertex> clique, Weight known_bound) {
    root_clique_.assign(clique.begin(), clique.end());
    bound = known_bound;
    frontier.refresh(floor, version_);
  }

  void finish(bool complete) {
    if (!complete) give(true);
    walks_.clear();
  }

  void give(bool all) {
    Vertices clique = root_clique_;
    for (Walk* walk : walks_) {
      if (walk->give(clique, all)) return;
    }
  }

  Walk& walk_for(const BitGraph& graph);
  template <template <int> class Bound>
  std::unique_ptr<Walk> make_walk(int words);

  Vertices root_clique_;
  int version_ = 0;
  std::vector<Walk*> walks_;
  std::vector<std::array<std::unique_ptr<Walk>, 20>> spare_walks_;  // by nesting, width and bound
};
