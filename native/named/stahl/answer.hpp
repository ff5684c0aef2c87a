#pragma once

#include <atomic>

#include "core/types.hpp"

namespace cliquekit::named::stahl {

// The answer to "is there a set of k vertices with enough edges?"
struct Answer {
  Vertices solution;       // empty if none was found
  bool exhausted = false;  // none was found, and the search ran to its end
  std::int64_t work = 0;
};

// Takes the first solution of any thread, and tells the others to end. Read it once they have.
class FirstSolution {
 public:
  bool found() const { return found_.load(std::memory_order_relaxed); }
  void put(const Vertices& solution) {
    if (!found_.exchange(true)) solution_ = solution;
  }
  const Vertices& get() const { return solution_; }

 private:
  std::atomic<bool> found_ = false;
  Vertices solution_;
};

}  // namespace cliquekit::named::stahl
