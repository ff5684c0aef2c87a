#include "partition/eviction.hpp"

#include <cmath>
#include <deque>

#include "core/threads.hpp"

namespace cliquekit::partition {

class Eviction::Optimizer {
 public:
  Optimizer(Conflicts conflicts, const Parts& start, std::uint64_t seed)
      : graph_(conflicts.graph),
        cliques_(conflicts.cliques),
        random_(seed),
        parts_(start),
        members_(members_of(start, part_limit(start))),
        evictions_(start.size()),
        weights_(start.size(), kUnit),
        totals_(members_.size()),
        near_(members_.size() + 1) {
    for (int part : parts_) totals_[part] += kUnit;
  }

  int count() const { return static_cast<int>(members_.size()); }
  bool settled() const { return queue_.empty(); }
  const Parts& parts() const { return parts_; }

  // Returns the work done.
  std::int64_t step() {
    if (settled()) return drop_smallest_part();
    const Vertex v = queue_.front();
    queue_.pop_front();
    const int part = cheapest_part(v);
    std::erase_if(members_[part], [&](Vertex u) {
      if (graph_.adjacent(v, u) == cliques_) return false;
      evict(u);
      return true;
    });
    members_[part].push_back(v);
    totals_[part] += weights_[v];
    parts_[v] = part;
    const int degree = graph_.degree(v);
    const int work = 200 + 40 * std::ssize(members_[part]) + (cliques_ ? 12 : 4) * degree;
    return (graph_.size() > kCached ? 3 : 1) * work + (cliques_ ? 0 : 6 * count());
  }

 private:
  void evict(Vertex v) {
    totals_[parts_[v]] -= weights_[v];
    parts_[v] = kNoPart;
    weights_[v] = kUnit + std::int64_t(kUnit * std::pow(float(++evictions_[v]), kExponent));
    queue_.push_back(v);
  }

  std::int64_t drop_smallest_part() {
    const int smallest = std::ranges::min_element(members_, {}, &Vertices::size) - members_.begin();
    for (Vertex v : members_[smallest]) evict(v);
    members_[smallest] = members_.back();
    totals_[smallest] = totals_[count() - 1];
    if (smallest != count() - 1) {
      for (Vertex v : members_[smallest]) parts_[v] = smallest;
    }
    members_.pop_back();
    return 2 * count() + graph_.size() / 2;
  }

  // Costs are blurred at random. For cliques, the parts without a neighbour get one chance in all.
  int cheapest_part(Vertex v) {
    std::int64_t* const near = near_.data() + 1;  // so that kNoPart needs no test
    for (Vertex u : graph_.neighbors(v)) near[parts_[u]] += weights_[u];
    int cheapest = 0;
    double least = HUGE_VAL;
    auto consider = [&](int part) {
      const double cost = cliques_ ? totals_[part] - near[part] : near[part];
      near[part] = 0;
      if (cost * (1 - kBlur) >= least) return;
      const double blurred = (cost + 1) * (1 + kBlur * (random_.fraction() - random_.fraction()));
      if (blurred < least) least = blurred, cheapest = part;
    };
    if (cliques_) {
      consider(random_.below(count()));
      for (Vertex u : graph_.neighbors(v)) {
        if (parts_[u] != kNoPart && near[parts_[u]] != 0) consider(parts_[u]);
      }
    } else {
      for (int part = 0; part < count(); ++part) consider(part);
    }
    near[kNoPart] = 0;
    return cheapest;
  }

  static constexpr int kCached = 30'000;
  static constexpr std::int64_t kUnit = 16;
  static constexpr float kExponent = 1.2f;
  static constexpr double kBlur = 0.35;
  const Adjacency& graph_;
  const bool cliques_;
  Random random_;
  Parts parts_;
  std::vector<Vertices> members_;
  std::deque<Vertex> queue_;
  std::vector<std::int64_t> evictions_, weights_, totals_, near_;
};

Eviction::Eviction(Conflicts conflicts, const Parts& start, std::uint64_t seed)
    : conflicts_(conflicts), start_(start), seeds_(seed) {}

Eviction::~Eviction() = default;

void Eviction::run(Control& control, int threads, int goal, std::int64_t work) {
  while (std::ssize(optimizers_) < threads) {
    optimizers_.push_back(std::make_unique<Optimizer>(conflicts_, start_, seeds_.next()));
  }
  const int first_count = part_limit(start_);
  round_.begin(control, 0, first_count - std::max(goal, 1), work);
  run_on_threads(threads, control, [&](int index) {
    Optimizer& optimizer = *optimizers_[index];
    for (Meter meter(round_); !round_.over();) {
      meter.add(optimizer.step());
      if (optimizer.settled()) round_.record(optimizer.parts(), first_count - optimizer.count());
      if (meter.due()) meter.book();
    }
  });
}

}  // namespace cliquekit::partition
