// Included by parts.hpp, once for each vector path.

// A clique, and for every vertex the number of members that it is not adjacent to. The counts are
// bit-sliced, one bit of all counts in each plane, so a move updates them a vector at a time.
class MissCounts {
 public:
  // With `complement`, the cliques are those of the complement.
  void load(const BitGraph& graph, bool complement) {
    words_ = graph.words;
    stride_ = (words_ + kLanes - 1) / kLanes * kLanes;
    misses_.assign(static_cast<std::size_t>(graph.size()) * stride_, 0);
    const Bits<> all = graph.all();
    int most = 1;
    for (Vertex v = 0; v < graph.size(); ++v) {
      Word* missed = misses_.data() + static_cast<std::size_t>(v) * stride_;
      for (int i = 0; i < words_; ++i) missed[i] = graph.row(v)[i] ^ (complement ? 0 : all[i]);
      missed[v >> 6] &= ~bit(v);
      most = std::max(most, all.count_both(missed));
    }
    most_misses_ = most;
    planes_.assign(std::bit_width(static_cast<unsigned>(most)) * stride_, 0);
    many_.assign(stride_, 0);
    inside_ = Bits<>(words_);
    members_.clear();
  }

  const Vertices& members() const { return members_; }
  bool holds(Vertex v) const { return contains(inside_, v); }

  void add(Vertex v) {
    members_.push_back(v);
    inside_.set(v);
    count<true>(v);
  }

  void remove(Vertex v) {
    count<false>(v);
    *std::ranges::find(members_, v) = members_.back();
    members_.pop_back();
    inside_.reset(v);
  }

  void clear() {
    std::ranges::fill(planes_, 0);
    std::ranges::fill(many_, 0);
    inside_.clear();
    members_.clear();
  }

  // The vertices of `among` outside the clique that miss no member, and those that miss just one.
  void classify(const Word* among, Bits<>& addable, Bits<>& swappable) const {
    const int words = words_;
    Word* __restrict none = &addable.word(0);
    Word* __restrict one = &swappable.word(0);
    for (int i = 0; i < words; ++i) {
      const Word few = among[i] & ~inside_[i] & ~many_[i];
      none[i] = few & ~planes_[i];
      one[i] = few & planes_[i];
    }
  }

  // The member that a swappable vertex misses.
  Vertex obstacle(Vertex v) const {
    int i = 0;
    while (!(row(v)[i] & inside_[i])) ++i;
    return 64 * i + std::countr_zero(row(v)[i] & inside_[i]);
  }

  // Calls visit(v, obstacle(v)) for each of these vertices. Where they outnumber the members, it is
  // quicker to go by member.
  template <class Visit>
  void for_each_swap(const Bits<>& swappable, Visit visit) const {
    if (swappable.count() <= 2 * std::ssize(members_)) {
      return swappable.for_each([&](Vertex v) { visit(v, obstacle(v)); });
    }
    for (Vertex member : members_) {
      for (int i = 0; i < words_; ++i) {
        for (Word rest = swappable[i] & row(member)[i]; rest; rest &= rest - 1) {
          visit(64 * i + std::countr_zero(rest), member);
        }
      }
    }
  }

 private:
  const Word* row(Vertex v) const { return misses_.data() + static_cast<std::size_t>(v) * stride_; }

  template <bool kUp>
  void count(Vertex v) {
    const int used = std::bit_width(std::min<std::size_t>(members_.size(), most_misses_));
    const int stride = stride_;
    Word *const planes = planes_.data(), *const many = many_.data();
    const Word* const missed = row(v);
    for (int at = 0; at < stride; at += kLanes) {
      Lanes carry = load_lanes(missed + at), high{};
      for (int plane = 0; plane < used; ++plane) {
        const Lanes after = load_lanes(planes + plane * stride + at) ^ carry;
        std::memcpy(planes + plane * stride + at, &after, sizeof after);
        carry &= kUp ? ~after : after;
        if (plane > 0) high |= after;
      }
      std::memcpy(many + at, &high, sizeof high);
    }
  }

  int words_ = 0, stride_ = 0, most_misses_ = 0;
  std::vector<Word> misses_, planes_, many_;
  Bits<> inside_;
  Vertices members_;
};
