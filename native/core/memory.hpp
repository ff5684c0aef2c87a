// Arrays that outgrow the caches. Reading one at random misses the cache of addresses as well as
// that of data, unless its pages are large.
#pragma once

#include <memory>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace cliquekit {

// From this many vertices on, loops announce their random reads ahead of time.
constexpr int kLargerThanCache = 100'000;

// Like `reserve`, and asks for large pages where the system has them.
template <class T>
void reserve_large(std::vector<T>& values, std::size_t size) {
  values.reserve(size);
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kPage = 2 << 20;
  void* start = values.data();
  std::size_t bytes = size * sizeof(T);
  if (std::align(kPage, kPage, start, bytes)) madvise(start, bytes / kPage * kPage, MADV_HUGEPAGE);
#endif
}

template <class T>
std::vector<T> large_array(std::size_t size, const T& value = {}) {
  std::vector<T> values;
  reserve_large(values, size);
  values.resize(size, value);
  return values;
}

}  // namespace cliquekit
