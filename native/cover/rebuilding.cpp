#include "cover/rebuilding.hpp"

#include "cover/stars.hpp"

namespace cliquekit::cover {
namespace {

constexpr std::size_t kManyCandidates = 200;

}  // namespace

Rebuilding::Rebuilding(const OpenEdges& edges, std::uint64_t seed, Control& control)
    : edges_(edges),
      disjoint_(edges.shape == Shape::disjoint_clique),
      meter_(control),
      around_(edges, meter_),
      random_(seed),
      uses_(large_array<Use>(edges.edge_count())),
      uncovered_degree_(edges.open_degree),
      uncovered_(static_cast<int>(std::ranges::count(edges.open, true))),
      is_listed_(edges.graph.size()) {}

void Rebuilding::start(const Numbers& order) {
  try {
    for (int edge : order) cover(edge), commit();
  } catch (const Stopped&) {
    // Only the growing of a block can be stopped, which changes nothing.
  }
}

void Rebuilding::improve(int goal, std::int64_t work) {
  if (meter_.control().should_stop()) return;
  try {
    const std::int64_t end = meter_.spent() + work;
    while (chosen_.size() > std::max(goal, 0) && meter_.spent() < end) move();
  } catch (const Stopped&) {
    undo();
  }
}

void Rebuilding::move() {
  const int before = chosen_.size(), block = chosen_.any(random_);
  const Numbers& own = blocks_[block].edges;
  const int edge = own[random_.below(own.size())];
  freed_.clear();
  take_out(removed_.emplace_back(block));
  if (disjoint_ || random_.fraction() < 0.2) take_out_near(edge);
  shuffle(freed_, random_);
  for (std::size_t i = 0; i < freed_.size() && chosen_.size() <= before + 1; ++i) cover(freed_[i]);
  uncovered_ == 0 && chosen_.size() <= before ? commit() : undo();
  meter_.check(100 + 4 * freed_.size());
}

// Takes out the blocks of the edges from the ends of this one to a few vertices around it.
void Rebuilding::take_out_near(int edge) {
  around_.gather(edge);
  for (int count = 1 + random_.below(4); count > 0; --count) {
    const Vertex v = around_.members()[random_.below(around_.size())];
    for (Vertex end : {edges_.ends[edge].first, edges_.ends[edge].second}) {
      const int near = edges_.edge(v, end);
      if (near >= 0 && uses_[near].count == 1) take_out(removed_.emplace_back(uses_[near].blocks));
    }
  }
}

void Rebuilding::cover(int edge) {
  if (uses_[edge].count > 0) return;
  if (unused_.empty()) {
    unused_.push_back(static_cast<int>(blocks_.size()));
    blocks_.emplace_back();
  }
  const int block = unused_.back();
  grow(edge, blocks_[block]);
  unused_.pop_back();
  spare_.clear();
  put_in(added_.emplace_back(block));
  for (int other : spare_) {
    if (chosen_.has(other) && blocks_[other].sole == 0) take_out(removed_.emplace_back(other));
  }
}

// Adds the vertex that covers most, and goes on when none covers anything: edges that are covered
// twice let other blocks go.
void Rebuilding::grow(int edge, Block& block) {
  around_.gather(edge);
  list_candidates();
  block.members.clear();
  admit(edges_.ends[edge].first, block);
  admit(edges_.ends[edge].second, block);
  while (!candidates_.empty()) {
    const Candidate best = std::ranges::max(candidates_, {}, [](const Candidate& candidate) {
      return std::pair(candidate.gain, candidate.promise);
    });
    if (best.gain == 0 && candidates_.size() > kManyCandidates) break;
    admit(best.vertex, block);
  }
  collect_edges(block);
  const auto is_right = [&](Vertex v) { return !around_.is_left(v); };
  std::erase_if(block.members, is_right);
  block.left = static_cast<int>(block.members.size());
  std::ranges::copy_if(listed_, std::back_inserter(block.members), is_right);
}

void Rebuilding::list_candidates() {
  unlist();
  for (Vertex v : around_.members()) {
    if (uncovered_degree_[v] > 0) listed_.push_back(v), is_listed_[v] = true;
  }
  candidates_.clear();
  for (Vertex v : around_.members()) {
    int promise = uncovered_degree_[v];  // a guess, where counting would take too long
    if (is_listed_[v] && listed_.size() <= kManyCandidates) {
      promise = 0;
      edges_.for_neighbors_in(
          v, listed_, [&](Vertex w) { return is_listed_[w]; },
          [&](Vertex w, int near) {
            promise += edges_.open[near] && uses_[near].count == 0 && around_.face(v, w);
          },
          meter_);
    }
    const double noise = random_.fraction();
    candidates_.push_back({v, static_cast<float>(promise * (1 + noise) + noise)});
  }
  listed_ = around_.members();
  link_.assign(listed_.size(), -1);
  for (Vertex v : listed_) is_listed_[v] = true;
}

// Leaves the members listed.
void Rebuilding::collect_edges(Block& block) {
  unlist();
  block.edges.clear();
  for (Vertex v : block.members) {
    edges_.for_neighbors_in(
        v, listed_, [&](Vertex w) { return is_listed_[w]; },
        [&](Vertex, int near) {
          if (edges_.open[near]) block.edges.push_back(near);
        },
        meter_);
    listed_.push_back(v);
    is_listed_[v] = true;
  }
}

void Rebuilding::unlist() {
  for (Vertex v : listed_) is_listed_[v] = false;
  listed_.clear();
}

// Adds a candidate to the block, and keeps the candidates that fit with it.
void Rebuilding::admit(Vertex v, Block& block) {
  block.members.push_back(v);
  edges_.for_neighbors_in(
      v, listed_, [&](Vertex w) { return is_listed_[w]; },
      [&](Vertex w, int edge) { link_[around_.place(w)] = edge; }, meter_);
  listed_.clear();
  std::size_t kept = 0;
  for (Candidate candidate : candidates_) {
    const Vertex w = candidate.vertex;
    const int edge = std::exchange(link_[around_.place(w)], -1);
    const bool gains = edge >= 0 && edges_.open[edge] && uses_[edge].count == 0;
    is_listed_[w] = w != v && (disjoint_ ? gains : (edge >= 0) == around_.face(v, w));
    if (!is_listed_[w]) continue;
    candidate.gain += gains;
    listed_.push_back(w);
    candidates_[kept++] = candidate;
  }
  meter_.check(4 * candidates_.size());
  candidates_.resize(kept);
}

void Rebuilding::put_in(int block) {
  chosen_.insert(block);
  blocks_[block].sole = 0;
  for (int edge : blocks_[block].edges) {
    if (uses_[edge].count == 0) {
      ++blocks_[block].sole;
      --uncovered_;
      --uncovered_degree_[edges_.ends[edge].first];
      --uncovered_degree_[edges_.ends[edge].second];
    } else if (uses_[edge].count == 1 && --blocks_[uses_[edge].blocks].sole == 0) {
      spare_.push_back(uses_[edge].blocks);
    }
    ++uses_[edge].count;
    uses_[edge].blocks ^= block;
  }
}

void Rebuilding::take_out(int block) {
  chosen_.erase(block);
  for (int edge : blocks_[block].edges) {
    uses_[edge].blocks ^= block;
    if (--uses_[edge].count == 1) ++blocks_[uses_[edge].blocks].sole;
    if (uses_[edge].count > 0) continue;
    freed_.push_back(edge);
    ++uncovered_;
    ++uncovered_degree_[edges_.ends[edge].first];
    ++uncovered_degree_[edges_.ends[edge].second];
  }
}

void Rebuilding::commit() {
  unused_.insert(unused_.end(), removed_.begin(), removed_.end());
  added_.clear();
  removed_.clear();
}

void Rebuilding::undo() {
  for (int block : removed_) put_in(block);
  for (int block : added_) take_out(block);
  added_.swap(removed_);
  commit();
}

Sets Rebuilding::blocks() const {
  Sets sets;
  for (int block : chosen_.items()) {
    const Row members = blocks_[block].members;
    sets.add(edges_.has_sides() ? members.first(blocks_[block].left) : members);
    if (edges_.has_sides()) sets.add(members.subspan(blocks_[block].left));
  }
  if (uncovered_ == 0) return sets;
  auto is_uncovered = [&](int edge) { return edges_.open[edge] && uses_[edge].count == 0; };
  if (edges_.has_sides()) {
    add_stars(edges_.graph, [&](auto arc) { return is_uncovered(edges_.edge_of[arc]); }, sets);
    return sets;
  }
  for (int edge = 0; edge < edges_.edge_count(); ++edge) {
    const Vertex ends[] = {edges_.ends[edge].first, edges_.ends[edge].second};
    if (is_uncovered(edge)) sets.add(ends);
  }
  return sets;
}

}  // namespace cliquekit::cover
