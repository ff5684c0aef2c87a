// Included by parts.hpp, once for each vector path.

// Splits the candidates of a node into a part without a clique heavier than `gap`, and the vertices
// to branch on. PricedClasses does that best, but its time grows with the cube of the width, and
// its prices have 64 bits.
template <int W>
class WeightBound {
 public:
  static constexpr bool kWeighted = true;

  void use(const BitGraph& graph) {
    graph_ = &graph;
    if (unpaid_.size() >= graph.names.size()) return;
    unpaid_.resize(graph.size());
    members_.resize(graph.size());
  }

  // Leaves the branch vertices in `branches`, and returns a rough count of the work.
  std::int64_t split(const Bits<W>& candidates, int count, Weight gap, Bits<W>& branches) {
    if (gap <= 0) return branches = candidates, count;
    if (++credit_ > 0) {
      const bool closed = colors_suffice(candidates, gap);
      credit_ = std::min(credit_ + (closed ? kForSuccess : -kForFailure), kMostCredit);
      if (closed) return branches.clear(), count * (candidates.words() + 4);
    }
    if constexpr (kNarrow) {
      if (gap <= INT64_MAX) {
        return count +
               classes_.split(*graph_, candidates, static_cast<std::int64_t>(gap), branches);
      }
    }
    return split_class_by_class(candidates, count, gap, branches);
  }

 private:
  static constexpr bool kNarrow = W != kAnyWidth && W <= 4;
  // One node must not keep the search from stopping.
  static constexpr std::int64_t kMostWork = 1 << 23;

  // Plain colours are tried at every node while they close one in five, and else at every 16th.
  static constexpr int kForSuccess = 60, kForFailure = 16, kMostCredit = 1000;

  // A clique weighs at most the heaviest vertices of all colour classes. Where the graph is sparse,
  // that closes most nodes, for a tenth of what it costs to split weights. It colours from the end,
  // where an order by weight has the heavy vertices, so that those share classes.
  bool colors_suffice(const Bits<W>& candidates, Weight gap) const {
    const int words = candidates.words();
    Bits<W> rest = candidates, free(words);
    while (rest.any()) {
      Weight heaviest = 0;
      for (free = rest; free.any();) {
        const Vertex v = free.last();
        free.reset(v);
        rest.reset(v);
        free.remove(graph_->rows.data() + static_cast<std::size_t>(v) * words);
        heaviest = std::max(heaviest, graph_->weights[v]);
      }
      if ((gap -= heaviest) < 0) return false;
    }
    return true;
  }

  // Each colour class has a price, and pays it towards the weight of each member; a vertex joins
  // classes until it is paid off (Tavares). A clique of vertices that are paid off has at most one
  // in each class, so it weighs at most the sum of the prices, which stays within `gap`.
  std::int64_t split_class_by_class(const Bits<W>& candidates, int count, Weight gap,
                                    Bits<W>& branches) {
    const int words = candidates.words();
    std::int64_t work = count;
    candidates.for_each([&](Vertex v) { unpaid_[v] = graph_->weights[v]; });
    branches.clear();
    Bits<W> owing = candidates, free(words);
    while (owing.any() && work < kMostWork) {
      Weight price = gap;
      int size = 0;
      for (free = owing; free.any();) {
        const Vertex v = free.first();
        free.reset(v);
        if (unpaid_[v] > gap) {
          owing.reset(v);
          branches.set(v);
          continue;
        }
        price = std::min(price, unpaid_[v]);
        members_[size++] = v;
        free.remove(graph_->rows.data() + static_cast<std::size_t>(v) * words);
      }
      gap -= price;
      for (int i = 0; i < size; ++i) {
        const Vertex v = members_[i];
        owing.word(v >> 6) ^= static_cast<Word>((unpaid_[v] -= price) == 0) << (v & 63);
      }
      work += size * (words + 6);
    }
    branches.add(owing);
    return work;
  }

  const BitGraph* graph_ = nullptr;
  std::conditional_t<kNarrow, PricedClasses<W>, std::monostate> classes_;
  std::vector<Weight> unpaid_;
  Vertices members_;
  int credit_ = 0;
};
