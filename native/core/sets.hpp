#pragma once

#include <utility>

#include "core/numbers.hpp"

namespace cliquekit {

// A list of sets of numbers, in compressed rows.
struct Sets {
  std::vector<std::int64_t> starts{0};
  Numbers members;

  int size() const { return static_cast<int>(starts.size() - 1); }
  int length(int set) const { return static_cast<int>(starts[set + 1] - starts[set]); }
  std::int64_t entries() const { return starts.back(); }
  Row operator[](int set) const {
    return {members.data() + starts[set], members.data() + starts[set + 1]};
  }

  // Ends the set whose members were just appended.
  void close() { starts.push_back(members.size()); }
  void add(Row set) {
    members.insert(members.end(), set.begin(), set.end());
    close();
  }
};

// For each number below `universe`, the sets that hold it, in rising order.
inline Sets transpose(const Sets& sets, int universe) {
  Sets holders;
  holders.starts.assign(universe + 2, 0);
  for (int member : sets.members) ++holders.starts[member + 2];
  for (int i = 2; i < universe + 2; ++i) holders.starts[i] += holders.starts[i - 1];
  holders.members.resize(sets.members.size());
  for (int set = 0; set < sets.size(); ++set) {
    for (int member : sets[set]) holders.members[holders.starts[member + 1]++] = set;
  }
  holders.starts.pop_back();
  return holders;
}

// Goes through the chosen sets in turn, and keeps one only if it is the last to hold some member.
// `uses` counts for each number the chosen sets that hold it.
inline Numbers without_redundant(const Sets& sets, Row chosen, Numbers uses) {
  Numbers needed;
  for (int set : chosen) {
    if (std::ranges::any_of(sets[set], [&](int member) { return uses[member] == 1; })) {
      needed.push_back(set);
    } else {
      for (int member : sets[set]) --uses[member];
    }
  }
  return needed;
}

}  // namespace cliquekit
