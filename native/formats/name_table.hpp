#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <new>
#include <span>
#include <string>
#include <string_view>

#include "core/memory.hpp"
#include "core/types.hpp"

namespace cliquekit {

// Numbers names in order of first appearance: a hash table with linear probing. A look-up misses
// the cache twice, for the slot and for the name, so it takes a batch and overlaps the misses.
class NameTable {
 public:
  static constexpr std::size_t kBatch = 128;

  // Writes the number of each name to `numbers`. No name may hold a line feed.
  void number(std::span<const std::string_view> batch, Vertex* numbers) {
    if (2 * (size_ + kBatch) > slots_.size()) grow();
    std::array<std::uint32_t, kBatch> hashes;
    for (std::size_t i = 0; i < batch.size(); ++i) {
      hashes[i] = static_cast<std::uint32_t>(std::hash<std::string_view>()(batch[i]));
      __builtin_prefetch(&slots_[wrap(hashes[i])]);
    }
    for (std::size_t i = 0; i < batch.size(); ++i) {
      const std::size_t offset = slots_[probe(hashes[i], hashes[i])].offset;
      __builtin_prefetch(names_.data() + offset);
      __builtin_prefetch(names_.data() + std::min(offset + 32, names_.size()));
    }
    for (std::size_t i = 0; i < batch.size(); ++i) numbers[i] = find_or_add(batch[i], hashes[i]);
  }

  // All names in order, with a line feed after each.
  std::string release() { return std::move(names_); }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Vertex number = -1;
    std::size_t offset = 0;
  };

  std::size_t wrap(std::size_t at) const { return at & (slots_.size() - 1); }

  // The first slot from `at` on that is empty or has this hash.
  std::size_t probe(std::size_t at, std::uint32_t hash) const {
    for (at = wrap(at); slots_[at].number >= 0 && slots_[at].hash != hash;) at = wrap(at + 1);
    return at;
  }

  Vertex find_or_add(std::string_view name, std::uint32_t hash) {
    std::size_t at = probe(hash, hash);
    for (; slots_[at].number >= 0; at = probe(at + 1, hash)) {
      const std::string_view known = std::string_view(names_).substr(slots_[at].offset);
      if (known.starts_with(name) && known[name.size()] == '\n') return slots_[at].number;
    }
    if (size_ == std::numeric_limits<Vertex>::max()) throw std::bad_alloc();
    slots_[at] = {hash, size_, names_.size()};
    names_.append(name).push_back('\n');
    return size_++;
  }

  void grow() {
    std::vector<Slot> old = large_array<Slot>(std::max(2 * slots_.size(), 8 * kBatch));
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.number < 0) continue;
      std::size_t at = wrap(slot.hash);
      while (slots_[at].number >= 0) at = wrap(at + 1);
      slots_[at] = slot;
    }
  }

  std::vector<Slot> slots_;
  std::string names_;
  Vertex size_ = 0;
};

}  // namespace cliquekit
