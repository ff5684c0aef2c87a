#include "named/walk.hpp"

#include "core/threads.hpp"

namespace cliquekit::named {

WalkOutcome run_walks(const WalkTask& task, Control& control,
                      const std::function<void(Walker&)>& search) {
  WalkOutcome total;
  if (task.graph.size() == 0) return total;
  std::vector<WalkOutcome> outcomes(task.threads);
  std::atomic<bool> reached = false;
  run_on_threads(task.threads, control, [&](int index) {
    Walker walker(task, Random(task.seed).next() + index, reached, control);
    try {
      search(walker);
    } catch (const Stopped&) {
    }
    outcomes[index] = std::move(walker.outcome);
  });
  for (WalkOutcome& own : outcomes) {
    if (own.best.size() > total.best.size()) total.best = std::move(own.best);
    total.steps += own.steps, total.rounds += own.rounds;
  }
  return total;
}

}  // namespace cliquekit::named
