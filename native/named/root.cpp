#include "named/root.hpp"

#include "partition/first_fit.hpp"

namespace cliquekit::named {

std::vector<Numbered> sorted_by_color(Side graph, const Vertices& vertices, Control& control) {
  Meter meter(control);
  partition::FirstFit fit({graph.stored, graph.complemented});
  std::vector<Numbered> order;
  for (Vertex v : vertices) {
    meter.check(2 * graph.stored.degree(v) + 1);
    order.push_back({v, fit.place(v) + 1});
  }
  std::ranges::stable_sort(order, {}, &Numbered::number);
  return order;
}

}  // namespace cliquekit::named
