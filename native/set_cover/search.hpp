#pragma once

#include <limits>
#include <optional>

#include "core/frontier.hpp"
#include "core/random.hpp"
#include "set_cover/branching.hpp"
#include "set_cover/cut_pool.hpp"
#include "set_cover/local_search.hpp"

namespace cliquekit::set_cover {

// Branch and cut for one family, in rounds. Each node is a smaller family of its own, which is
// reduced, split and given cuts like the first.
//
// The bounds are mostly tight, so the tree looks only for a solution that meets the bound, which
// lets reduced costs rule out most sets. If there is none, the bound rises and a new tree begins.
class SetSearch {
 public:
  SetSearch(Family family, std::uint64_t seed, Meter& meter);

  // Both go on where they ended, and return early at a proof or a stop. The work is per thread.
  void search(Control& control, int threads, std::int64_t work);
  void improve(Control& control, std::int64_t work);

  const Family& family() const { return family_; }
  // For use between rounds.
  const Numbers& best() const { return best_; }
  Cost cost() const { return cost_; }
  Cost bound() const { return std::min<Cost>(bound_, cost_); }
  std::int64_t nodes() const { return nodes_; }

 private:
  struct Node {
    Family rest;  // its names are the numbers of the sets in `family_`
    Numbers taken;
    Cost cost = 0;  // of the sets taken
    Cost bound = std::numeric_limits<Cost>::min();
    double estimate = -1e300;  // the bound before rounding, which only steers the search
    bool settled = false;      // the relaxation has converged
  };
  struct Branch {
    std::shared_ptr<const Node> parent;
    Decision decision;
    std::uint64_t seed;
  };
  struct Worker {
    Meter& meter;
    Random random;
  };

  void search(Meter& meter, int threads, std::int64_t work);
  void tighten_root(Worker& worker);
  void dive(Worker& worker);
  void plant_tree();
  void grow_tree(Meter& meter, int threads, std::int64_t work);
  void expand(const Branch& open, Meter& meter);

  // These return false if the node is done with: it holds no solution of cost up to the cutoff,
  // or its best one has been recorded.
  bool decide(const Node& parent, const Decision& decision, Node& node, Worker& worker);
  bool solve_small_parts(Node& node, Worker& worker);
  bool tighten(Node& node, Cost cutoff, int passes, Worker& worker);

  int add_cuts(Node& node, Worker& worker) const;
  void record(const Node& node, const Numbers& chosen);
  Cost cutoff() const { return std::min<Cost>(level_, cost_ - 1); }
  bool is_open() const { return bound_ < cost_; }

  Family family_;
  const CutPool pool_;
  Random random_;
  std::unique_ptr<SetLocalSearch> local_search_;

  std::mutex mutex_;
  Numbers best_;
  std::atomic<Cost> cost_;
  Cost bound_;

  std::shared_ptr<Node> root_, diver_;
  int idle_rounds_ = 0;
  bool root_done_ = false;
  std::int64_t dive_work_ = 0, tree_work_ = 0;

  std::optional<Frontier<Branch>> tree_;
  Cost level_ = 0, stride_ = 1;  // the tree seeks a cost up to the level
  std::int64_t last_tree_work_ = 0;
  std::atomic<std::int64_t> nodes_ = 0;
};

}  // namespace cliquekit::set_cover
