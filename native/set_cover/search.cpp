#include "set_cover/search.hpp"

#include <cmath>
#include <numeric>

#include "set_cover/half_cuts.hpp"
#include "set_cover/narrowing.hpp"
#include "set_cover/relaxation.hpp"

namespace cliquekit::set_cover {
namespace {

// A part of a node is solved on its own with this much work for each entry, or not at all.
constexpr std::int64_t kWorkForAPart = 20'000;
constexpr int kRootPasses = 200, kNodePasses = 100, kDivePasses = 60;
constexpr int kIdleRounds = 3;
constexpr int kTreeWorkPerDive = 5;

// Prices under which no set has a negative reduced cost.
void start_prices(Family& family, Meter& meter) {
  std::ranges::fill(family.prices, family.packing ? 0 : 1);
  for (int set = 0; set < family.size(); ++set) {
    for (int element : family.sets[set]) {
      const double even =
          std::abs(family.costs[set]) / static_cast<double>(family.sets.length(set));
      double& price = family.prices[element];
      price = family.packing ? std::max(price, even) : std::min(price, even);
    }
    meter.check(2 * family.sets.length(set));
  }
}

// The sets that are all but chosen, and a few of those in doubt.
Decision plunge(const Family& family, Random& random) {
  Decision decision;
  std::vector<std::pair<double, int>> doubtful;
  for (int set = 0; set < family.size(); ++set) {
    const double share = family.shares[set];
    if (share > 0.99) {
      decision.take.push_back(set);
    } else if (share > 0.01) {
      doubtful.emplace_back(-share - 0.2 * random.fraction(), set);
    }
  }
  std::ranges::sort(doubtful);
  doubtful.resize((doubtful.size() + 99) / 100);
  for (const auto& [key, set] : doubtful) decision.take.push_back(set);
  if (decision.take.empty()) decision.take.push_back(random.below(family.size()));
  return decision;
}

}  // namespace

SetSearch::SetSearch(Family family, std::uint64_t seed, Meter& meter)
    : family_(std::move(family)),
      pool_(family_),
      random_(seed),
      best_(round_shares(family_, meter)) {
  cost_ = family_.cost(best_);
  root_ = std::make_shared<Node>();
  Family& rest = root_->rest = family_;
  std::iota(rest.names.begin(), rest.names.end(), 0);
  if (std::ranges::count(rest.prices, 0) == rest.universe) start_prices(rest, meter);
  bound_ = Proof(rest, meter).bound();
}

void SetSearch::improve(Control& control, std::int64_t work) {
  if (!is_open()) return;
  if (!local_search_) local_search_ = SetLocalSearch::of(family_, random_.next());
  Meter meter(control);
  try {
    local_search_->run(best_, bound_, work, meter);
  } catch (const Stopped&) {
    local_search_.reset();
  }
  cost_ = family_.cost(best_);
}

void SetSearch::search(Control& control, int threads, std::int64_t work) {
  Meter meter(control);
  try {
    search(meter, threads, work);
  } catch (const Stopped&) {
    // The bound and the best solution hold, and so does the state of the search.
  }
}

void SetSearch::search(Meter& meter, int threads, std::int64_t work) {
  Worker worker{meter, Random(random_.next())};
  const std::int64_t end = meter.spent() + work;
  while (is_open() && meter.spent() < end) {
    const std::int64_t before = meter.spent();
    if (!root_done_) {
      tighten_root(worker);
    } else if (dive_work_ * kTreeWorkPerDive <= tree_work_ || (diver_ && tree_work_ == 0)) {
      dive(worker);
      dive_work_ += meter.spent() - before;
    } else {
      if (!tree_) plant_tree();
      grow_tree(meter, threads, end - before);
      tree_work_ += meter.spent() - before;
    }
  }
}

void SetSearch::tighten_root(Worker& worker) {
  Node& root = *root_;
  const double before = root.estimate;
  const Cost cutoff = cost_ - 1;
  if (!tighten(root, cutoff, kRootPasses, worker)) {
    bound_ = cost_;
    return;
  }
  bound_ = std::max(bound_, root.bound);
  const double gain = root.estimate - before;
  idle_rounds_ = gain < 0.02 + 0.002 * (cost_ - root.estimate) ? idle_rounds_ + 1 : 0;
  root_done_ = idle_rounds_ >= kIdleRounds;
  if (root_done_ || !is_open() || !(root.settled || gain < 1)) return;
  if (add_cuts(root, worker) == 0 && root.settled) ++idle_rounds_;
}

// One step of a dive, which follows the relaxation down to a solution and never turns back.
void SetSearch::dive(Worker& worker) {
  const std::shared_ptr<Node> above = diver_ ? std::move(diver_) : root_;
  auto node = std::make_shared<Node>();
  if (decide(*above, plunge(above->rest, worker.random), *node, worker) &&
      tighten(*node, cost_ - 1, kDivePasses, worker)) {
    diver_ = std::move(node);
  }
}

void SetSearch::plant_tree() {
  level_ = bound_ + stride_ - 1;
  tree_.emplace();
  tree_->put({root_, {}, random_.next()});
}

void SetSearch::grow_tree(Meter& meter, int threads, std::int64_t work) {
  Control& control = meter.control();
  const std::int64_t before = tree_->spent();
  tree_->run(control, threads, 0, 1, work * threads, [&](int) {
    Meter of_round(*tree_);
    tree_->work_off(of_round, [&](const Branch& open) {
      Meter of_node(control);  // the end of the round must not cut a node short
      try {
        expand(open, of_node);
      } catch (const Stopped&) {
        tree_->put(open);
      }
      of_round.add(of_node.spent());
      if (!is_open()) tree_->end();
    });
  });
  const std::int64_t spent = tree_->spent();
  if (tree_->empty()) {
    bound_ = std::max(bound_, cutoff() + 1);
    // Levels that cost much the same are taken several at a time.
    stride_ = spent < 2 * last_tree_work_ ? 2 * stride_ : (stride_ + 1) / 2;
    last_tree_work_ = spent;
    tree_.reset();
  }
  meter.check((spent - before) / threads + 1);
  control.check();
}

void SetSearch::expand(const Branch& open, Meter& meter) {
  ++nodes_;
  meter.check(500);
  if (open.parent->bound > cutoff()) return;
  Worker worker{meter, Random(open.seed)};
  auto node = std::make_shared<Node>();
  if (!decide(*open.parent, open.decision, *node, worker)) return;
  for (int round = 0;; ++round) {
    const double before = node->estimate;
    const int size = node->rest.size();
    if (!tighten(*node, cutoff(), kNodePasses, worker)) return;
    const bool gained = node->estimate - before > 0.15 * (cutoff() - before) + 0.005;
    const bool shrunk = node->rest.size() < 0.7 * size;
    if (round > 0 && !gained && !shrunk) break;
    if (add_cuts(*node, worker) == 0 && node->settled && !shrunk) break;
  }
  auto [first, second] = branch(node->rest);
  tree_->put({node, std::move(second), worker.random.next()});
  tree_->put({node, std::move(first), worker.random.next()});
}

bool SetSearch::decide(const Node& parent, const Decision& decision, Node& node, Worker& worker) {
  Narrowing narrowing(parent.rest, worker.meter);
  for (int set : decision.drop) narrowing.drop(set);
  for (int set : decision.take) {
    if (narrowing.is_open(set)) narrowing.take(set);
  }
  if (!narrowing.reduce()) return false;
  Node child{narrowing.rest(), parent.taken,    parent.cost + parent.rest.cost(narrowing.taken()),
             parent.bound,     parent.estimate, parent.settled};
  for (int set : narrowing.taken()) child.taken.push_back(parent.rest.names[set]);
  node = std::move(child);
  if (node.rest.size() > 0) return true;
  record(node, {});
  return false;
}

bool SetSearch::solve_small_parts(Node& node, Worker& worker) {
  std::vector<Family> parts = split(node.rest, worker.meter);
  if (parts.size() < 2) return true;
  parts.erase(std::ranges::max_element(parts, {}, &Family::size));
  Decision decision;
  for (Family& part : parts) {
    const std::int64_t work = kWorkForAPart * std::min<std::int64_t>(part.sets.entries(), 5000);
    SetSearch own(std::move(part), worker.random.next(), worker.meter);
    own.search(worker.meter, 1, work);
    if (own.is_open()) continue;
    Numbers names = own.family_.names;
    for (int set : own.best_) decision.take.push_back(std::exchange(names[set], -1));
    std::ranges::copy_if(names, std::back_inserter(decision.drop), [](int n) { return n >= 0; });
  }
  return decision.drop.empty() || decide(node, decision, node, worker);
}

bool SetSearch::tighten(Node& node, Cost cutoff, int passes, Worker& worker) {
  Family& rest = node.rest;
  const double tolerance = 0.02 + 0.05 * std::clamp(cutoff - node.estimate, 0.0, 1.0);
  node.settled = relax(rest, cutoff - node.cost, tolerance, passes, worker.random, worker.meter);
  const Proof proof(rest, worker.meter);
  if (node.cost + proof.bound() > cutoff) return false;
  node.bound = std::max(node.bound, node.cost + proof.bound());
  node.estimate = std::max(node.estimate, node.cost + proof.fractional_bound());
  record(node, round_shares(rest, worker.meter));
  cutoff = std::min(cutoff, cost_ - 1);
  if (node.cost + proof.bound() > cutoff) return false;

  Decision forced;
  for (int set = 0; set < rest.size(); ++set) {
    if (node.cost + proof.bound_with(set) > cutoff) forced.drop.push_back(set);
    if (node.cost + proof.bound_without(set) > cutoff) forced.take.push_back(set);
  }
  const bool news = !forced.drop.empty() || !forced.take.empty();
  return (!news || decide(node, forced, node, worker)) && solve_small_parts(node, worker);
}

int SetSearch::add_cuts(Node& node, Worker& worker) const {
  const int halves = renew_cuts(node.rest, worker.random, worker.meter);
  return halves + pool_.recall(node.rest, node.taken, worker.meter);
}

void SetSearch::record(const Node& node, const Numbers& chosen) {
  const Cost cost = node.cost + node.rest.cost(chosen);
  std::lock_guard lock(mutex_);
  if (cost >= cost_) return;
  best_ = node.taken;
  for (int set : chosen) best_.push_back(node.rest.names[set]);
  cost_ = cost;
}

}  // namespace cliquekit::set_cover
