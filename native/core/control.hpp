#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <exception>
#include <functional>
#include <thread>

namespace cliquekit {

// Thrown by a step that has nothing to return when it is cut short.
struct Stopped : std::exception {
  const char* what() const noexcept override { return "the run was stopped"; }
};

// The stop-and-progress handle of one run, shared by all its threads.
class Control {
 public:
  Control() = default;
  explicit Control(double seconds) : deadline_(now() + seconds) {}

  void stop() { stopped_.store(true, std::memory_order_relaxed); }

  // Reads the clock, so loops call it every few microseconds of work at the most.
  bool should_stop() {
    if (stopped_.load(std::memory_order_relaxed)) return true;
    const double time = now();
    if (time >= deadline_) stop();
    if (std::this_thread::get_id() == owner_ && poll && time >= next_poll_) {
      next_poll_ = time + kPollSeconds;
      poll();
    }
    return stopped_.load(std::memory_order_relaxed);
  }

  void check() {
    if (should_stop()) throw Stopped();
  }

  // Called now and then on the thread that made this handle. Python's signal handlers run here.
  std::function<void()> poll;

  // How far the running search has raised the objective since it was called; for display only.
  std::atomic<double> gain = 0;

  static constexpr double kPollSeconds = 0.03;

 private:
  static double now() {
    using namespace std::chrono;
    return duration<double>(steady_clock::now().time_since_epoch()).count();
  }

  std::atomic<bool> stopped_ = false;
  double deadline_ = 1e300;
  double next_poll_ = now() + kPollSeconds;
  std::thread::id owner_ = std::this_thread::get_id();
};

}  // namespace cliquekit
