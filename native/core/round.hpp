#pragma once

#include <algorithm>
#include <mutex>

#include "core/control.hpp"
#include "core/types.hpp"

namespace cliquekit {

// The incumbent and the budget that the threads of a search share.
class Round {
 public:
  // A round looks for solutions above `floor`, until one is worth `goal` or `work` is spent.
  void begin(Control& control, Weight floor, Weight goal, std::int64_t work) {
    control_ = &control;
    first_floor_ = floor_ = std::max(floor_, floor);
    goal_ = goal;
    allowed_ = spent_ + work;
    over_ = floor_ >= goal_;
    ++version_;
  }

  // Books the work, and tells whether the round goes on.
  bool spend(std::int64_t work) {
    if ((spent_ += work) > allowed_ || control_->should_stop()) over_ = true;
    return !over_;
  }
  std::int64_t spent() const { return spent_; }
  bool over() const { return over_; }
  void end() { over_ = true; }
  Control& control() const { return *control_; }

  void record(const Vertices& solution, Weight value) {
    std::lock_guard lock(mutex_);
    if (value <= floor_) return;
    best_ = solution;
    floor_ = value;
    ++version_;
    control_->gain = static_cast<double>(value - first_floor_);
    if (value >= goal_) over_ = true;
  }

  // Raises a thread's copy of the floor. `version` spares it the lock while nothing has changed.
  void refresh(Weight& floor, int& version) const {
    if (version == version_.load(std::memory_order_relaxed)) return;
    std::lock_guard lock(mutex_);
    floor = floor_;
    version = version_;
  }

  // For use between rounds.
  const Vertices& best() const { return best_; }
  Weight floor() const { return floor_; }

 private:
  mutable std::mutex mutex_;
  Vertices best_;
  Weight floor_ = 0, first_floor_ = 0, goal_ = 0;
  Control* control_ = nullptr;
  std::int64_t allowed_ = 0;
  std::atomic<int> version_ = 1;
  std::atomic<bool> over_ = false;
  std::atomic<std::int64_t> spent_ = 0;
};

}  // namespace cliquekit
