#include "clique/independent_set/annealing.hpp"

#include <cmath>

#include "core/numbers.hpp"
#include "core/threads.hpp"

namespace cliquekit::clique::independent_set {
namespace {

constexpr int kMovesInStep = 16, kStepsInStride = 256;
// Inverse temperatures, for a vertex of mean weight.
constexpr double kHot = 3, kCold = 12, kColdWithWeights = 20;

}  // namespace

class Annealing::Chain {
 public:
  Chain(const Adjacency& graph, const Weights& weights, std::uint64_t seed)
      : graph_(graph),
        weights_(weights),
        random_(seed),
        sites_(graph.size()),
        inside_(graph.size()),
        best_(graph.size()) {
    double mean = 0;
    for (Vertex v = 0; v < graph.size(); ++v)
      mean += static_cast<double>(weights[v]) / graph.size();
    for (Vertex v = 0; v < graph.size(); ++v) {
      sites_[v].gain = sites_[v].weight =
          weights.unit() ? 1 : static_cast<double>(weights[v]) / mean;
    }
    cooling_moves_ = 16 * std::int64_t{graph.size()};
  }

  Weight best_weight() const { return best_weight_; }

  Vertices best() const {
    return numbers_where(graph_.size(), [&](Vertex v) { return best_[v]; });
  }

  void advance(int moves) {
    if (moves_done_ >= cooling_moves_) reheat();
    moves_done_ += moves;
    const double cold = weights_.unit() ? kCold : kColdWithWeights;
    const double done = std::min(1.0, static_cast<double>(moves_done_) / cooling_moves_);
    const double beta = kHot * std::pow(cold / kHot, done);
    refilling_ ? move_and_refill(moves, beta) : sweep(moves, beta);
  }

 private:
  struct Site {
    double weight, gain;  // the gain is its weight less that of its neighbours in the set
  };

  // Moves that refill are dear, so they get a cooling only after a plain one that gained nothing.
  void reheat() {
    refilling_ = !refilling_ && best_weight_ == best_before_cooling_;
    best_before_cooling_ = best_weight_;
    moves_done_ = 0;
    if (!refilling_) cooling_moves_ *= 2;
  }

  void sweep(int moves, double beta) {
    for (; moves > 0; --moves) {
      const Vertex v = next_ = next_ + 1 < graph_.size() ? next_ + 1 : 0;
      if (inside_[v]) continue;
      const double loss = -sites_[v].gain * beta;
      // Ties are taken half the time, or a pass in a fixed order would shift them all one way.
      if (loss > -1e-9 && !accepts(loss)) continue;
      push_in(v);
      if (weight_ > best_weight_) keep_as_best();
    }
  }

  // A vertex is forced in, and the move is judged only after the vertices that this frees have
  // followed (Andrade, Resende and Werneck). So a vertex of high degree can enter a cold set.
  void move_and_refill(int moves, double beta) {
    for (credit_ += moves; credit_ > 0; --credit_) {
      const Vertex v = random_.below(graph_.size());
      if (inside_[v]) continue;
      double gain = sites_[v].gain;
      push_in(v);
      changed_ = evicted_;
      changed_.push_back(v);
      for (Vertex evicted : evicted_) {
        for (Vertex u : graph_.neighbors(evicted)) {
          if (is_free(u)) flip(u), changed_.push_back(u), gain += sites_[u].weight;
        }
      }
      for (Vertex u : changed_) credit_ -= 1 + graph_.degree(u) / 2;
      if (weight_ > best_weight_) keep_as_best();
      if (gain > -1e-9 || accepts(-gain * beta)) continue;
      for (Vertex u : changed_) flip(u);
    }
  }

  // The gain is rounded, so it only spares most vertices the exact test.
  bool is_free(Vertex v) const {
    return sites_[v].gain > sites_[v].weight - 1e-6 && !inside_[v] &&
           std::ranges::none_of(graph_.neighbors(v), [&](Vertex u) { return inside_[u]; });
  }

  bool accepts(double loss) {
    if (loss > 20) return false;
    const double draw = 2 * random_.fraction();
    return draw * (1 + loss * (1 + loss * (0.5 + loss / 6))) < 1 && draw < std::exp(-loss);
  }

  void push_in(Vertex v) {
    evicted_.clear();
    for (Vertex u : graph_.neighbors(v)) {
      if (inside_[u]) flip(u), evicted_.push_back(u);
    }
    flip(v);
  }

  void flip(Vertex v) {
    const bool entering = inside_[v] ^= 1;
    weight_ += entering ? weights_[v] : -weights_[v];
    const double change = entering ? -sites_[v].weight : sites_[v].weight;
    for (Vertex u : graph_.neighbors(v)) sites_[u].gain += change;
    if (flipped_.size() < inside_.size()) flipped_.push_back(v);
  }

  // Copies only what has changed, unless that is about everything.
  void keep_as_best() {
    if (flipped_.size() == inside_.size()) best_ = inside_;
    for (Vertex v : flipped_) best_[v] = inside_[v];
    flipped_.clear();
    best_weight_ = weight_;
  }

  const Adjacency& graph_;
  const Weights& weights_;
  Random random_;
  std::vector<Site> sites_;
  std::vector<char> inside_, best_;
  Vertices flipped_;            // since the best set was kept
  Vertices evicted_, changed_;  // by the move in hand
  Vertex next_ = 0;
  Weight weight_ = 0, best_weight_ = 0, best_before_cooling_ = 0;
  std::int64_t moves_done_ = 0, cooling_moves_, credit_ = 0;
  bool refilling_ = false;
};

Annealing::Annealing(const Adjacency& graph, const Weights& weights, std::uint64_t seed)
    : graph_(graph), weights_(weights), seeds_(seed) {}

Annealing::~Annealing() = default;

void Annealing::run(Control& control, int threads, Weight floor, Weight goal, std::int64_t steps) {
  if (graph_.size() == 0) return;
  while (static_cast<int>(chains_.size()) < threads) {
    control.check();
    chains_.push_back(std::make_unique<Chain>(graph_, weights_, seeds_.next()));
  }
  round_.begin(control, floor, goal, steps - 1);
  const int stride = std::clamp(graph_.size() / kMovesInStep, 1, kStepsInStride);
  run_on_threads(threads, control, [&](int index) {
    Chain& chain = *chains_[index];
    do {
      chain.advance(stride * kMovesInStep);
    } while (chain.best_weight() < goal && round_.spend(stride));
    round_.record(chain.best(), chain.best_weight());
  });
}

}  // namespace cliquekit::clique::independent_set
