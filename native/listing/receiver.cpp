#include "listing/receiver.hpp"

#include <utility>

namespace cliquekit::listing {
namespace {

constexpr std::size_t kBatchMembers = 1 << 15;

}  // namespace

void Collector::receive(Cliques batch) {
  std::lock_guard lock(mutex_);
  const std::int64_t offset = cliques.members.size();
  for (std::size_t i = 1; i <= batch.size(); ++i) {
    cliques.starts.push_back(offset + batch.starts[i]);
  }
  cliques.members.insert(cliques.members.end(), batch.members.begin(), batch.members.end());
}

void Outlet::store(const Vertex* members, int size) {
  const std::size_t start = batch_.starts.back(), end = start + size;
  if (batch_.members.size() < end) batch_.members.resize(kBatchMembers + size);
  copy_sorted(members, size, batch_.members.data() + start);
  batch_.starts.push_back(end);
  if (end >= kBatchMembers) flush();
}

void Outlet::send_batch() {
  if (batch_.size() == 0) return;
  batch_.members.resize(batch_.starts.back());
  receiver_.receive(std::exchange(batch_, {}));
}

void Outlet::flush() {
  send_batch();
  report();
}

void Outlet::report() {
  const std::int64_t delay = std::max(longest_delay_, meter.spent() - work_at_last_);
  std::int64_t known = receiver_.longest_delay;
  while (known < delay && !receiver_.longest_delay.compare_exchange_weak(known, delay)) continue;
  if ((receiver_.count += std::exchange(found_, 0)) < receiver_.enough) return;
  send_batch();
  throw Enough();
}

void Outlet::look_up() {
  const bool go_on = meter.book();
  if (receiver_.impatient()) flush();
  report();
  if (!go_on && !pauses_) meter.control().check();
}

}  // namespace cliquekit::listing
