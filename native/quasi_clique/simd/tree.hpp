// Included by parts.hpp, once for each vector path.

// Depth-first search that includes the best candidate, and afterwards excludes it. Every node on
// the stack is an open subproblem of its own.
class IncludeExcludeTree final : public QuasiCliqueTree {
 public:
  IncludeExcludeTree(const QuasiCliqueQuery& query, Frontier<QuasiCliqueNode>& frontier)
      : QuasiCliqueTree(frontier), query_(query), frontier_(frontier), rules_(query) {}

  QuasiCliqueNode node_on(BitGraph matrix, int members, int candidates) override {
    QuasiCliqueNode node;
    node.members = node.candidates = Bits<>(matrix.words);
    node.candidates.fill(members + candidates);
    node.inside.resize(64 * matrix.words);
    node.open = node.inside;
    for (Vertex v = 0; v < matrix.size(); ++v) {
      node.open[v] = static_cast<std::int16_t>(node.candidates.count_both(matrix.row(v)));
    }
    node.graph = std::make_shared<BitGraph>(std::move(matrix));
    for (Vertex v = 0; v < members; ++v) rules_.include(node, v);
    return node;
  }

  void solve(QuasiCliqueNode root) override {
    frontier_.refresh(floor_, version_);
    if (stack_.empty()) stack_.emplace_back();
    stack_[0] = std::move(root);
    for (std::size_t bottom = 0, end = 1; bottom < end;) {
      meter.add(std::exchange(rules_.work, 0));
      if (meter.due()) {
        if (!meter.book()) {
          while (bottom < end) frontier_.put(std::move(stack_[bottom++]));
          return;
        }
        frontier_.refresh(floor_, version_);
        if (frontier_.wanted() && bottom + 1 < end) frontier_.put(std::move(stack_[bottom++]));
      }
      if (end == stack_.size()) stack_.emplace_back();
      branch(stack_[end - 1], stack_[end]) ? ++end : --end;
    }
  }

 private:
  // Closes the node, or makes it and `child` its two branches and returns true.
  bool branch(QuasiCliqueNode& node, QuasiCliqueNode& child) {
    ++nodes;
    if (!rules_.tighten(node, static_cast<std::int64_t>(floor_) + 1)) return false;
    if (node.size == query_.size) return record(node), false;
    const Vertex v = rules_.branch_vertex(node);
    child = node;
    rules_.include(child, v);
    rules_.exclude(node, v);
    narrow(child);
    narrow(node);
    return true;
  }

  void record(const QuasiCliqueNode& node) {
    if (node.edges <= floor_ || (query_.connected && !rules_.members_are_connected(node))) return;
    Vertices members;
    node.members.for_each([&](Vertex v) { members.push_back(node.graph->names[v]); });
    frontier_.record(members, node.edges);
    frontier_.refresh(floor_, version_);
  }

  // Moves the node to a matrix of half the width, if it fits. The room that is left goes to the
  // outside vertices that might have the most neighbours in the set.
  void narrow(QuasiCliqueNode& node) {
    const BitGraph& graph = *node.graph;
    const int words = BitGraph::width_for(node.size + node.candidates.count() + 8);
    if (2 * words > graph.words || graph.words < 4) return;
    Vertices kept, outside;
    for (Vertex v = 0; v < graph.size(); ++v) {
      (contains(node.members, v) || contains(node.candidates, v) ? kept : outside).push_back(v);
    }
    const auto room = std::min(std::ssize(outside), 64 * words - std::ssize(kept));
    std::ranges::stable_sort(outside, {},
                             [&](Vertex v) { return -2 * node.inside[v] - node.open[v]; });
    kept.insert(kept.end(), outside.begin(), outside.begin() + room);

    auto smaller_graph = std::make_shared<BitGraph>();
    permute(graph, kept, *smaller_graph);
    QuasiCliqueNode moved = node;
    moved.members = moved.candidates = Bits<>(smaller_graph->words);
    moved.inside.assign(64 * smaller_graph->words, 0);
    moved.open = moved.inside;
    for (Vertex i = 0; i < smaller_graph->size(); ++i) {
      if (contains(node.members, kept[i])) moved.members.set(i);
      if (contains(node.candidates, kept[i])) moved.candidates.set(i);
      moved.inside[i] = node.inside[kept[i]];
      moved.open[i] = node.open[kept[i]];
    }
    meter.add(graph.words * (100 * words + 400));
    moved.graph = std::move(smaller_graph);
    node = std::move(moved);
  }

  const QuasiCliqueQuery& query_;
  Frontier<QuasiCliqueNode>& frontier_;
  PruningRules rules_;
  std::vector<QuasiCliqueNode> stack_;
  Weight floor_ = 0;
  int version_ = 0;
};
