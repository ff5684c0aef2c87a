#pragma once

#include "core/round.hpp"

namespace cliquekit {

// One thread's count of its work, roughly in machine words touched. Counting is cheap. Only once
// in a stride does the meter book the work: it charges the round, if it has one, and asks whether
// to go on.
class Meter {
 public:
  static constexpr std::int64_t kStride = 1 << 15;

  explicit Meter(Control& control) : control_(&control) {}
  explicit Meter(Round& round, std::int64_t stride = kStride) : round_(&round), stride_(stride) {}

  void add(std::int64_t work) { credit_ -= work; }
  bool due() const { return credit_ < 0; }

  // Tells whether to go on. If not, the meter stays due.
  bool book() {
    const std::int64_t now = spent();
    const bool go_on = round_ ? round_->spend(now - booked_) : !control_->should_stop();
    mark(now, go_on ? stride_ : -1);
    return go_on;
  }

  bool should_stop(std::int64_t work) {
    add(work);
    return due() && !book();
  }

  void check(std::int64_t work) {
    if (should_stop(work)) throw Stopped();
  }

  // Begins a new stride. The work since the last booking is charged to no round.
  void restart() { mark(spent(), stride_); }

  std::int64_t spent() const { return due_at_ - credit_; }
  Control& control() const { return round_ ? round_->control() : *control_; }

 private:
  void mark(std::int64_t now, std::int64_t credit) {
    booked_ = now;
    credit_ = credit;
    due_at_ = now + credit;
  }

  Control* control_ = nullptr;
  Round* round_ = nullptr;
  std::int64_t stride_ = kStride;
  std::int64_t credit_ = stride_, due_at_ = stride_, booked_ = 0;
};

}  // namespace cliquekit
