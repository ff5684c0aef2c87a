#include "cover/stars.hpp"

namespace cliquekit::cover {

Sets star_cover(const Adjacency& graph) {
  Sets sides;
  add_stars(graph, [](std::int64_t) { return true; }, sides);
  return sides;
}

}  // namespace cliquekit::cover
