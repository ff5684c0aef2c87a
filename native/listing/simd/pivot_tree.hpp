// Included by parts.hpp, once for each vector path.

// The succinct clique tree of Jain and Seshadhri. A clique lies among the pivot and its neighbours,
// where the pivot is optional, or else holds a first vertex that is not adjacent to the pivot.
class PivotTree final : public CliqueTree {
 public:
  PivotTree(Seat seat, SizeRange sizes, LeafTally* tally, LeafVisitor visit)
      : seat_(seat),
        sizes_(sizes),
        tally_(tally),
        visit_(std::move(visit)),
        held_(seat.largest),
        pivots_(seat.largest) {}

  void solve(Subproblem& part) override {
    sharing_ = false;
    std::ranges::copy(part.held, held_.begin());
    std::ranges::copy(part.pivots, pivots_.begin());
    const int held = static_cast<int>(part.held.size());
    const int pivots = static_cast<int>(part.pivots.size());
    if (part.candidates.words == 1) return start<1>(part.candidates, held, pivots);
    start<kAnyWidth>(part.candidates, held, pivots);
  }

 private:
  template <int W>
  void start(const BitGraph& graph, int held, int pivots) {
    Bits<W> candidates = first_vertices<W>(graph);
    descend<W>(graph, candidates, held, pivots);
  }

  template <int W>
  CLIQUEKIT_INLINE void descend(const BitGraph& graph, Bits<W>& candidates, int held, int pivots) {
    const int count = candidates.count();
    if (held + pivots + count < sizes_.least) return;
    // If no two candidates can join, it does not matter which of them are adjacent.
    if (count <= 1 || held + 1 >= sizes_.most) {
      return leaf(held, add_pivots(graph, candidates, pivots));
    }
    if (sharing_) return share<W>(graph, candidates, held, pivots);
    if constexpr (W != 1) {
      if (count <= 64 && !(tally_ && held + 2 == sizes_.most)) {
        pack_matrix(graph, candidates, narrow_);
        return start<1>(narrow_, held, pivots);
      }
    }
    expand<W>(graph, candidates, held, pivots);
  }

  template <int W>
  void expand(const BitGraph& graph, SetArgument<W> candidates, int held, int pivots) {
    const std::size_t words = candidates.words();
    const Word* const rows = graph.rows.data();
    const int count = candidates.count();
    if (seat_.outlet.spend((count + 8) * words)) sharing_ |= seat_.must_share();

    std::int64_t ends = 0, best = -1;
    if (tally_ && held + 2 == sizes_.most) {
      candidates.for_each([&](Vertex v) { ends += candidates.count_both(rows + v * words); });
      return tally_small_cliques(held, pivots, count, ends / 2);
    }
    const int missing = sizes_.least - held - pivots;
    if (missing > 4 && !beyond_colors(graph, candidates, missing - 1).any()) return;

    Bits<W> universal(words);
    candidates.for_each([&](Vertex v) {
      const int degree = candidates.count_both(rows + v * words);
      const bool full = degree == count - 1;
      ends += degree;
      best = std::max(best, scored(full ? -1 : degree, v));
      universal.word(W == 1 ? 0 : v >> 6) |= Word{full} << (v & 63);
    });
    // A candidate that is adjacent to all the others is a pivot that leaves no other branch.
    const int joined = universal.count(), rest = count - joined;
    pivots = add_pivots(graph, universal, pivots);
    if (rest == 0) return leaf(held, pivots);
    candidates.remove(universal);
    const std::int64_t edges = (ends - std::int64_t{joined} * (count - 1 + rest)) / 2;
    if (tally_ && (edges < 3 || score_of(best) - joined < 2)) {  // there is no triangle
      return tally_small_cliques(held, pivots, rest, edges);
    }

    const Vertex pivot = index_of(best);
    Bits<W> next(words), branches = candidates;
    next.assign_both(candidates, rows + pivot * words);
    branches.remove(next);
    branches.reset(pivot);
    pivots_[pivots] = graph.names[pivot];
    descend<W>(graph, next, held, pivots + 1);
    while (branches.any()) {
      const Vertex v = branches.last();
      branches.reset(v);
      candidates.reset(v);
      next.assign_both(candidates, rows + v * words);
      held_[held] = graph.names[v];
      descend<W>(graph, next, held + 1, pivots);
    }
  }

  // Returns the new number of pivots. A tally has no use for their names.
  template <int W>
  CLIQUEKIT_INLINE int add_pivots(const BitGraph& graph, const Bits<W>& vertices, int pivots) {
    if (tally_) return pivots + vertices.count();
    vertices.for_each([&](Vertex v) { pivots_[pivots++] = graph.names[v]; });
    return pivots;
  }

  CLIQUEKIT_INLINE void leaf(int held, int pivots) {
    if (tally_) {
      ++tally_->at(held, pivots);
    } else {
      visit_(std::span(held_).first(held), std::span(pivots_).first(pivots));
    }
  }

  // Where at most two candidates join, each vertex and each edge is as good as a leaf.
  CLIQUEKIT_INLINE void tally_small_cliques(int held, int pivots, int vertices,
                                            std::int64_t edges) {
    tally_->at(held, pivots) += 1;
    tally_->at(held + 1, pivots) += vertices;
    tally_->at(held + 2, pivots) += edges;
  }

  template <int W>
  __attribute__((noinline)) void share(const BitGraph& graph, SetArgument<W> candidates, int held,
                                       int pivots) {
    Subproblem branch;
    branch.held.assign(held_.begin(), held_.begin() + held);
    branch.pivots.assign(pivots_.begin(), pivots_.begin() + pivots);
    pack_matrix(graph, candidates, branch.candidates);
    seat_.frontier.put(std::move(branch));
  }

  const Seat seat_;
  const SizeRange sizes_;
  LeafTally* const tally_;
  const LeafVisitor visit_;
  Vertices held_, pivots_;
  BitGraph narrow_;
  bool sharing_ = false;
};
