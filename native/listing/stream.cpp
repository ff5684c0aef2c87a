#include "listing/stream.hpp"

#include "core/threads.hpp"

namespace cliquekit::listing {
namespace {

using namespace std::chrono_literals;

// A reader that has waited this long gets whatever is found, without waiting for a full batch.
constexpr auto kPatience = 5ms;
// A search that finds little would never fill the queue, and so run on for a reader who has left.
constexpr auto kAbsence = 500ms;

}  // namespace

CliqueStream::CliqueStream(const Adjacency& graph, const Query& query, Control& control)
    : graph_(graph), control_(control), capacity_(6 + 2 * query.machine.threads) {
  searcher_ = start_thread([this, query] {
    std::exception_ptr failure;
    try {
      list_cliques(graph_, query, *this, control_);
    } catch (...) {
      failure = std::current_exception();
    }
    std::lock_guard lock(mutex_);
    failure_ = std::move(failure);
    ended_ = true;
    filled_.notify_one();
  });
}

CliqueStream::State CliqueStream::wait() {
  if (ready() > 0) return State::ready;
  std::unique_lock lock(mutex_);
  last_asked_ = Clock::now();
  // Waking the search for several batches at a time saves switches between threads.
  if (queue_.size() <= capacity_ / 2) drained_.notify_all();
  if (!filled_.wait_for(lock, kPatience, [&] { return ended_ || !queue_.empty(); })) {
    starved_ = true;
    return State::waiting;
  }
  if (queue_.empty()) {
    if (failure_) std::rethrow_exception(failure_);
    return State::ended;
  }
  batch_ = std::move(queue_.front());
  queue_.pop_front();
  position_ = 0;
  return State::ready;
}

void CliqueStream::close() {
  if (!searcher_.joinable()) return;
  control_.stop();
  {
    std::lock_guard lock(mutex_);
    closed_ = true;
    drained_.notify_all();
  }
  searcher_.join();
}

void CliqueStream::receive(Cliques batch) {
  std::unique_lock lock(mutex_);
  drained_.wait(lock, [&] { return closed_ || queue_.size() < capacity_; });
  if (closed_) throw Stopped();
  queue_.push_back(std::move(batch));
  starved_ = false;
  filled_.notify_one();
}

bool CliqueStream::impatient() {
  const auto attended = [&] { return Clock::now() - last_asked_.load() < kAbsence; };
  if (!attended()) {
    std::unique_lock lock(mutex_);
    drained_.wait(lock, [&] { return closed_ || attended(); });
  }
  return starved_;
}

}  // namespace cliquekit::listing
