#include <cstring>

#include "bindings/casts.hpp"
#include "graph/bit_graph.hpp"
#include "graph/peeling.hpp"

namespace cliquekit {
namespace {

template <class T>
nb::ndarray<nb::numpy, const T, nb::ndim<1>> view(const std::vector<T>& values) {
  static const T nothing{};
  return {values.empty() ? &nothing : values.data(), {values.size()}};
}

// Takes a square matrix, each row packed into bytes from the lowest bit up. Gives its graph or,
// where that has fewer edges, the complement, and says whether it is the complement.
std::pair<Adjacency, bool> sparser_side(int size, std::span<const std::uint8_t> packed) {
  static_assert(std::endian::native == std::endian::little);
  const std::size_t width = (size + 7) / 8;
  if (size < 0 || packed.size() != size * width) throw std::invalid_argument("no square matrix");
  BitGraph matrix;
  matrix.names.resize(size);
  matrix.clear_edges();
  for (Vertex v = 0; v < size; ++v) std::memcpy(matrix.row(v), packed.data() + v * width, width);
  make_simple(matrix);
  const bool dense = 4 * count_edges(matrix) > std::int64_t{size} * (size - 1);
  if (dense) matrix = complement(std::move(matrix));
  return {to_adjacency(matrix), dense};
}

}  // namespace

void bind_graph(nb::module_& module) {
  nb::class_<Adjacency>(module, "Adjacency")
      .def_static("from_edges", from_edges, "size"_a, "tails"_a, "heads"_a, Unlocked())
      .def_static("sparser_side", sparser_side, "size"_a, "packed"_a, Unlocked())
      .def_prop_ro("size", &Adjacency::size)
      .def_prop_ro("edge_count", &Adjacency::edge_count)
      .def_prop_ro("indptr", [](const Adjacency& self) { return view(self.indptr); })
      .def_prop_ro("indices", [](const Adjacency& self) { return view(self.indices); })
      .def(
          "induced",
          [](const Adjacency& self, const Vertices& vertices, Control& control) {
            require_vertices(vertices, self.size());
            if (std::ranges::adjacent_find(vertices, std::greater_equal()) != vertices.end()) {
              throw std::invalid_argument("the vertices must ascend");
            }
            return induced(self, vertices, control);
          },
          "vertices"_a, "control"_a, Unlocked())
      .def("complement", nb::overload_cast<const Adjacency&, Control&>(complement), "control"_a,
           Unlocked())
      .def(
          "breadth_first",
          [](const Adjacency& self, Vertex start, int most) {
            require_vertices({&start, 1}, self.size());
            return breadth_first(self, start, most);
          },
          "start"_a, "most"_a)
      .def(
          "edges_within",
          [](const Adjacency& self, Row part) {
            require_one_each(part.size(), self.size());
            return edges_within(self, part);
          },
          "part"_a, Unlocked())
      .def(
          "edges_among",
          [](const Adjacency& self, const Vertices& vertices) {
            require_vertices(vertices, self.size());
            return edges_among(self, vertices);
          },
          "vertices"_a, Unlocked())
      .def("h_index", h_index)
      .def(
          "degeneracy",
          [](const Adjacency& self, Control& control) {
            const Peeling peeling = peel(self, control);
            return peeling.order.empty() ? 0 : peeling.core[peeling.order.back()];
          },
          "control"_a, Unlocked())
      .def("components", components, "control"_a, Unlocked())
      .def(
          "peel",
          [](const Adjacency& self, Control& control) {
            Peeling peeling = peel(self, control);
            return std::pair(std::move(peeling.order), std::move(peeling.core));
          },
          "control"_a, Unlocked());
}

}  // namespace cliquekit
