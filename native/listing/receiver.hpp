// How cliques leave a search.
#pragma once

#include <algorithm>
#include <atomic>
#include <limits>
#include <mutex>
#include <span>

#include "core/meter.hpp"
#include "listing/small_sort.hpp"

namespace cliquekit::listing {

// Cliques in compressed rows, each row sorted.
struct Cliques {
  std::vector<std::int64_t> starts{0};
  Vertices members;

  std::size_t size() const { return starts.size() - 1; }
  std::span<const Vertex> operator[](std::size_t i) const {
    return {members.data() + starts[i], members.data() + starts[i + 1]};
  }
};

// The sizes of the cliques that are wanted.
struct SizeRange {
  int least = 1, most = std::numeric_limits<int>::max();

  bool holds(int size) const { return least <= size && size <= most; }
};

// Ends a search whose receiver has all that it asked for.
struct Enough {};

// Where the threads of a search send their cliques. This one only counts them.
class Receiver {
 public:
  virtual ~Receiver() = default;
  virtual bool reads_members() const { return false; }
  // Takes some cliques. It may block, which holds the search back.
  virtual void receive(Cliques) {}
  // Asked often: should a batch be sent before it is full? It may block too.
  virtual bool impatient() { return false; }

  // The search may end once it has found this many.
  std::int64_t enough = std::numeric_limits<std::int64_t>::max();
  std::atomic<std::int64_t> count = 0;
  // The most work that a thread did before, between or after its cliques.
  std::atomic<std::int64_t> longest_delay = 0;
};

// Keeps all cliques.
class Collector : public Receiver {
 public:
  bool reads_members() const override { return true; }
  void receive(Cliques batch) override;

  Cliques cliques;

 private:
  std::mutex mutex_;
};

// One thread's line to the receiver and the control. Its methods throw Stopped and Enough.
// With `pauses`, a stop only ends the meter's round, so that the search can go on later.
class Outlet {
 public:
  Outlet(Receiver& receiver, Meter meter, bool pauses = false)
      : meter(meter),
        receiver_(receiver),
        pauses_(pauses),
        reads_members_(receiver.reads_members()) {}

  // The members may be in any order.
  void add(const Vertices& clique) {
    padded_.resize(std::max(padded_.size(), clique.size() + kSortPadding));
    std::ranges::copy(clique, padded_.begin());
    add_padded(padded_.data(), static_cast<int>(clique.size()));
  }

  // It must be safe to read kSortPadding entries beyond the members.
  void add_padded(const Vertex* members, int size) {
    ++found_;
    longest_delay_ = std::max(longest_delay_, meter.spent() - work_at_last_);
    work_at_last_ = meter.spent();
    if (reads_members_) store(members, size);
  }

  // Books a rough count of machine words touched. Now and then it looks up, and returns true.
  bool spend(std::int64_t work) {
    meter.add(work);
    if (!meter.due()) return false;
    look_up();
    return true;
  }

  // Hands over all that is held back.
  void flush();

  Meter meter;

 private:
  void store(const Vertex* members, int size);
  void send_batch();
  void look_up();
  void report();

  Receiver& receiver_;
  const bool pauses_, reads_members_;
  Cliques batch_;  // its `members` have room to spare
  Vertices padded_;
  std::int64_t found_ = 0, work_at_last_ = 0, longest_delay_ = 0;
};

}  // namespace cliquekit::listing
