// Included by parts.hpp, once for each vector path.

// Tabu search over add, swap and drop moves (Wu, Hao and Glover). Long walks with random choices
// take turns with short ones that prefer the vertices seen least, in the manner of Pullan and Hoos:
// those find cliques that hide among vertices of low degree.
class TabuWalk final : public Tabu {
 public:
  explicit TabuWalk(std::uint64_t seed) : random_(seed) {}

  void load(const BitGraph& graph, bool complement) override {
    clique_.load(graph, complement);
    weights_ = complement ? std::vector<Weight>() : graph.weights;
    uses_.assign(graph.size(), 0);
    allowed_ = addable_ = swappable_ = graph.all();
    forbid({});
  }

  void forbid(const Vertices& vertices) override {
    for (Vertex v : vertices) allowed_.reset(v);
    best.clear();
    best_weight = 0;
    step_ = walk_ends_ = 0;
  }

  void run(std::int64_t steps, Weight goal, Meter& meter) override {
    if (!allowed_.any()) return;
    for (; steps > 0 && best_weight < goal; --steps, ++step_) {
      if (meter.should_stop(allowed_.words() + 32)) break;
      if (step_ >= walk_ends_) restart();
      if (Vertex& released = releases_[step_ % releases_.size()]; released >= 0) {
        free_.set(std::exchange(released, -1));
      }
      move();
      if (weight_ > walk_best_) note_progress();
    }
  }

 private:
  static constexpr int kTenure = 7;
  // A walk ends after this many steps without progress.
  static constexpr int kLongPatience = 4000, kShortPatience = 20;
  // Every so many short walks, all vertices are forgiven one use.
  static constexpr int kMemory = 12;

  Weight weight_of(Vertex v) const { return weights_.empty() ? 1 : weights_[v]; }

  void note_progress() {
    walk_best_ = weight_;
    walk_ends_ = step_ + (exploring_ ? kShortPatience : kLongPatience);
    if (weight_ > best_weight) best = clique_.members(), best_weight = weight_;
  }

  void restart() {
    if (exploring_) {
      for (Vertex v : clique_.members()) ++uses_[v];
      if (++short_walks_ % kMemory == 0)
        for (int& uses : uses_) uses -= uses > 0;
    }
    // Short walks get a third of the steps.
    balance_ += (exploring_ ? 2 : -1) * (step_ - std::min(step_, walk_began_));
    exploring_ = balance_ < 0;
    walk_began_ = step_;
    clique_.clear();
    releases_.fill(-1);
    free_ = allowed_;
    weight_ = 0;
    add(any_of(allowed_));
    note_progress();
  }

  void move() {
    clique_.classify(free_, addable_, swappable_);
    if (!weights_.empty()) return move_by_weight();
    if (addable_.any()) return add(pick(addable_));
    if (swappable_.any() && random_.below(100) > 0) return swap_in(pick(swappable_));
    drop_any();
  }

  void move_by_weight() {
    Vertex choice = -1;
    Weight most = 0;
    int ties = 0;
    auto consider = [&](Vertex v, Weight gain) {
      if (choice < 0 || gain > most) ties = 0, most = gain;
      if (gain == most && random_.below(++ties) == 0) choice = v;
    };
    if (exploring_ && addable_.any()) return add(pick(addable_));
    addable_.for_each([&](Vertex v) { consider(v, weights_[v]); });
    clique_.for_each_swap(swappable_,
                          [&](Vertex v, Vertex out) { consider(v, weights_[v] - weights_[out]); });
    if (choice < 0 || most < 0) {
      for (Vertex v : clique_.members()) consider(v, -weights_[v]);
    }
    if (choice < 0) return;
    if (clique_.holds(choice)) return drop(choice, kTenure);
    contains(addable_, choice) ? add(choice) : swap_in(choice);
  }

  void drop_any() {
    const Vertices& members = clique_.members();
    if (!members.empty()) drop(members[random_.below(static_cast<int>(members.size()))], kTenure);
  }

  Vertex any_of(const Bits<>& vertices) { return vertices.nth(random_.below(vertices.count())); }

  Vertex pick(const Bits<>& vertices) {
    if (!exploring_) return any_of(vertices);
    Word least = ~Word{0};
    const Word salt = random_.next() | 1;
    vertices.for_each([&](Vertex v) {
      const Word tie_break = (v + 1) * salt >> 56;
      least = std::min(least, Word(uses_[v]) << 40 | tie_break << 32 | v);
    });
    return static_cast<Vertex>(least & 0xffffffff);
  }

  void add(Vertex v) {
    clique_.add(v);
    weight_ += weight_of(v);
  }

  void swap_in(Vertex v) {
    drop(clique_.obstacle(v), kTenure + random_.below(std::min(swappable_.count(), 50) + 1));
    add(v);
  }

  // The vertex may not return for `tenure` steps, or a few more if that step is taken.
  void drop(Vertex v, int tenure) {
    clique_.remove(v);
    weight_ -= weight_of(v);
    for (std::size_t wait = tenure; wait < releases_.size(); ++wait) {
      if (Vertex& slot = releases_[(step_ + wait) % releases_.size()]; slot < 0) {
        return free_.reset(slot = v);
      }
    }
  }

  Random random_;
  MissCounts clique_;
  std::vector<Weight> weights_;
  Bits<> allowed_, free_, addable_, swappable_;
  std::array<Vertex, 128> releases_;
  std::vector<int> uses_;
  Weight weight_ = 0, walk_best_ = 0;
  std::int64_t step_ = 0, walk_began_ = 0, walk_ends_ = 0, balance_ = 0, short_walks_ = 0;
  bool exploring_ = false;
};
