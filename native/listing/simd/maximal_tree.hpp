// Included by parts.hpp, once for each vector path.

// Bron and Kerbosch's search with the pivot of Tomita, Tanaka and Takahashi. The vertices that may
// not join the clique are of two kinds: `tried` ones of the matrix, and the first `excluded` rows
// of the subproblem, which each node reorders in place.
class MaximalTree final : public CliqueTree {
 public:
  MaximalTree(Seat seat, SizeRange sizes)
      : seat_(seat), sizes_(sizes), clique_(seat.largest + kSortPadding) {}

  void solve(Subproblem& part) override {
    sharing_ = false;
    std::ranges::copy(part.held, clique_.begin());
    const int size = static_cast<int>(part.held.size());
    if (part.candidates.size() == 0) return report(size);
    part.candidates.words == 1 ? start<1>(part, size) : start<kAnyWidth>(part, size);
  }

 private:
  template <int W>
  void start(Subproblem& part, int size) {
    Bits<W> candidates = first_vertices<W>(part.candidates), tried(part.candidates.words);
    const int excluded = static_cast<int>(part.excluded.size() / part.candidates.words);
    expand<W>(part, candidates, tried, excluded, size);
  }

  CLIQUEKIT_INLINE void report(int size) {
    if (sizes_.holds(size)) seat_.outlet.add_padded(clique_.data(), size);
  }

  // There is at least one candidate.
  template <int W>
  void expand(Subproblem& part, SetArgument<W> candidates, SetArgument<W> tried, int excluded,
              int size) {
    const std::size_t words = candidates.words();
    const Word* const rows = part.candidates.rows.data();
    const Vertex* const names = part.candidates.names.data();
    Word* const outside = part.excluded.data();
    const int count = candidates.count();
    if (size + count < sizes_.least || size >= sizes_.most) return;
    if (seat_.outlet.spend((count + excluded + 8) * words)) sharing_ |= seat_.must_share();

    std::int64_t best_outside = -1, best_inside = -1;
    Bits<W> reached(words), universal(words);
    for (int i = 0; i < excluded; ++i) {
      best_outside = std::max(best_outside, scored(candidates.count_both(outside + i * words), i));
      reached.add(outside + i * words);
    }
    tried.for_each([&](Vertex v) {
      best_inside = std::max(best_inside, scored(candidates.count_both(rows + v * words), v));
    });
    // A vertex that is adjacent to all candidates extends every clique below.
    if (score_of(std::max(best_outside, best_inside)) == count) return;
    candidates.for_each([&](Vertex v) {
      const int degree = candidates.count_both(rows + v * words);
      best_inside = std::max(best_inside, scored(degree, v));
      universal.word(W == 1 ? 0 : v >> 6) |= Word{degree == count - 1} << (v & 63);
    });

    // A candidate that is adjacent to all the others is in every maximal clique below.
    if (universal.any()) {
      universal.for_each([&](Vertex v) {
        clique_[size++] = names[v];
        tried.keep(rows + v * words);
      });
      candidates.remove(universal);
      if (!candidates.any()) return report(size);
      excluded = keep_rows<W>(outside, excluded, universal, candidates);
      return descend<W>(part, candidates, tried, excluded, size);
    }

    // A clique among the neighbours of the pivot could take in the pivot.
    Bits<W> branches = candidates;
    branches.remove(score_of(best_outside) >= score_of(best_inside)
                        ? outside + index_of(best_outside) * words
                        : rows + index_of(best_inside) * words);
    if (sizes_.least - size > 2) {
      const Bits<W> needed = beyond_colors(part.candidates, candidates, sizes_.least - size - 1);
      if (needed.count() < branches.count()) branches = needed;
    }

    Bits<W> next(words), next_tried(words), chosen(words);
    while (branches.any()) {
      const Vertex v = branches.last();
      branches.reset(v);
      next.assign_both(candidates, rows + v * words);
      next_tried.assign_both(tried, rows + v * words);
      candidates.reset(v);
      tried.set(v);
      clique_[size] = names[v];
      const int rivals = contains(reached, v) ? excluded : 0;
      if (!next.any()) {
        if (!rivals && !next_tried.any()) report(size + 1);
        continue;
      }
      chosen.clear();
      chosen.set(v);
      const int kept = keep_rows<W>(outside, rivals, chosen, next);
      if (next.count() > 1) {
        descend<W>(part, next, next_tried, kept, size + 1);
        continue;
      }
      const Vertex last = next.first();
      clique_[size + 1] = names[last];
      if (kept + next_tried.count_both(rows + last * words) == 0) report(size + 2);
    }
  }

  // Moves to the front the rows that hold all of `joined` and a candidate, and counts them. The
  // clique will gain a candidate, so a row without one cannot extend it.
  template <int W>
  static CLIQUEKIT_INLINE int keep_rows(Word* rows, int count, const Bits<W>& joined,
                                        const Bits<W>& candidates) {
    const std::size_t words = candidates.words();
    std::size_t kept = 0;
    for (Word* row = rows; row != rows + count * words; row += words) {
      Word missed = 0, met = 0;
      for (std::size_t j = 0; j < words; ++j) {
        missed |= joined[j] & ~row[j];
        met |= candidates[j] & row[j];
        std::swap(row[j], rows[kept * words + j]);
      }
      kept += !missed & !!met;
    }
    return static_cast<int>(kept);
  }

  template <int W>
  CLIQUEKIT_INLINE void descend(Subproblem& part, Bits<W>& candidates, Bits<W>& tried, int excluded,
                                int size) {
    if (sharing_) return share<W>(part, candidates, tried, excluded, size);
    if constexpr (W != 1) {
      const int count = candidates.count();
      if (size + count < sizes_.least) return;
      if (count <= 64) {
        pack(part, candidates, tried, excluded, narrow_);
        return start<1>(narrow_, size);
      }
    }
    expand<W>(part, candidates, tried, excluded, size);
  }

  template <int W>
  __attribute__((noinline)) void share(const Subproblem& part, SetArgument<W> candidates,
                                       SetArgument<W> tried, int excluded, int size) {
    Subproblem branch;
    branch.held.assign(clique_.begin(), clique_.begin() + size);
    pack(part, candidates, tried, excluded, branch);
    seat_.frontier.put(std::move(branch));
  }

  template <int W>
  static void pack(const Subproblem& part, const Bits<W>& candidates, const Bits<W>& tried,
                   int excluded, Subproblem& packed) {
    pack_matrix(part.candidates, candidates, packed.candidates);
    const std::size_t from = candidates.words(), to = packed.candidates.words;
    packed.excluded.assign((excluded + tried.count()) * to, 0);
    Word* row = packed.excluded.data();
    for (int i = 0; i < excluded; ++i, row += to) {
      pack_row(part.excluded.data() + i * from, candidates, row);
    }
    tried.for_each([&](Vertex v) {
      pack_row(part.candidates.row(v), candidates, row);
      row += to;
    });
  }

  const Seat seat_;
  const SizeRange sizes_;
  Vertices clique_;
  Subproblem narrow_;
  bool sharing_ = false;
};
