#include "named/stahl/h_index.hpp"

#include <cmath>
#include <optional>
#include <stdexcept>

#include "core/threads.hpp"
#include "graph/orders.hpp"
#include "named/stahl/color_coding.hpp"
#include "named/stahl/seeds.hpp"

namespace cliquekit::named::stahl {
namespace {

// A step is a fixed amount of work, so that a budget limits the time whatever the graph and the
// size of the tables.
constexpr std::int64_t kWorkInAStep = 1000;  // arcs read and table entries tried
constexpr std::int64_t kMostSteps = (1LL << 62) / kWorkInAStep;

// A colouring gives c vertices c different colours with the probability c! / c^c.
std::int64_t colorings_needed(int colors, double certainty) {
  if (colors < 2) return 1;
  double success = 1;
  for (int i = 1; i <= colors; ++i) success *= static_cast<double>(i) / colors;
  return static_cast<std::int64_t>(std::clamp(certainty / -std::log1p(-success), 0.0, 1e18)) + 1;
}

}  // namespace

// The queue of the threads: each seed with its colourings, a few at a time.
class HIndex::Jobs {
 public:
  struct Job {
    Vertices seed;
    std::int64_t edges = 0, colorings = 0;
    int colors = 0;
    std::uint64_t random_seed = 0;
  };

  Jobs(Seeds seeds, double certainty, std::uint64_t seed)
      : seeds_(std::move(seeds)), certainty_(certainty), random_(seed) {}

  // A job may have no colourings: the lock is held briefly, so that each thread sees a stop.
  std::optional<Job> next(Meter& meter) {
    std::lock_guard lock(mutex_);
    for (int moves = 0; colorings_ == 0; ++moves) {
      if (seeds_.done() || too_large_) return std::nullopt;
      if (moves == kMovesAtOnce) return Job{};
      if (!seeds_.advance(meter)) continue;
      too_large_ = seeds_.colors() > kMostColors;
      if (!too_large_) colorings_ = colorings_needed(seeds_.colors(), certainty_);
    }
    const std::int64_t taken = std::min(colorings_, kColoringsAtOnce);
    colorings_ -= taken;
    return Job{seeds_.seed(), seeds_.edges(), taken, seeds_.colors(), random_.next()};
  }

  bool too_large() const { return too_large_; }

 private:
  static constexpr int kMovesAtOnce = 256;
  static constexpr std::int64_t kColoringsAtOnce = 16;

  std::mutex mutex_;
  Seeds seeds_;
  double certainty_;
  Random random_;
  std::int64_t colorings_ = 0;  // still owed to the current seed
  bool too_large_ = false;
};

HIndex::HIndex(const Adjacency& graph, Control& control) : graph_(graph), place_(graph.size()) {
  for (Vertex v : by_falling_degree(graph)) {
    if (graph.degree(v) <= std::ssize(hubs_)) break;
    hubs_.push_back(v);
    place_[v] = -1;
  }
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (place_[v] < 0) continue;
    place_[v] = static_cast<Vertex>(others_.size());
    others_.push_back(v);
  }
  rest_ = induced(graph, others_, control);
}

Answer HIndex::decide(int size, std::int64_t required, double certainty, std::int64_t steps,
                      std::uint64_t seed, int threads, Control& control) const {
  if (size < 1) throw std::invalid_argument("the size must be positive");
  Jobs jobs(Seeds(graph_, hubs_, size, required), certainty, seed);
  Round round;
  round.begin(control, 0, 1, std::min(steps, kMostSteps) * kWorkInAStep);
  std::atomic<bool> stopped = false;
  run_on_threads(threads, control, [&](int) {
    Meter meter(round, kWorkInAStep);
    try {
      work(jobs, required, round, meter);
      meter.book();
    } catch (const Stopped&) {
      stopped = true;
    }
  });
  const std::int64_t taken = (round.spent() + kWorkInAStep - 1) / kWorkInAStep;
  return {round.best(), round.best().empty() && !stopped && !jobs.too_large(), taken};
}

void HIndex::work(Jobs& jobs, std::int64_t required, Round& round, Meter& meter) const {
  std::optional<ColorCoding> tables;
  std::vector<int> links;
  while (std::optional<Jobs::Job> job = jobs.next(meter)) {
    if (job->colorings == 0) continue;
    meter.check(rest_.size());
    if (!tables || tables->colors() != job->colors) tables.emplace(rest_, job->colors);
    links.assign(rest_.size(), 0);
    for (Vertex hub : job->seed) {
      meter.check(graph_.degree(hub));
      for (Vertex u : graph_.neighbors(hub)) {
        if (place_[u] >= 0) ++links[place_[u]];
      }
    }
    Random random(job->random_seed);
    for (std::int64_t i = 0; i < job->colorings; ++i) {
      const std::int64_t gained = tables->fill(links, random, meter);
      if (gained < 0 || job->edges + gained < required) continue;
      for (Vertex v : tables->witness()) job->seed.push_back(others_[v]);
      return round.record(job->seed, 1);
    }
  }
}

}  // namespace cliquekit::named::stahl
