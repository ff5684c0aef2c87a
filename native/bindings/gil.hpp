// Running without Python's global interpreter lock.
#pragma once

#include <nanobind/nanobind.h>

#include <chrono>
#include <thread>

namespace cliquekit {

// Releases the GIL for as long as it lives. Use it in place of nanobind's `gil_scoped_release`.
class GilReleased {
 public:
  GilReleased() = default;
  GilReleased(const GilReleased&) = delete;
  ~GilReleased() { acquire(state_); }

 private:
  // While the interpreter exits, Python before 3.14 ends a daemon thread that asks for the GIL. It
  // unwinds the thread's stack, which aborts the process at the first destructor on it. So the
  // thread stays here until the process ends, as it does from 3.14 on.
  [[gnu::noinline]] static void acquire(PyThreadState* state) {
    struct Barrier {
      bool unwinding = true;
      ~Barrier() {
        while (unwinding) std::this_thread::sleep_for(std::chrono::hours(1));
      }
    } barrier;
    PyEval_RestoreThread(state);
    barrier.unwinding = false;
  }

  PyThreadState* state_ = PyEval_SaveThread();
};

// Marks a call that runs without the GIL.
using Unlocked = nanobind::call_guard<GilReleased>;

}  // namespace cliquekit
