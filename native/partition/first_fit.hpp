#pragma once

#include "partition/conflicts.hpp"

namespace cliquekit::partition {

// Puts each vertex in the first part that takes it, in time linear in its list of neighbours.
class FirstFit {
 public:
  explicit FirstFit(Conflicts conflicts) : FirstFit(conflicts, Parts(conflicts.size(), kNoPart)) {}
  // `start` has kNoPart for the vertices that are still to be placed.
  FirstFit(Conflicts conflicts, Parts start)
      : parts(std::move(start)),
        conflicts_(conflicts),
        sizes_(part_limit(parts)),
        hits_(sizes_.size() + 2) {
    for (int part : parts) {
      if (part != kNoPart) ++sizes_[part];
    }
  }

  int count() const { return static_cast<int>(sizes_.size()); }

  int place(Vertex v) {
    const auto row = conflicts_.graph.neighbors(v);
    int* const hits = hits_.data() + 1;  // so that kNoPart needs no test
    int first = conflicts_.cliques ? count() : 0;
    if (conflicts_.cliques) {
      for (Vertex u : row) {
        const int part = parts[u];
        if (++hits[part] == (part == kNoPart ? -1 : sizes_[part])) first = std::min(first, part);
      }
    } else {
      for (Vertex u : row) hits[parts[u]] = 1;
      while (hits[first]) ++first;
    }
    if (row.size() > hits_.size() / 8) {
      std::ranges::fill(hits_, 0);
    } else {
      for (Vertex u : row) hits[parts[u]] = 0;
    }
    if (first == count()) sizes_.push_back(0), hits_.push_back(0);
    ++sizes_[first];
    return parts[v] = first;
  }

  Parts parts;

 private:
  Conflicts conflicts_;
  std::vector<int> sizes_, hits_;
};

// Places those vertices of `order` that have no part yet.
inline Parts first_fit(Conflicts conflicts, Parts start, const Vertices& order) {
  FirstFit fit(conflicts, std::move(start));
  for (Vertex v : order) {
    if (fit.parts[v] == kNoPart) fit.place(v);
  }
  return std::move(fit.parts);
}

}  // namespace cliquekit::partition
