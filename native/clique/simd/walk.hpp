// Included by parts.hpp, once for each vector path.

template <int W, template <int> class Bound>
class WalkOf final : public Walk {
 public:
  explicit WalkOf(Thread& thread) : thread_(thread) {}

  bool run(const BitGraph& graph, Weight weight, const Word* candidates,
           const Word* branches) override {
    use(graph);
    Node& root = nodes_[0];
    root.weight = weight;
    candidates ? root.candidates.assign(candidates) : root.candidates.fill(graph.size());
    if (branches) {
      root.branches.assign(branches);
      root.floor = thread_.floor;
    } else {
      depth_ = -1;
      const int count = root.candidates.count();
      if (!evaluate(root, count)) return true;
      if (!candidates && thread_.nesting() == 1 && deserves_order(root, count))
        return search_reordered(root, count);
    }

    for (depth_ = 0; depth_ >= 0;) {
      if (thread_.meter.due() && !thread_.attend()) return false;
      if (depth_ + 1 == static_cast<int>(nodes_.size())) nodes_.emplace_back(graph.words);
      Node &node = nodes_[depth_], &child = nodes_[depth_ + 1];
      if (node.floor != thread_.floor && node.branches.any()) reconsider(node);
      if (!node.branches.any()) {
        --depth_;
        continue;
      }
      const Vertex v = node.chosen = node.branches.last();
      node.branches.reset(v);
      node.candidates.reset(v);
      child.candidates.assign_both(node.candidates, row(v));
      child.weight = node.weight + weight_of(v);
      const int count = child.candidates.count();
      if (is_too_wide_to_weigh(count)) {
        pack(*graph_, child.candidates, count, packed_);
        thread_.meter.add(std::int64_t{count} * graph.words);
        if (!thread_.descend(packed_, child.weight, nullptr, nullptr)) return false;
        continue;
      }
      if (!evaluate(child, count)) continue;

      if (deserves_order(child, count)) {
        if (!search_reordered(child, count)) return false;
      } else if (deserves_packing(child, count)) {
        if (!search_packed(child, count)) return false;
      } else {
        child.chosen = -1;
        ++depth_;
      }
    }
    return true;
  }

  bool give(Vertices& clique, bool all) override {
    for (int depth = 0; depth <= depth_; ++depth) {
      Node& node = nodes_[depth];
      if (node.branches.any()) {
        Subproblem given{shared_graph(),
                         clique,
                         node.weight,
                         {node.candidates, graph_->words},
                         {node.branches, graph_->words},
                         thread_.bound};
        if (!all) {
          const Vertex v = node.branches.last();
          node.branches.reset(v);
          node.candidates.reset(v);
          given.branches.clear();
          given.branches.set(v);
        }
        thread_.frontier.put(std::move(given));
        if (!all) return true;
      }
      if (node.chosen >= 0) clique.push_back(graph_->names[node.chosen]);
    }
    return false;
  }

  void add_path(Vertices& clique) const override {
    for (int depth = 0; depth <= depth_; ++depth)
      clique.push_back(graph_->names[nodes_[depth].chosen]);
  }

  // Any gap that leaves nothing to branch on is a bound, so bisect for a small one.
  Weight least_bound(const BitGraph& graph, const Word* candidates, Weight low,
                     Weight high) override {
    use(graph);
    Node& node = nodes_[0];
    node.candidates.assign(candidates);
    const int count = node.candidates.count();
    const std::int64_t limit = thread_.meter.spent() + kMostSideWork;
    for (int step = 0; step < 16 && low < high && thread_.meter.spent() < limit; ++step) {
      const Weight gap = step == 0 ? low : low + (high - low) / 2;
      thread_.meter.add(bound_.split(node.candidates, count, gap, node.branches));
      node.branches.any() ? low = gap + 1 : high = gap;
    }
    return high;
  }

  // Knuth's estimate of the work in the tree: follow random branches down, and count each node as
  // often as there were ways to come that far.
  double probe(const BitGraph& graph, Weight floor, Random& random) override {
    use(graph);
    Node& node = nodes_[0];
    node.candidates.fill(graph.size());
    double ways = 1, total = 0;
    for (std::int64_t work = 0; node.candidates.any() && work < kMostSideWork;) {
      const auto cost =
          bound_.split(node.candidates, node.candidates.count(), floor, node.branches);
      work += cost;
      thread_.meter.add(cost);
      total += ways * static_cast<double>(cost);
      const int count = node.branches.count();
      if (count == 0) break;
      ways = std::min(ways * count, 1e200);
      const Vertex v = node.branches.nth(random.below(count));
      node.branches.for_each([&](Vertex u) {
        if (u > v) node.candidates.reset(u);
      });
      node.candidates.keep(row(v));
      floor -= weight_of(v);
    }
    return total;
  }

 private:
  static constexpr std::int64_t kMostSideWork = 1 << 23;  // in one bisection or probe
  static constexpr int kMostNesting = 24;

  struct Node {
    explicit Node(int words) : candidates(words), branches(words) {}
    Bits<W> candidates, branches;
    Weight weight = 0;  // of the clique above
    Weight floor = 0;   // when the branches were chosen
    Vertex chosen = -1;
  };

  const Word* row(Vertex v) const {
    return graph_->rows.data() + static_cast<std::size_t>(v) * (W == kAnyWidth ? graph_->words : W);
  }
  Weight weight_of(Vertex v) const { return Bound<W>::kWeighted ? graph_->weights[v] : 1; }

  void use(const BitGraph& graph) {
    if (nodes_.empty() || nodes_[0].candidates.words() != graph.words) {
      nodes_.assign(1, Node(graph.words));
    }
    nodes_[0].chosen = -1;
    graph_ = &graph;
    shared_ = nullptr;
    bound_.use(graph);
  }

  // The matrix in a form that outlives this walk.
  std::shared_ptr<const BitGraph> shared_graph() {
    if (graph_ == thread_.root_graph.get()) return thread_.root_graph;
    if (!shared_) shared_ = std::make_shared<BitGraph>(*graph_);
    return shared_;
  }

  // Chooses the branches of a new node, and tells whether there are any.
  CLIQUEKIT_INLINE bool evaluate(Node& node, int count) {
    ++thread_.nodes;
    if (count == 0) {
      if (node.weight > thread_.floor) thread_.record(node.weight);
      return false;
    }
    node.floor = thread_.floor;
    thread_.meter.add(
        bound_.split(node.candidates, count, node.floor - node.weight, node.branches));
    return node.branches.any();
  }

  // With a better incumbent, fewer branches may do.
  void reconsider(Node& node) {
    Bits<W> branches(graph_->words);
    node.floor = thread_.floor;
    thread_.meter.add(
        bound_.split(node.candidates, node.candidates.count(), node.floor - node.weight, branches));
    if (branches.count() < node.branches.count()) node.branches = branches;
  }

  // An order of its own saves a part of a subtree, and costs as much as some dozen nodes. A large
  // matrix must halve, or the nested ones would add up to too much memory.
  bool deserves_order(const Node& node, int count) const {
    const int branches = node.branches.count();
    if (branches < (Bound<W>::kWeighted ? 10 : 20) || 16 * branches < count || !thread_.reorder)
      return false;
    const bool fits =
        count <= 1024 || (count <= kMostToOrder && (depth_ < 0 || 2 * count <= graph_->size()));
    return fits && thread_.nesting() < kMostNesting && !is_shallow(node, count);
  }

  // Whether a few candidates of mean weight would close the gap.
  bool is_shallow(const Node& node, int count) const {
    const Weight gap = node.floor - node.weight;
    if (!Bound<W>::kWeighted) return gap < 8;
    Weight total = 0;
    node.candidates.for_each([&](Vertex v) { total += weight_of(v); });
    return gap / 12 < total / count;
  }

  // Splitting weights reads each row many times, and packing reads it once.
  bool is_too_wide_to_weigh(int count) const {
    return W == kAnyWidth && Bound<W>::kWeighted && !thread_.reorder && count > 0 &&
           2 * BitGraph::width_for(count) <= graph_->words;
  }

  bool deserves_packing(const Node& node, int count) const {
    const int words = BitGraph::width_for(count);
    if (W == kAnyWidth) return words <= 8 || 4 * words <= 3 * graph_->words;
    return words < W && node.branches.count() > 1;
  }

  bool search_packed(const Node& node, int count) {
    pack(*graph_, node.candidates, count, packed_);
    Bits<W> branches(graph_->words);
    for (int i = 0, offset = 0; i < branches.words();
         offset += std::popcount(node.candidates[i++])) {
      for (Word rest = extract_bits(node.branches[i], node.candidates[i]); rest; rest &= rest - 1) {
        branches.set(offset + std::countr_zero(rest));
      }
    }
    return thread_.descend(packed_, node.weight, nullptr, branches);
  }

  bool search_reordered(const Node& node, int count) {
    pack(*graph_, node.candidates, count, packed_);
    permute(packed_, smallest_last_order(packed_), reordered_);
    thread_.meter.add(std::int64_t{count} * count / 8);
    return thread_.descend(reordered_, node.weight, nullptr, nullptr);
  }

  Thread& thread_;
  const BitGraph* graph_ = nullptr;
  std::shared_ptr<const BitGraph> shared_;
  Bound<W> bound_;
  std::vector<Node> nodes_;
  int depth_ = -1;
  BitGraph packed_, reordered_;
};

template <template <int> class Bound>
std::unique_ptr<Walk> Thread::make_walk(int words) {
  switch (words) {
    case 1:
      return std::make_unique<WalkOf<1, Bound>>(*this);
    case 2:
      return std::make_unique<WalkOf<2, Bound>>(*this);
    case 3:
      return std::make_unique<WalkOf<3, Bound>>(*this);
    case 4:
      return std::make_unique<WalkOf<4, Bound>>(*this);
    case 6:
      return std::make_unique<WalkOf<6, Bound>>(*this);
    case 8:
      return std::make_unique<WalkOf<8, Bound>>(*this);
    default:
      return std::make_unique<WalkOf<kAnyWidth, Bound>>(*this);
  }
}

inline Walk& Thread::walk_for(const BitGraph& graph) {
  if (spare_walks_.size() <= walks_.size()) spare_walks_.emplace_back();
  std::unique_ptr<Walk>& walk =
      spare_walks_[walks_.size()][2 * std::min(graph.words, 9) + graph.weights.empty()];
  if (!walk) {
    walk = graph.weights.empty() ? make_walk<ClassBound>(graph.words)
                                 : make_walk<WeightBound>(graph.words);
  }
  return *walk;
}
