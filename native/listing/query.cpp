#include "listing/query.hpp"

#include "listing/named.hpp"

namespace cliquekit::listing {

void list_cliques(const Adjacency& graph, const Query& query, Receiver& receiver,
                  Control& control) {
  const auto& [method, sizes, machine, memory] = query;
  control.check();
  Outlet outlet(receiver, Meter(control));
  try {
    switch (method) {
      case Method::degeneracy:
        return list_by_degeneracy(graph, sizes, machine, receiver, control);
      case Method::of_size:
        return list_of_size(graph, sizes.least, machine, receiver, control);
      case Method::bron_kerbosch:
      case Method::pivot:
        bron_kerbosch(graph, sizes, method == Method::pivot, outlet);
        break;
      case Method::polynomial_delay:
        polynomial_delay(graph, sizes, outlet);
        break;
      case Method::lexicographic:
        lexicographic(graph, sizes, memory, outlet);
        break;
    }
    outlet.flush();
  } catch (const Enough&) {
    return;
  }
}

}  // namespace cliquekit::listing
