#include "quasi_clique/swap_search.hpp"

#include "core/round.hpp"
#include "core/threads.hpp"
#include "quasi_clique/moving_set.hpp"

namespace cliquekit {

// Tabu search: a step adds the outside vertex with the most neighbours inside, and removes the
// member with the fewest. Walks start in turn from the record, from a part of it, and from a new
// vertex.
class SwapSearch::Walker {
 public:
  Walker(const RankedGraph& graph, Records& records, std::uint64_t seed)
      : graph_(graph), records_(records), random_(seed), set_(graph), kept_until_(graph.size()) {}

  // Records what greedy shrinking and growing make of the set.
  void spread(const Vertices& vertices, int reach, Meter& meter) {
    records_.offer(vertices);
    const int size = static_cast<int>(vertices.size());
    load(vertices, graph_.size(), meter);
    grow(std::min(reach, records_.top()), false, kCarefully, meter);
    Vertices sequence = set_.members();
    records_.offer(sequence);

    sequence = vertices;
    load(vertices, size == 0 ? 0 : std::ranges::max(vertices) + 1, meter);
    while (set_.size() > std::max(size - kShrinkingWork / (size + 1), 0)) {
      meter.check(set_.size() + set_.take_work());
      const Vertex v = std::ranges::min(set_.members(), {},
                                        [&](Vertex u) { return std::pair(set_.links(u), -u); });
      set_.allow(set_.remove(v));
      sequence[set_.size()] = v;
    }
    std::ranges::copy(set_.members(), sequence.begin());
    records_.offer(sequence);
  }

  void walk(int size, bool connected, std::int64_t goal, Round& round, Meter& meter) {
    start(size, connected, meter);
    if (set_.size() < size) {  // its component is too small
      round.spend(set_.take_work() + kStepWork);
      return;
    }
    const std::int64_t record = records_.edges(size, connected);
    std::int64_t most = -1, work = 0;
    Vertices best;
    const int patience = 50 + size * (1 + random_.below(8));
    for (int idle = 0; idle < patience; ++idle) {
      if (set_.edges() > most) {
        most = set_.edges();
        idle = 0;
        if (most > record) best = set_.members();
      }
      if (most >= goal) round.end();
      work += set_.take_work() + size + kStepWork;
      if (round.over() || (work > kStride && !round.spend(std::exchange(work, 0)))) break;
      if (!step(connected)) break;
    }
    round.spend(work);
    if (!best.empty()) spread(best, size + size / 2 + 2, meter);
  }

 private:
  static constexpr int kCarefully = 32;  // draws among equally good vertices
  static constexpr int kShrinkingWork = 4'000'000;
  static constexpr std::int64_t kStepWork = 30, kStride = 1 << 13;

  void load(const Vertices& vertices, Vertex limit, Meter& meter) {
    for (const auto& [step, v] : barred_) set_.allow(v);
    barred_.clear();
    set_.reset(limit);
    next_unlinked_ = 0;
    for (Vertex v : vertices) set_.add(v), meter.check(graph_.degree(v));
  }

  void grow(int size, bool connected, int draws, Meter& meter) {
    while (set_.size() < size) {
      Vertex v = set_.best_outside(random_, draws);
      if (v < 0 && connected) return;
      for (; v < 0; ++next_unlinked_) {
        if (set_.is_free(next_unlinked_)) v = next_unlinked_;
      }
      set_.add(v);
      meter.check(graph_.degree(v) + draws);
    }
  }

  void start(int size, bool connected, Meter& meter) {
    Vertices members = records_.witness(size, connected);
    // A better set has about as many neighbours for each member as its last vertex brought.
    const std::int64_t gain = records_.edges(size, connected) - records_.edges(size - 1, connected);
    Vertex limit = std::max(graph_.core_size(connected && walks_ % 4 == 3 ? 0 : gain * 2 / 3),
                            std::min(2 * size, graph_.size()));
    if (members.empty()) limit = graph_.size();
    for (Vertex v : members) limit = std::max(limit, v + 1);

    const int kind = members.empty() ? 2 : walks_ % 3;
    ++walks_;
    if (kind == 2 || (kind == 1 && connected)) {
      const double depth = random_.fraction();
      members = {static_cast<Vertex>(limit * depth * (walks_ % 2 ? depth * depth : 1))};
    } else if (kind == 1) {
      // Keep the neighbours of one member, which sheds a second cluster if there is one.
      const Vertex center = members[random_.below(size)];
      std::erase_if(members,
                    [&](Vertex v) { return !graph_.adjacent(center, v) || random_.below(4) == 0; });
      const Vertex stranger = random_.below(limit);
      if (std::ranges::count(members, stranger) == 0) members.push_back(stranger);
    }
    load(members, limit, meter);
    grow(size, connected, 2, meter);
  }

  bool step(bool connected) {
    ++steps_;
    std::erase_if(barred_, [&](const auto& entry) {
      if (entry.first <= steps_) set_.allow(entry.second);
      return entry.first <= steps_;
    });
    const Vertex added = set_.best_outside(random_, 1);
    if (added < 0) return !barred_.empty();
    set_.add(added);
    kept_until_[added] = steps_ + 1 + random_.below(std::min(set_.size() / 3, 4) + 1);

    Vertex removed;
    while ((removed = weakest_member(added)) != added && connected && !set_.can_spare(removed)) {
      kept_until_[removed] = steps_ + 1 + random_.below(4);
    }
    set_.remove(removed);
    barred_.emplace_back(steps_ + 3 + random_.below(10), removed);
    return true;
  }

  Vertex weakest_member(Vertex fallback) {
    const std::uint64_t salt = random_.next() | 1;
    std::uint64_t least = ~std::uint64_t{0};
    for (Vertex v : set_.members()) {
      const std::uint64_t key =
          std::uint64_t(set_.links(v)) << 37 | ((v + 1) * salt >> 58) << 31 | v;
      least = std::min(least, kept_until_[v] > steps_ ? least : key);
    }
    return ~least == 0 ? fallback : static_cast<Vertex>(least & 0x7fffffff);
  }

  const RankedGraph& graph_;
  Records& records_;
  Random random_;
  MovingSet set_;
  std::vector<std::int64_t> kept_until_;
  std::vector<std::pair<std::int64_t, Vertex>> barred_;  // until which step
  std::int64_t steps_ = 0, walks_ = 0;
  Vertex next_unlinked_ = 0;
};

SwapSearch::SwapSearch(const RankedGraph& graph, int top, std::uint64_t seed, Control& control)
    : records(graph, top), graph_(graph), seeds_(seed) {
  Meter meter(control);
  walkers_.push_back(std::make_unique<Walker>(graph, records, seeds_.next()));
  if (graph.size() == 0) return;
  Vertices deepest(std::max(top, std::min(graph.core_size(graph.cores[0]), 1000)));
  std::iota(deepest.begin(), deepest.end(), 0);
  try {
    walkers_[0]->spread(deepest, top, meter);
    walkers_[0]->spread({0}, top, meter);
  } catch (const Stopped&) {
    // The first step of a spread is never cut short, and has given every size a set.
  }
}

SwapSearch::~SwapSearch() = default;

void SwapSearch::run(Control& control, int threads, int size, bool connected, std::int64_t goal,
                     std::int64_t work) {
  if (size < 1 || records.edges(size, connected) >= goal) return;
  while (std::ssize(walkers_) < threads) {
    control.check();
    walkers_.push_back(std::make_unique<Walker>(graph_, records, seeds_.next()));
  }
  Round round;
  round.begin(control, 0, 1, work);
  run_on_threads(threads, control, [&](int index) {
    Meter meter(control);
    while (!round.over()) walkers_[index]->walk(size, connected, goal, round, meter);
  });
}

void SwapSearch::offer(const Vertices& vertices, Control& control) {
  Meter meter(control);
  walkers_[0]->spread(vertices, static_cast<int>(vertices.size() * 3 / 2) + 2, meter);
}

}  // namespace cliquekit
