#pragma once

#include "core/pool.hpp"
#include "cover/open_edges.hpp"

namespace cliquekit::cover {

// Local search on a cover of the open edges, with no list of blocks. A move takes out a few blocks
// that lie close together, covers their edges again greedily and at random, and drops the blocks
// that this makes spare. It is undone if the cover has grown.
class Rebuilding {
 public:
  Rebuilding(const OpenEdges& edges, std::uint64_t seed, Control& control);

  // Makes the first cover, starting a block at each edge of `order` that is not yet in one.
  // A stop ends this and `improve` early.
  void start(const Numbers& order);
  void improve(int goal, std::int64_t work);

  // Edges that a stop has left uncovered are cliques of their own, or go into stars.
  // `size` counts a block for each.
  Sets blocks() const;
  int size() const { return chosen_.size() + uncovered_; }

 private:
  struct Block {
    Vertices members;  // the left side first
    int left = 0;
    Numbers edges;
    int sole = 0;  // edges that are in no other block
  };
  struct Use {
    int count = 0;   // of the blocks that have the edge
    int blocks = 0;  // the XOR of their numbers
  };
  struct Candidate {
    Vertex vertex;
    float promise;  // its uncovered edges to the others, and some noise
    int gain = 0;   // its uncovered edges to the block
  };

  void move();
  void take_out_near(int edge);
  void cover(int edge);
  void grow(int edge, Block& block);
  void list_candidates();
  void collect_edges(Block& block);
  void unlist();
  void admit(Vertex v, Block& block);
  void put_in(int block);
  void take_out(int block);
  void commit();
  void undo();

  const OpenEdges& edges_;
  const bool disjoint_;
  Meter meter_;
  Surroundings around_;
  Random random_;

  std::vector<Block> blocks_;
  Numbers unused_;  // places in `blocks_`
  Pool chosen_;
  std::vector<Use> uses_;  // by edge
  Numbers uncovered_degree_;
  int uncovered_ = 0;

  Numbers added_, removed_, spare_, freed_;  // in this move
  std::vector<Candidate> candidates_;
  Vertices listed_;
  Numbers link_;  // by place in the surroundings: the edge to the newest member
  std::vector<char> is_listed_;
};

}  // namespace cliquekit::cover
