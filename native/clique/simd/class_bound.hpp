// Included by parts.hpp, once for each vector path.

// Splits the candidates of a node into a part without a clique of more than `gap` vertices, and
// the vertices to branch on.
//
// It starts with `gap` colour classes, since a clique has at most one vertex of each. A vertex left
// over joins them by the MaxSAT reasoning of Li and Quan, where a class is a clause that a clique
// satisfies by holding one of its vertices. If unit propagation shows that no clique with the
// vertex satisfies certain clauses, the vertex becomes a clause of its own and adds nothing to the
// bound. Together they form a conflict, and stay in use (Li, Jiang and Manyà): each gets the
// conflict's excuse as one more literal, which can satisfy only one of them.
//
// Why that is sound: for any clique, each conflict can be matched to a clause of its own that the
// clique misses. A new conflict was derived with the old excuses at hand, so it holds a clause that
// the clique misses and no old conflict is matched to. The clique has therefore at most as many
// vertices as there are clauses less conflicts, which is `gap`.
template <int W>
class ClassBound {
 public:
  static constexpr bool kWeighted = false;

  void use(const BitGraph& graph) {
    rows_ = graph.rows.data();
    if (words_ == graph.words) return;
    words_ = graph.words;
    table_.assign(static_cast<std::size_t>(words() + 1) * capacity(), 0);
    steps_.assign(capacity(), {0, Literals(words())});
  }

  // Leaves the branch vertices in `branches`, and returns a rough count of the work.
  std::int64_t split(const Bits<W>& candidates, int count, Weight gap, Bits<W>& branches) {
    branches = candidates;
    if (gap <= 0) return count;
    if (gap >= count) return branches.clear(), 1;
    work_ = std::int64_t{count} * (words() + 4);
    color(static_cast<int>(gap), branches);
    if (branches.any()) absorb(branches);
    return work_;
  }

 private:
  // One node must not keep the search from stopping.
  static constexpr std::int64_t kMostWork = 1 << 23;
  // After this many vertices in a row without a conflict, the rest are not tried.
  static constexpr int kPatience = 6;

  struct Literals {
    explicit Literals(int words) : vertices(words) {}
    Bits<W> vertices;
    Word excuses = 0;
  };
  struct Step {
    int clause;
    Literals lost;
  };
  struct State {
    Literals live;
    Bits<W> satisfied;  // clauses
    int steps;
  };
  // Sets of the 64 clauses of a block.
  struct Short {
    Word empty, unit;
  };

  int words() const { return W == kAnyWidth ? words_ : W; }
  int capacity() const { return 64 * words(); }
  const Word* row(Vertex v) const { return rows_ + static_cast<std::size_t>(v) * words(); }

  // The same word of all clauses lies together, so that one instruction tests several clauses.
  Word& cell(int word, int clause) { return table_[word * capacity() + clause]; }
  Word& excuses(int clause) { return cell(words(), clause); }

  void color(int classes, Bits<W>& uncolored) {
    const int width = words();
    Bits<W> rest = uncolored, free(width);
    for (clauses_ = 0; clauses_ < classes && rest.any(); ++clauses_) {
      free = rest;
#pragma GCC unroll 8
      for (int i = 0; i < width; ++i) {
        Word members = 0;
        for (Word open = free[i]; open;) {
          const Word* neighbors = row(64 * i + std::countr_zero(open));
          members |= open & -open;
          open &= (open - 1) & ~neighbors[i];
          for (int j = i + 1; j < width; ++j) free.word(j) &= ~neighbors[j];
        }
        rest.word(i) &= ~members;
        cell(i, clauses_) = members;
      }
      excuses(clauses_) = 0;
    }
    uncolored = rest;
  }

  // Finds the clauses of a block that have no literal or just one among those given.
  CLIQUEKIT_INLINE Short scan(int block, const Word* vertices, Word unspent) {
    const int size = std::min(64, clauses_ - 64 * block);
    Word empty = 0, at_most_one = 0;
    for (int at = 0; at < size; at += kLanes) {
      Lanes seen = load_lanes(&excuses(64 * block + at)) & unspent, twice{};
      for (int i = 0; i < words(); ++i) {
        const Lanes live = load_lanes(&cell(i, 64 * block + at)) & vertices[i];
        twice |= seen & live;
        seen |= live;
      }
      empty |= zero_lanes(seen) << at;
      at_most_one |= zero_lanes(twice | (seen & (seen - 1))) << at;
    }
    work_ += 4 + size * words() / 8;
    const Word present = ~Word{0} >> (64 - size);
    return {empty & present, at_most_one & ~empty & present};
  }

  int blocks() const { return W == 1 ? 1 : words_for(clauses_); }

  void absorb(Bits<W>& branches) {
    Bits<W> untried = branches;
    State state{Literals(words()), Bits<W>(words()), 0};
    int failures = 0;
    for (Word excuse = 1; excuse && untried.any() && failures < kPatience && work_ < kMostWork;) {
      const Vertex v = untried.first();
      untried.reset(v);
      state.live.vertices.assign(row(v));
      state.live.excuses = ~Word{0};
      state.satisfied.clear();
      state.steps = 0;
      const int empty = propagate(state);
      failures = empty < 0 ? failures + 1 : 0;
      if (empty < 0) continue;

      branches.reset(v);
      if (!untried.any()) return;
      form_conflict(empty, state.steps, excuse);
      for (int i = 0; i < words(); ++i) cell(i, clauses_) = 0;
      cell(v >> 6, clauses_) = bit(v);
      excuses(clauses_++) = excuse;
      excuse <<= 1;
    }
  }

  CLIQUEKIT_INLINE void choose(State& state, int clause, Vertex v) {
    Step& step = steps_[state.steps++];
    step.clause = clause;
    step.lost.excuses = 0;
    step.lost.vertices = state.live.vertices;
    step.lost.vertices.remove(row(v));
    state.live.vertices.keep(row(v));
    state.satisfied.set(clause);
  }

  CLIQUEKIT_INLINE void spend_excuse(State& state, int clause, Word excuse) {
    Step& step = steps_[state.steps++];
    step.clause = clause;
    step.lost.excuses = excuse;
    step.lost.vertices.clear();
    state.live.excuses &= ~excuse;
    state.satisfied.set(clause);
  }

  // Satisfies each clause that has one literal left. Returns a clause that has none, or -1.
  CLIQUEKIT_INLINE int propagate(State& state) {
    Bits<W> members(words());
    for (int block = 0, quiet = 0; quiet < blocks(); block = block + 1 < blocks() ? block + 1 : 0) {
      const Short found = scan(block, state.live.vertices, state.live.excuses);
      const Word open = ~state.satisfied[block];
      if (found.empty & open) return 64 * block + std::countr_zero(found.empty & open);
      quiet = found.unit & open ? 0 : quiet + 1;
      for (Word units = found.unit & open; units; units &= units - 1) {
        const int clause = 64 * block + std::countr_zero(units);
        for (int i = 0; i < words(); ++i)
          members.word(i) = cell(i, clause) & state.live.vertices[i];
        if (members.any()) {
          choose(state, clause, members.first());
        } else if (const Word left = excuses(clause) & state.live.excuses) {
          spend_excuse(state, clause, left);
        } else {
          return clause;
        }
      }
    }
    return -1;
  }

  // Gives the excuse to the empty clause and, going back through the steps, to each clause whose
  // choice cost one of those a literal.
  CLIQUEKIT_INLINE void form_conflict(int clause, int steps, Word excuse) {
    Literals needed(words());
    for (int i = 0; i < words(); ++i) needed.vertices.word(i) = cell(i, clause);
    needed.excuses = excuses(clause);
    excuses(clause) |= excuse;
    while (steps-- > 0) {
      const Step& step = steps_[steps];
      Word shared = step.lost.excuses & needed.excuses;
      for (int i = 0; i < words(); ++i) shared |= step.lost.vertices[i] & needed.vertices[i];
      const Word guilty = -static_cast<Word>(shared != 0);
      for (int i = 0; i < words(); ++i) needed.vertices.word(i) |= cell(i, step.clause) & guilty;
      needed.excuses |= excuses(step.clause) & guilty;
      excuses(step.clause) |= excuse & guilty;
    }
  }

  const Word* rows_ = nullptr;
  int words_ = 0, clauses_ = 0;
  std::int64_t work_ = 0;
  std::vector<Word> table_;
  std::vector<Step> steps_;
};
