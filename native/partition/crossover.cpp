#include "partition/crossover.hpp"

#include <climits>

#include "core/numbers.hpp"

namespace cliquekit::partition {
namespace {

// The heaviest perfect matching of rows and columns, by Kuhn's Hungarian method with potentials.
int heaviest_assignment(const std::vector<int>& weights, int size, Meter& meter) {
  std::vector<int> row_price(size), column_price(size + 1), owner(size + 1, -1), before(size);
  for (int row = 0; row < size; ++row) {
    std::vector<int> slack(size, INT_MAX);
    std::vector<char> reached(size + 1);
    int column = size;  // a spare column, from which the new row sets out
    for (owner[column] = row; owner[column] >= 0;) {
      meter.check(4 * size);
      reached[column] = 1;
      const int from = owner[column];
      int next = -1;
      for (int to = 0; to < size; ++to) {
        if (reached[to]) continue;
        const int cost =
            -weights[std::size_t(from) * size + to] - row_price[from] - column_price[to];
        if (cost < slack[to]) slack[to] = cost, before[to] = column;
        if (next < 0 || std::pair(slack[to], owner[to]) < std::pair(slack[next], owner[next])) {
          next = to;
        }
      }
      const int step = slack[next];
      for (int to = 0; to <= size; ++to) {
        if (reached[to]) {
          row_price[owner[to]] += step, column_price[to] -= step;
        } else {
          slack[to] -= step;
        }
      }
      column = next;
    }
    for (; column != size; column = before[column]) owner[column] = owner[before[column]];
  }
  return column_price[size];
}

}  // namespace

Parts crossover(const std::vector<const Parts*>& parents, int count, bool in_turn, Random& random) {
  const int many = static_cast<int>(parents.size());
  std::vector<std::vector<Vertices>> members;
  std::vector<std::vector<int>> left(many);
  for (int parent = 0; parent < many; ++parent) {
    members.push_back(members_of(*parents[parent], count));
    for (const Vertices& part : members.back()) left[parent].push_back(std::ssize(part));
  }
  std::vector<int> back_at(many, in_turn);
  back_at[0] = 0;
  Parts child(parents[0]->size(), kNoPart);
  for (int turn = 0; turn < count; ++turn) {
    int giver = 0, gift = 0, largest = -1, ties = 0;
    for (int parent = 0; parent < many; ++parent) {
      for (int part = 0; part < count && back_at[parent] <= turn; ++part) {
        if (left[parent][part] > largest) largest = left[parent][part], ties = 0;
        if (left[parent][part] == largest && random.below(++ties) == 0) giver = parent, gift = part;
      }
    }
    back_at[giver] = turn + 1 + many / 2;
    for (Vertex v : members[giver][gift]) {
      if (child[v] != kNoPart) continue;
      child[v] = turn;
      for (int parent = 0; parent < many; ++parent) --left[parent][(*parents[parent])[v]];
    }
  }
  return child;
}

int distance(const Parts& one, const Parts& other, int count, Meter& meter) {
  std::vector<int> shared(std::size_t(count) * count);
  for (std::size_t v = 0; v < one.size(); ++v) ++shared[std::size_t(one[v]) * count + other[v]];
  return static_cast<int>(one.size()) - heaviest_assignment(shared, count, meter);
}

Parts largest_parts(const Parts& parts, int count) {
  std::vector<int> sizes(part_limit(parts)), number(sizes.size(), kNoPart);
  for (int part : parts) ++sizes[part];
  const Numbers by_size = largest_first(sizes);
  for (int rank = 0; rank < count && rank < std::ssize(by_size); ++rank)
    number[by_size[rank]] = rank;
  Parts kept;
  for (int part : parts) kept.push_back(number[part]);
  return kept;
}

}  // namespace cliquekit::partition
