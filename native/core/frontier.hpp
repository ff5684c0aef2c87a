#pragma once

#include <condition_variable>
#include <variant>

#include "core/meter.hpp"
#include "core/subproblems.hpp"
#include "core/threads.hpp"

namespace cliquekit {

// The driver of every exact search: it holds the open subproblems, and hands them to the threads
// of a round. A busy thread puts one back when another wants one, and all that it has when the
// round is over. So between rounds, this is the whole state of a search.
//
// Subproblems come in three forms, which are taken in this order, and each from the back:
//   built    a `Subproblem`, which the search tree can take up at once
//   nodes    plain lists of vertices, whose matrix a thread builds when their turn comes
//   roots    the same for ranges of vertices that each have a subproblem
template <class Subproblem>
class Frontier : public Round {
  struct Nothing {
    void operator()(auto&&...) const {}
  };

 public:
  enum class RootOrder { rising, falling };
  explicit Frontier(RootOrder order = RootOrder::rising) : rising_(order == RootOrder::rising) {}

  // Runs a round (see Round::begin). Each thread calls `search(index)`, which sets up its tree and
  // calls `work_off`. Even without work, a round takes a step.
  void run(Control& control, int threads, Weight floor, Weight goal, std::int64_t work,
           const std::function<void(int)>& search) {
    begin(control, floor, goal, work);
    threads_ = threads;
    waiting_ = 0;
    count_shortage();
    if (!empty()) run_on_threads(threads, control, search);
  }

  // Solves subproblems until the round is over or none is left. The meter is one of this round.
  template <class Solve, class SolveNode = Nothing, class SolveRoot = Nothing, class Idle = Nothing>
  void work_off(Meter& meter, Solve solve, SolveNode solve_node = {}, SolveRoot solve_root = {},
                Idle before_waiting = {}) {
    meter.restart();
    for (Task task; (task = take(before_waiting)).index() != 0; meter.book()) {
      if (auto* subproblem = std::get_if<Subproblem>(&task)) solve(*subproblem);
      if (auto* node = std::get_if<OpenNode>(&task)) solve_node(*node);
      if constexpr (!std::is_same_v<SolveRoot, Nothing>) {
        if (auto* roots = std::get_if<OpenRoots>(&task)) work_off_roots(*roots, meter, solve_root);
      }
    }
  }

  void put(Subproblem subproblem) {
    std::lock_guard lock(mutex_);
    built.push_back(std::move(subproblem));
    count_shortage();
    changed_.notify_one();
  }

  // Whether a thread is waiting for a subproblem.
  bool wanted() const { return shortage_.load(std::memory_order_relaxed) > 0; }

  // Ends the round, also for the threads that wait.
  void end() {
    std::lock_guard lock(mutex_);
    Round::end();
    changed_.notify_all();
  }

  // For use between rounds.
  bool empty() const { return built.empty() && plain.nodes.empty() && plain.roots.empty(); }
  std::vector<Subproblem> built;
  OpenSubproblems plain;

  std::atomic<std::int64_t> nodes = 0;  // that the trees have visited

 private:
  using Task = std::variant<std::monostate, Subproblem, OpenNode, OpenRoots>;

  // Waits for a task. Gives none when the round is over, or when all threads are waiting.
  Task take(auto& before_waiting) {
    std::unique_lock lock(mutex_);
    if (empty()) {
      lock.unlock();
      before_waiting();
      lock.lock();
    }
    ++waiting_;
    while (!over() && empty() && waiting_ < threads_) {
      count_shortage();
      changed_.wait_for(lock, std::chrono::duration<double>(Control::kPollSeconds));
      lock.unlock();
      spend(0);
      lock.lock();
    }
    if (over() || empty()) {
      Round::end();
      changed_.notify_all();
      return {};
    }
    Task task = !built.empty()         ? Task(pop(built))
                : !plain.nodes.empty() ? Task(pop(plain.nodes))
                                       : Task(take_roots());
    --waiting_;
    count_shortage();
    return task;
  }

  template <class T>
  static T pop(std::vector<T>& stack) {
    T last = std::move(stack.back());
    stack.pop_back();
    return last;
  }

  // Threads take runs of roots. The low ranks are the dense end of the graph, and go one by one.
  OpenRoots take_roots() {
    OpenRoots &rest = plain.roots.back(), taken = rest;
    const int length = rising_ ? std::min(1 + rest.first / 1024, 64) : 1 + rest.end / 1024;
    if (threads_ == 1 || length >= rest.end - rest.first) return pop(plain.roots);
    rising_ ? taken.end = rest.first += length : taken.first = rest.end -= length;
    return taken;
  }

  void work_off_roots(OpenRoots roots, Meter& meter, auto& solve_root) {
    while (roots.first < roots.end && !over()) {
      solve_root(rising_ ? roots.first++ : --roots.end);
      if (meter.due()) meter.book();
    }
    if (roots.first == roots.end) return;
    std::lock_guard lock(mutex_);
    plain.roots.push_back(roots);
  }

  void count_shortage() { shortage_ = waiting_ - static_cast<int>(built.size()); }

  const bool rising_;
  std::mutex mutex_;
  std::condition_variable changed_;
  int threads_ = 1, waiting_ = 0;
  std::atomic<int> shortage_ = 0;
};

}  // namespace cliquekit
