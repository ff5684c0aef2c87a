// Included by parts.hpp, once for each vector path.

// Splits the candidates of a node into a part without a clique heavier than `gap`, and the vertices
// to branch on, in the two stages of Jiang, Li, Liu and Manyà.
//
// Each colour class has a price, which it pays towards the weight of each member, and the prices
// add up to at most `gap`. A clique has at most one vertex in each class, so one whose vertices are
// all paid off weighs at most `gap`.
template <int W>
class PricedClasses {
 public:
  using Price = std::int64_t;

  // Leaves the branch vertices in `branches`, and returns a rough count of the work.
  std::int64_t split(const BitGraph& graph, const Bits<W>& candidates, Price gap,
                     Bits<W>& branches) {
    rows_ = graph.rows.data();
    classes_ = 0;
    unspent_ = gap;
    work_ = 0;
    branches.clear();
    Bits<W> untried;
    candidates.for_each([&](Vertex v) {
      if (graph.weights[v] > gap) return branches.set(v);
      if (!pay_by_classes(v, static_cast<Price>(graph.weights[v]))) branches.set(v), untried.set(v);
    });
    if (!untried.any()) return work_;

    if (unspent_ > 0) open_class(unspent_);
    solvent_.fill(classes_);
    for (int failures = 0; untried.any() && failures < kPatience;) {
      const Vertex v = untried.first();
      untried.reset(v);
      const bool paid = pay_by_conflicts(v, static_cast<Price>(graph.weights[v]));
      if (paid) branches.reset(v);
      failures = paid ? 0 : failures + 1;
    }
    return work_;
  }

 private:
  // A candidate makes at most one class, and one that fails leaves room for the unspent gap.
  static constexpr int kCapacity = 64 * W;
  // After this many vertices in a row that conflicts do not pay off, the rest are not tried.
  static constexpr int kPatience = 6;

  struct Conflict {
    int unit, emptied;  // classes
    Price share;
  };

  const Word* row(Vertex v) const { return rows_ + v * W; }
  int blocks() const { return W == 1 ? 1 : words_for(classes_); }

  // The classes among the 64 of a block that have at most `kMost` (0 or 1) of these vertices.
  template <int kMost>
  CLIQUEKIT_INLINE Word scan(int block, const Word* vertices) {
    const int size = std::min(64, classes_ - 64 * block);
    Word found = 0;
    for (int at = 0; at < size; at += kLanes) {
      Lanes seen{}, twice{};
      for (int i = 0; i < W; ++i) {
        const Lanes members = load_lanes(&table_[i][64 * block + at]) & vertices[i];
        twice |= seen & members;
        seen |= members;
      }
      found |= zero_lanes(kMost == 0 ? seen : twice | (seen & (seen - 1))) << at;
    }
    work_ += 10 + size * W / 8;
    return size == 64 ? found : found & (bit(size) - 1);
  }

  CLIQUEKIT_INLINE int open_class(Price price) {
    for (int i = 0; i < W; ++i) table_[i][classes_] = 0;
    prices_[classes_] = price;
    return classes_++;
  }

  // What a class asks beyond `price` goes to a copy of it.
  CLIQUEKIT_INLINE void lower_price(int index, Price price) {
    for (int i = 0; i < W; ++i) table_[i][classes_] = table_[i][index];
    prices_[classes_] = prices_[index] - price;
    classes_ += prices_[index] > price;
    prices_[index] = price;
  }

  CLIQUEKIT_INLINE void join(Vertex v, const Bits<W>& classes) {
    classes.for_each([&](int index) { table_[v >> 6][index] |= bit(v); });
  }

  // The vertex joins classes that hold no neighbour of it, and a new one for what it still owes.
  // If the gap cannot afford that, it joins none.
  CLIQUEKIT_INLINE bool pay_by_classes(Vertex v, Price owed) {
    Bits<W> joined;
    for (int block = 0; block < blocks(); ++block) {
      for (Word free = scan<0>(block, row(v)); free; free &= free - 1) {
        const int index = 64 * block + std::countr_zero(free);
        joined.word(block) |= free & -free;
        if (owed <= prices_[index]) return lower_price(index, owed), join(v, joined), true;
        owed -= prices_[index];
      }
    }
    if (owed > unspent_) return false;
    unspent_ -= owed;
    join(v, joined);
    table_[v >> 6][open_class(owed)] = bit(v);
    return true;
  }

  // Let u be the only neighbour of v in one class, and let another class hold neither u nor a
  // common neighbour. Then a clique with v misses one of the two. So an equal share of both prices
  // can pay v as well as their members: no clique collects more than two of the three payments.
  // Those shares are set aside, and pay no later vertex.
  CLIQUEKIT_INLINE bool pay_by_conflicts(Vertex v, Price owed) {
    Bits<W> joined, others = solvent_;
    for (int block = 0; block < blocks(); ++block) {
      joined.word(block) = scan<0>(block, row(v)) & solvent_[block];
    }
    joined.for_each([&](int index) { owed -= prices_[index]; });
    others.remove(joined);

    conflict_count_ = 0;
    for (int block = 0; block < blocks() && owed > 0; ++block) {
      for (Word units = scan<1>(block, row(v)); owed > 0 && (units &= others[block]);
           units &= units - 1) {
        owed = propagate(v, 64 * block + std::countr_zero(units), owed, others);
      }
    }
    if (owed > 0) return undo_conflicts(), false;
    join(v, joined);
    solvent_ = others;
    solvent_.add(joined);
    return true;
  }

  // Forms the conflicts of v and a class with one neighbour of it. Returns what v still owes.
  CLIQUEKIT_INLINE Price propagate(Vertex v, int unit, Price owed, Bits<W>& solvent) {
    Bits<W> live;
    for (int i = 0; i < W; ++i) live.word(i) = table_[i][unit] & row(v)[i];
    const Vertex u = live.first();
    live.assign_both(row(v), row(u));
    live.set(u);
    for (int block = 0; block < blocks(); ++block) {
      for (Word empty = scan<0>(block, live) & solvent[block]; empty; empty &= empty - 1) {
        const int emptied = 64 * block + std::countr_zero(empty);
        const Price share = std::min({owed, prices_[unit], prices_[emptied]});
        conflicts_[conflict_count_++] = {unit, emptied, share};
        for (int index : {unit, emptied}) {
          solvent.word(index >> 6) ^= Word((prices_[index] -= share) == 0) << (index & 63);
        }
        if ((owed -= share) == 0 || prices_[unit] == 0) return owed;
      }
    }
    return owed;
  }

  void undo_conflicts() {
    for (const auto& [unit, emptied, share] : std::span(conflicts_, conflict_count_)) {
      prices_[unit] += share;
      prices_[emptied] += share;
    }
  }

  const Word* rows_ = nullptr;
  int classes_ = 0, conflict_count_ = 0;
  Price unspent_ = 0;
  std::int64_t work_ = 0;
  Bits<W> solvent_;  // the classes with a price above 0
  // The same word of all classes lies together, so that one instruction tests several classes.
  Word table_[W][kCapacity] = {};
  Price prices_[kCapacity];
  Conflict conflicts_[kCapacity];  // of the vertex in hand; all but the last use up a class
};
