#pragma once

#include "core/control.hpp"

namespace cliquekit {

// Counts one thread's work, in entries read, and throws Stopped when the run is stopped.
class Effort {
 public:
  explicit Effort(Control& control) : control_(control), pacer_(control) {}

  void add(std::int64_t work) {
    spent_ += work;
    pacer_.check(work);
  }
  std::int64_t spent() const { return spent_; }
  Control& control() const { return control_; }

 private:
  Control& control_;
  Pacer pacer_;
  std::int64_t spent_ = 0;
};

}  // namespace cliquekit
