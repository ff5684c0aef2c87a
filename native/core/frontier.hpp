#pragma once

#include <condition_variable>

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
    for (Lock lock(mutex_); wait_for_subproblem(lock, before_waiting); lock.lock()) {
      if (!built.empty()) {
        Subproblem subproblem = take(built, lock);
        solve(subproblem);
      } else if (!plain.nodes.empty()) {
        solve_node(take(plain.nodes, lock));
      } else {
        work_off_roots(take_roots(lock), meter, solve_root);
      }
      meter.book();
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
  bool roots_rise = true;  // whether a range of roots is taken from its lowest rank

  std::atomic<std::int64_t> nodes = 0;  // that the trees have visited

 private:
  using Lock = std::unique_lock<std::mutex>;

  // Returns false when the round is over, or when all threads are waiting.
  bool wait_for_subproblem(Lock& lock, auto& before_waiting) {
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
      return false;
    }
    --waiting_;
    return true;
  }

  // These two release the lock.
  template <class T>
  T take(std::vector<T>& stack, Lock& lock) {
    T last = std::move(stack.back());
    stack.pop_back();
    count_shortage();
    lock.unlock();
    return last;
  }

  // Threads take runs of roots. The low ranks are the dense end of the graph, and go one by one.
  OpenRoots take_roots(Lock& lock) {
    OpenRoots &rest = plain.roots.back(), taken = rest;
    const int length = roots_rise ? std::min(1 + rest.first / 1024, 64) : 1 + rest.end / 1024;
    if (threads_ == 1 || length >= rest.end - rest.first) return take(plain.roots, lock);
    roots_rise ? taken.end = rest.first += length : taken.first = rest.end -= length;
    count_shortage();
    lock.unlock();
    return taken;
  }

  void work_off_roots(OpenRoots roots, Meter& meter, auto& solve_root) {
    while (roots.first < roots.end && !over()) {
      solve_root(roots_rise ? roots.first++ : --roots.end);
      if (meter.due()) meter.book();
    }
    if (roots.first == roots.end) return;
    std::lock_guard lock(mutex_);
    plain.roots.push_back(roots);
  }

  void count_shortage() { shortage_ = waiting_ - static_cast<int>(built.size()); }

  std::mutex mutex_;
  std::condition_variable changed_;
  int threads_ = 1, waiting_ = 0;
  std::atomic<int> shortage_ = 0;
};

}  // namespace cliquekit
