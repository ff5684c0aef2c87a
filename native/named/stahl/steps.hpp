#pragma once

#include "core/control.hpp"
#include "named/stahl/answer.hpp"

namespace cliquekit::named::stahl {

// One thread's access to a shared budget. A step is a fixed amount of work, so that a budget
// limits the time whatever the graph and the size of the tables.
class Steps {
 public:
  Steps(std::atomic<std::int64_t>& left, const FirstSolution& answer, Control& control)
      : left_(left), answer_(answer), control_(control) {}

  // Throws Stopped when the budget is spent, the run is stopped, or a solution is known.
  void spend(std::int64_t work) {
    if ((credit_ -= work) >= 0) return;
    const std::int64_t steps = (kWorkInAStep - 1 - credit_) / kWorkInAStep;
    credit_ += steps * kWorkInAStep;
    if ((left_ -= steps) < 0 || answer_.found()) throw Stopped();
    control_.check();
  }

 private:
  static constexpr std::int64_t kWorkInAStep = 1000;  // arcs read and table entries tried
  std::atomic<std::int64_t>& left_;
  const FirstSolution& answer_;
  Control& control_;
  std::int64_t credit_ = 0;
};

}  // namespace cliquekit::named::stahl
