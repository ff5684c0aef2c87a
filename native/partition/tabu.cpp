#include "partition/tabu.hpp"

#include <cstring>
#include <limits>

#include "core/pool.hpp"

namespace cliquekit::partition {
namespace {

// Vertex v has table(v, p) + base(p) conflicts in part p. For cliques the base is the size of the
// part, and the table takes off v and its neighbours; so a move costs the degree in either case.
template <class Count>
class PackedTabucol final : public Tabucol {
  static constexpr int kLanes = 16 / sizeof(Count);
  typedef Count Lanes __attribute__((vector_size(16)));
  static constexpr Count kNever = std::numeric_limits<Count>::max();
  static constexpr Count kLate = kNever / 2;

 public:
  // No count may exceed this, so that the padding of a row never looks like a good part.
  static constexpr int kLargest = kLate / 2;

  PackedTabucol(Conflicts conflicts, int count, double tenure, std::uint64_t seed)
      : graph_(conflicts.graph),
        cliques_(conflicts.cliques),
        count_(count),
        stride_((count + kLanes - 1) / kLanes * kLanes),
        tenure_(tenure),
        random_(seed),
        lowest_(graph_.size() * std::size_t{kLanes}) {}

  std::int64_t load(const Parts& parts, Meter& meter) override {
    const int size = graph_.size();
    table_.assign(size * stride_, 0);
    until_.assign(size * stride_, 0);
    base_.assign(stride_, kLate);
    std::fill_n(base_.begin(), count_, 0);
    classes_.assign(count_, {});
    class_places_.assign(size, -1);
    clashing_.clear();
    clash_places_.assign(size, -1);
    parts_ = parts;
    now_ = 0;
    for (bool given : {true, false}) {
      for (Vertex v = 0; v < size; ++v) {
        if ((parts[v] != kNoPart) != given) continue;
        meter.check(graph_.degree(v) + count_);
        enter(v, given ? parts[v] : least_clashing_part(v));
        for (Vertex u : graph_.neighbors(v)) table_[u * stride_ + parts_[v]] += sign();
      }
    }
    clashes_ = 0;
    for (Vertex v = 0; v < size; ++v) clashes_ += cost(v, parts_[v]), refresh(v);
    clashes_ /= 2;
    best = {parts_, clashes_};
    unsaved_.clear();
    moves = moves_to_best = 0;
    return 4 * graph_.edge_count() + size * (stride_ / 4 + 30);
  }

  std::int64_t run(std::int64_t most_moves, std::int64_t most_work) override {
    std::int64_t work = 0;
    for (; most_moves > 0 && clashes_ > 0 && work < most_work; --most_moves) {
      work += 40 + clashing_.size() * (4 + stride_ / kLanes);
      ++moves;
      if (++now_ == kLate) rewind_clock();
      const auto [v, part] = choose();
      if (v < 0) continue;
      work += graph_.degree(v);
      move(v, part);
      if (clashes_ <= best.clashes) save();
    }
    return work;
  }

 private:
  Count sign() const { return cliques_ ? -1 : 1; }
  int cost(Vertex v, int part) const { return table_[v * stride_ + part] + base_[part]; }
  static Lanes lanes_at(const Count* at) {
    Lanes lanes;
    std::memcpy(&lanes, at, sizeof lanes);
    return lanes;
  }

  int least_clashing_part(Vertex v) {
    int least = random_.below(count_);
    for (int i = 1, part = least; i < count_; ++i) {
      part = part + 1 == count_ ? 0 : part + 1;
      if (cost(v, part) < cost(v, least)) least = part;
    }
    return least;
  }

  // A tabu move is allowed if it beats the best state so far.
  std::pair<Vertex, int> choose() {
    const auto aspiration = Count(std::max<std::int64_t>(best.clashes - clashes_, -kLate));
    auto changes = [&](Vertex v, Count own, std::size_t part) {
      const std::size_t at = v * stride_ + part;
      const Lanes change = lanes_at(&table_[at]) + lanes_at(&base_[part]) - own;
      const Lanes barred = (lanes_at(&until_[at]) > now_) & ~(change < aspiration);
      return (change | (barred & kNever)) & ~(barred & ~kNever);
    };
    const Vertices& vertices = clashing_;
    Lanes overall = Lanes{} + kNever;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      const Count own = cost(vertices[i], parts_[vertices[i]]);
      Lanes low = changes(vertices[i], own, 0);
      for (std::size_t part = kLanes; part < stride_; part += kLanes) {
        const Lanes next = changes(vertices[i], own, part);
        low = next < low ? next : low;
      }
      std::memcpy(&lowest_[i * kLanes], &low, sizeof low);
      overall = low < overall ? low : overall;
    }
    Count least = kNever;
    for (int lane = 0; lane < kLanes; ++lane) least = std::min(least, overall[lane]);
    if (least > kLargest) return {-1, 0};

    // Ties go by lot: first among the vertices, then among the parts.
    ties_.resize(std::max({ties_.size(), vertices.size() + 1, stride_ + 1}));
    int tied = 0;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      ties_[tied] = vertices[i];
      tied += any(lanes_at(&lowest_[i * kLanes]) == least);
    }
    const Vertex v = ties_[random_.below(tied)];
    tied = 0;
    for (std::size_t part = 0; part < stride_; part += kLanes) {
      const Lanes equal = changes(v, cost(v, parts_[v]), part) == least;
      if (!any(equal)) continue;
      for (int lane = 0; lane < kLanes; ++lane) ties_[tied] = part + lane, tied -= equal[lane];
    }
    return {v, ties_[random_.below(tied)]};
  }

  static bool any(Lanes lanes) {
    std::uint64_t halves[2];
    std::memcpy(halves, &lanes, sizeof lanes);
    return (halves[0] | halves[1]) != 0;
  }

  void enter(Vertex v, int part) {
    parts_[v] = part;
    enlist(classes_[part], class_places_, v);
    until_[v * stride_ + part] = kNever;
    if (cliques_) ++base_[part], --table_[v * stride_ + part];
  }

  void move(Vertex v, int to) {
    const int from = parts_[v];
    clashes_ += cost(v, to) - cost(v, from);
    delist(classes_[from], class_places_, v);
    if (cliques_) --base_[from], ++table_[v * stride_ + from];
    enter(v, to);
    const auto row = graph_.neighbors(v);
    Count *const losing = &table_[from], *const gaining = &table_[to], step = sign();
    const std::size_t stride = stride_;
#pragma GCC unroll 4
    for (Vertex u : row) losing[u * stride] -= step, gaining[u * stride] += step;

    // Only members of the two parts can have begun or ceased to clash.
    if (cliques_ || classes_[from].size() + classes_[to].size() < row.size()) {
      for (int part : {from, to}) {
        for (Vertex u : classes_[part]) refresh(u);
      }
    } else {
      refresh(v);
      for (Vertex u : row) {
        if (parts_[u] == from || parts_[u] == to) refresh(u);
      }
    }
    const double tenure = 1 + random_.below(10) + tenure_ * clashing_.size();
    until_[v * stride_ + from] = now_ + Count(std::min<double>(tenure, kLate));
    if (unsaved_.size() < parts_.size()) unsaved_.push_back(v);
  }

  void refresh(Vertex v) {
    const bool clashes = cost(v, parts_[v]) > 0;
    if (clashes == (clash_places_[v] >= 0)) return;
    if (clashes) return enlist(clashing_, clash_places_, v);
    delist(clashing_, clash_places_, v);
    clash_places_[v] = -1;
  }

  void save() {
    if (unsaved_.size() == parts_.size()) best.parts = parts_;
    for (Vertex v : unsaved_) best.parts[v] = parts_[v];
    unsaved_.clear();
    if (clashes_ < best.clashes) best.clashes = clashes_, moves_to_best = moves;
  }

  void rewind_clock() {
    for (Count& until : until_) until = until == kNever ? kNever : std::max(until - kLate, 0);
    now_ = 0;
  }

  const Adjacency& graph_;
  const bool cliques_;
  const int count_;
  const std::size_t stride_;
  const double tenure_;
  Random random_;
  std::vector<Count> table_, base_, lowest_;
  std::vector<Count> until_;  // when a move is allowed again; never, for a vertex's own part
  Count now_ = 0;
  Parts parts_;
  std::int64_t clashes_ = 0;
  std::vector<Vertices> classes_;
  Vertices clashing_, class_places_, clash_places_, ties_, unsaved_;
};

}  // namespace

std::unique_ptr<Tabucol> make_tabucol(Conflicts conflicts, int count, double tenure,
                                      std::uint64_t seed) {
  int most = conflicts.cliques ? conflicts.size() : 0;
  for (Vertex v = 0; v < conflicts.size(); ++v) most = std::max(most, conflicts.degree(v));
  if (most < PackedTabucol<std::int16_t>::kLargest) {
    return std::make_unique<PackedTabucol<std::int16_t>>(conflicts, count, tenure, seed);
  }
  return std::make_unique<PackedTabucol<std::int32_t>>(conflicts, count, tenure, seed);
}

}  // namespace cliquekit::partition
