#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "core/control.hpp"

namespace cliquekit {

// The system has refused another thread, for a limit on memory or on processes.
struct ThreadError : std::exception {
  const char* what() const noexcept override {
    return "the system cannot start that many threads; ask for fewer";
  }
};

inline std::thread start_thread(std::function<void()> work) {
  try {
    return std::thread(std::move(work));
  } catch (const std::system_error&) {
    throw ThreadError();
  }
}

// Runs work(0), ..., work(count - 1) at once, the first on the calling thread, which stays
// responsive to signals until all have returned. An exception stops the run and is thrown again.
inline void run_on_threads(int count, Control& control, const std::function<void(int)>& work) {
  std::mutex mutex;
  std::condition_variable finished;
  std::exception_ptr failure;
  std::size_t done = 0;
  std::vector<std::thread> threads;

  auto guarded = [&](auto&& step) {
    try {
      step();
    } catch (...) {
      control.stop();
      std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
    }
  };
  guarded([&] {
    if (count > 1) threads.reserve(count - 1);
    for (int index = 1; index < count; ++index) {
      threads.push_back(start_thread([&, index] {
        guarded([&] { work(index); });
        std::lock_guard lock(mutex);
        ++done;
        finished.notify_one();
      }));
    }
    work(0);
  });
  auto all_done = [&] {
    std::unique_lock lock(mutex);
    return finished.wait_for(lock, std::chrono::duration<double>(Control::kPollSeconds),
                             [&] { return done == threads.size(); });
  };
  while (!all_done()) guarded([&] { control.should_stop(); });
  for (std::thread& thread : threads) thread.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace cliquekit
