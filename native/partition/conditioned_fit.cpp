#include "partition/conditioned_fit.hpp"

#include <bit>
#include <unordered_map>

namespace cliquekit::partition {
namespace {

// The room that is left in each part, as a tree of maxima. The last part always stays empty.
class Rooms {
 public:
  explicit Rooms(const Capacity& capacity)
      : leaves_(std::bit_ceil(capacity.sizes.size() + 1)), room_(2 * leaves_, capacity.most) {}

  bool fits(int part, int size) const { return room_[leaves_ + part] >= size; }

  int first_that_fits(int from, int size) const {
    std::size_t node = leaves_ + from;
    while (room_[node] < size) node = (node >> std::countr_one(node)) + 1;
    while (node < leaves_) node = 2 * node + (room_[2 * node] < size);
    return static_cast<int>(node - leaves_);
  }

  void fill(int part, int size) {
    std::size_t node = leaves_ + part;
    room_[node] -= size;
    while (node /= 2) room_[node] = std::max(room_[2 * node], room_[2 * node + 1]);
  }

 private:
  std::size_t leaves_;
  std::vector<int> room_;
};

// The parts that the members of one group have, as those words of a bitset that are not 0.
struct Taken {
  std::uint64_t word(int index) const {
    const auto found = words.find(index);
    return found == words.end() ? 0 : found->second;
  }

  std::unordered_map<int, std::uint64_t> words;
  int floor = 0;  // each part below it is taken or full
};

class ConditionedFit {
 public:
  ConditionedFit(Conflicts conflicts, const Sets& apart, const Capacity& capacity)
      : parts(conflicts.size(), kNoPart),
        conflicts_(conflicts),
        sizes_(capacity.sizes),
        groups_of_(transpose(apart, conflicts.size())),
        taken_(apart.size()),
        rooms_(capacity),
        members_(conflicts.size() + 1),
        hits_(members_) {}

  void put(Vertex v, int part) {
    parts[v] = part;
    ++members_[part];
    count_ = std::max(count_, part + 1);
    rooms_.fill(part, sizes_[v]);
    for (int group : groups_of_[v]) taken_[group].words[part / 64] |= std::uint64_t{1} << part % 64;
  }

  void place(Vertex v) {
    count_hits(v, 1);
    const int part = conflicts_.cliques ? first_clique(v) : first_color(v);
    count_hits(v, -1);
    put(v, part);
  }

  Parts parts;

 private:
  void count_hits(Vertex v, int change) {
    for (Vertex u : conflicts_.graph.neighbors(v)) {
      if (parts[u] != kNoPart) hits_[parts[u]] += change;
    }
  }

  int first_clique(Vertex v) const {
    int first = count_;
    for (Vertex u : conflicts_.graph.neighbors(v)) {
      const int part = parts[u];
      if (part == kNoPart || hits_[part] < members_[part]) continue;
      if (rooms_.fits(part, sizes_[v])) first = std::min(first, part);
    }
    return first;
  }

  int first_color(Vertex v) {
    int part = 0;
    for (const int& group : groups_of_[v]) {
      taken_[group].floor = first_open(taken_[group].floor, {&group, 1}, 1);
      part = std::max(part, taken_[group].floor);
    }
    while (hits_[part = first_open(part, groups_of_[v], sizes_[v])] > 0) ++part;
    return part;
  }

  // The first part from `part` on that has room, and no member of these groups.
  int first_open(int part, Row groups, int size) const {
    while (true) {
      part = rooms_.first_that_fits(part, size);
      std::uint64_t taken = 0;
      for (int group : groups) taken |= taken_[group].word(part / 64);
      const int skipped = std::countr_one(taken >> part % 64);
      if (skipped == 0) return part;
      part += skipped;
    }
  }

  Conflicts conflicts_;
  const Vertices& sizes_;
  Sets groups_of_;
  std::vector<Taken> taken_;
  Rooms rooms_;
  std::vector<int> members_, hits_;  // by part: its vertices, and those next to the one in hand
  int count_ = 0;
};

}  // namespace

Parts conditioned_first_fit(Conflicts conflicts, const Sets& apart, const Capacity& capacity,
                            const Parts& start, const Vertices& order) {
  ConditionedFit fit(conflicts, apart, capacity);
  for (Vertex v = 0; v < conflicts.size(); ++v) {
    if (start[v] != kNoPart) fit.put(v, start[v]);
  }
  for (Vertex v : order) {
    if (fit.parts[v] == kNoPart) fit.place(v);
  }
  return std::move(fit.parts);
}

Parts cut_to_size(const Parts& parts, const Capacity& capacity, const Vertices& order) {
  Rooms rooms(capacity);
  Parts cut(parts.size(), kNoPart);
  int whole = kNoPart, first = 0, count = 0;
  for (Vertex v : order) {
    if (std::exchange(whole, parts[v]) != parts[v]) first = count;
    cut[v] = rooms.first_that_fits(first, capacity.sizes[v]);
    rooms.fill(cut[v], capacity.sizes[v]);
    count = std::max(count, cut[v] + 1);
  }
  return cut;
}

}  // namespace cliquekit::partition
