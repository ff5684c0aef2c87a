// Included by parts.hpp, once for each vector path.

// The bounds and reduction rules at a node. Each keeps every optimum that has `wanted` edges or
// more; only dominance gives some up, for others that a sibling node keeps.
class PruningRules {
 public:
  explicit PruningRules(const QuasiCliqueQuery& query) : query_(query) {}

  // Applies the rules until none changes the node. Returns false if it holds no such set.
  bool tighten(QuasiCliqueNode& node, std::int64_t wanted) {
    fit(node.graph->words);
    for (;;) {
      const int left = query_.size - node.size, count = node.candidates.count();
      if (left <= 0 || count < left) return left == 0;
      work += 12 * words_ + 16;
      dropped_.clear();
      forced_.clear();
      score(node, left);
      least_ = query_.least_degree(wanted);
      least_of_anchors_ = query_.least_degree(wanted, true);
      if (query_.uses(kNoBetterSwap) && !query_.connected) {
        least_ = least_degree_by_swaps(node, count - left, least_);
      }
      if (!require_degree(node, left, least_)) return false;
      if (query_.uses(kDegreeSum) && !bound_by_degrees(node, left, wanted)) return false;
      if (query_.uses(kSmallerOptimum) && !bound_by_smaller_optimum(node, left, wanted))
        return false;
      if (!dropped_.any() && !forced_.any()) {
        if (query_.connected && node.size > 0 && !require_connection(node, left)) return false;
        if (node.size - query_.anchors <= kFewMembers && query_.uses(kCommonNeighbors))
          require_common_neighbors(node, wanted);
        if (!dropped_.any()) return true;
      }
      if (forced_.count_both(dropped_) > 0 || forced_.count() > left) return false;
      if (count - dropped_.count() < left) return false;
      forced_.for_each([&](Vertex v) { include(node, v); });
      drop(node);
    }
  }

  // For a node that `tighten` has just passed. It fails first: the search starts from the
  // shallowest vertex, and serves a member that has few candidates to spare before it takes the
  // highest score. A connected set grows through neighbours.
  Vertex branch_vertex(const QuasiCliqueNode& node) const {
    if (node.size == 0) return node.candidates.last();
    const Word* neighbors = nullptr;
    std::int64_t fewest = kFewToSpare;
    node.members.for_each([&](Vertex v) {
      const std::int64_t lacking = least_of(v) - node.inside[v], spare = node.open[v] - lacking;
      if (lacking > 0 && spare < fewest) fewest = spare, neighbors = node.graph->row(v);
    });
    if (!neighbors && node.size == query_.anchors && !query_.connected)
      return node.candidates.last();
    const std::int16_t* counts = query_.connected ? node.inside.data() : scores_.data();
    const Counts limit = all_lanes(query_.connected ? 1 : node.thresholds[0]);
    Word best = 0;
    for (int word = 0; word < words_; ++word) {
      const Word among = neighbors ? neighbors[word] : at_least(counts, word, limit);
      for (Word rest = among & node.candidates[word]; rest; rest &= rest - 1) {
        const Vertex v = 64 * word + std::countr_zero(rest);
        best = std::max(best, Word(scores_[v]) << 32 | Word(node.open[v]) << 16 | (0xffff - v));
      }
    }
    return static_cast<Vertex>(0xffff - (best & 0xffff));
  }

  void include(QuasiCliqueNode& node, Vertex v) {
    node.edges += node.inside[v];
    ++node.size;
    node.members.set(v);
    node.candidates.reset(v);
    count_rows<+1>(node.inside.data(), *node.graph, {&v, 1});
    count_rows<-1>(node.open.data(), *node.graph, {&v, 1});
    work += 2 * node.graph->words;
  }

  // For the node whose sibling includes v. A set with a candidate whose live neighbours are all v
  // or next to v is no better than the same set with v instead, which the sibling has.
  void exclude(QuasiCliqueNode& node, Vertex v) {
    const BitGraph& graph = *node.graph;
    node.candidates.reset(v);
    dropped_.clear();
    if (query_.uses(kDominance)) {
      dropped_.assign(node.candidates);
      for (const Bits<>* live : {&node.members, &node.candidates}) {
        for (int word = 0; word < words_; ++word) {
          for (Word rest = (*live)[word] & ~graph.row(v)[word]; rest && dropped_.any();
               rest &= rest - 1) {
            dropped_.remove(graph.row(64 * word + std::countr_zero(rest)));
            work += words_ / 2 + 1;
          }
        }
      }
    }
    dropped_.set(v);
    drop(node);
  }

  // The members and candidates within `steps` edges of `reached`, where members cost no step.
  void extend(const QuasiCliqueNode& node, Bits<>& reached, int steps) {
    Bits<> fresh = reached, around(words_);
    while (fresh.any()) {
      fresh.for_each([&](Vertex v) { around.add(node.graph->row(v)), work += words_ / 2 + 1; });
      around.remove(reached);
      fresh.assign_both(around, node.members);
      if (!fresh.any() && steps-- > 0) fresh.assign_both(around, node.candidates);
      reached.add(fresh);
    }
  }

  bool members_are_connected(const QuasiCliqueNode& node) {
    Bits<> reached(words_);
    reached.set(node.members.first());
    extend(node, reached, 0);
    return reached.count() == node.size;
  }

  std::int64_t work = 0;

 private:
  static constexpr int kFewMembers = 3, kFewToSpare = 6;

  // An anchor cannot be swapped out, and a set without it need not hold the anchors.
  std::int64_t least_of(Vertex member) const {
    return member < query_.anchors ? least_of_anchors_ : least_;
  }

  void fit(int words) {
    if (words == words_) return;
    words_ = words;
    dropped_ = forced_ = Bits<>(words);
    reach_.resize(64 * words);
    scores_.resize(64 * words);
  }

  // A candidate's reach is the most neighbours that it can have in the set. Its score counts those
  // that are members twice.
  CLIQUEKIT_INLINE void score(const QuasiCliqueNode& node, int left) {
    const Counts others = all_lanes(left - 1);
    for (int at = 0; at < 64 * words_; at += kCounts) {
      const Counts inside = load_counts(&node.inside[at]);
      const Counts reach = inside + smaller(load_counts(&node.open[at]), others);
      store_counts(&reach_[at], reach);
      store_counts(&scores_[at], reach + inside);
    }
  }

  // An optimum gains nothing by swapping a member for an outside vertex. So if one of those is sure
  // to have d neighbours in the set, every member has at least d - 1.
  CLIQUEKIT_INLINE std::int64_t least_degree_by_swaps(const QuasiCliqueNode& node, int spare,
                                                      std::int64_t least) {
    const Counts spares = all_lanes(spare), limit = all_lanes(least + 2);
    for (int at = 0; at < 64 * words_; at += kCounts) {
      const Counts sure =
          load_counts(&node.inside[at]) + larger(load_counts(&node.open[at]) - spares, Counts{});
      const Word outside = ~(node.members[at >> 6] | node.candidates[at >> 6]) >> (at & 63);
      for (Word rest = lanes_at_least(sure, limit) & outside; rest; rest &= rest - 1) {
        const Vertex v = at + std::countr_zero(rest);
        least =
            std::max<std::int64_t>(least, node.inside[v] + std::max(node.open[v] - spare, 0) - 1);
      }
    }
    return least;
  }

  // A member that can only just reach the least degree needs all its candidates, or admits no
  // others.
  CLIQUEKIT_INLINE bool require_degree(const QuasiCliqueNode& node, int left, std::int64_t least) {
    const Counts enough = all_lanes(least), ample = all_lanes(least + 1);
    for (int word = 0; word < words_; ++word) {
      dropped_.word(word) |= node.candidates[word] & ~at_least(reach_.data(), word, enough);
      for (Word rest = node.members[word] & ~at_least(reach_.data(), word, ample); rest;
           rest &= rest - 1) {
        const Vertex v = 64 * word + std::countr_zero(rest);
        const std::int64_t lacking = least_of(v) - node.inside[v];
        if (lacking > std::min<int>(left, node.open[v])) return false;
        const Word* row = node.graph->row(v);
        for (int i = 0; i < words_; ++i) {
          if (lacking == node.open[v]) forced_.word(i) |= node.candidates[i] & row[i];
          if (lacking == left) dropped_.word(i) |= node.candidates[i] & ~row[i];
        }
      }
    }
    return true;
  }

  // Twice the edges of the set are at most twice those of the members, plus the scores of the rest.
  CLIQUEKIT_INLINE bool bound_by_degrees(QuasiCliqueNode& node, int left, std::int64_t wanted) {
    return reaches(scores_.data(), node, left, 2 * (wanted - node.edges), node.thresholds[0]);
  }

  // The vertices still to come have no more edges among them than any set of that size.
  CLIQUEKIT_INLINE bool bound_by_smaller_optimum(QuasiCliqueNode& node, int left,
                                                 std::int64_t wanted) {
    if (node.size == 0 || query_.bounds[left] >= std::int64_t{left} * (left - 1) / 2) return true;
    return reaches(node.inside.data(), node, left, wanted - node.edges - query_.bounds[left],
                   node.thresholds[1]);
  }

  // Tells whether the values of `left` candidates can add up to `needed`. What the best choice has
  // to spare says which candidates cannot be afforded, and which cannot be missed.
  CLIQUEKIT_INLINE bool reaches(const std::int16_t* values, const QuasiCliqueNode& node, int left,
                                std::int64_t needed, int& threshold) {
    const Largest largest = sum_largest(values, node.candidates, left, threshold);
    const std::int64_t slack = largest.sum - needed;
    if (slack < 0) return false;
    const Counts affordable = all_lanes(threshold - slack);
    const Counts vital = all_lanes(threshold + slack + largest.ties);
    for (int word = 0; word < words_; ++word) {
      dropped_.word(word) |= node.candidates[word] & ~at_least(values, word, affordable);
      forced_.word(word) |= node.candidates[word] & at_least(values, word, vital);
    }
    return true;
  }

  // A connected set lies within as many steps of its members as it has vertices left to take.
  bool require_connection(const QuasiCliqueNode& node, int left) {
    Bits<> reached(words_);
    reached.set(node.members.first());
    extend(node, reached, left);
    dropped_.assign(node.candidates);
    dropped_.remove(reached);
    return reached.count_both(node.members) == node.size;
  }

  void require_common_neighbors(const QuasiCliqueNode& node, std::int64_t wanted) {
    if (query_.least_common(wanted, 2 * least_, false) <= 0) return;
    Bits<> around(words_);
    node.members.for_each([&](Vertex v) {
      const std::int64_t apart = query_.least_common(wanted, least_ + least_of(v), false);
      const std::int64_t adjacent = query_.least_common(wanted, least_ + least_of(v), true);
      if (apart <= 0) return;
      around.assign(node.members);
      around.add(node.candidates);
      around.keep(node.graph->row(v));
      node.candidates.for_each([&](Vertex u) {
        work += words_ / 2 + 1;
        if (around.count_both(node.graph->row(u)) < (contains(around, u) ? adjacent : apart))
          dropped_.set(u);
      });
    });
  }

  // Counts the dropped rows out, or the remaining ones afresh, whichever are fewer.
  void drop(QuasiCliqueNode& node) {
    node.candidates.remove(dropped_);
    const bool afresh = dropped_.count() > node.candidates.count();
    listed_.clear();
    (afresh ? node.candidates : dropped_).for_each([&](Vertex v) { listed_.push_back(v); });
    work += std::ssize(listed_) * words_;
    if (!afresh) return count_rows<-1>(node.open.data(), *node.graph, listed_);
    std::ranges::fill(node.open, 0);
    count_rows<+1>(node.open.data(), *node.graph, listed_);
  }

  const QuasiCliqueQuery& query_;
  int words_ = 0;
  std::int64_t least_ = 0, least_of_anchors_ = 0;  // neighbours that members of the last node need
  Bits<> dropped_, forced_;
  std::vector<std::int16_t> reach_, scores_;
  std::vector<int> listed_;
};
