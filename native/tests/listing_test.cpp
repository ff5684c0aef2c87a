#include <set>

#include "listing/counting.hpp"
#include "listing/stream.hpp"
#include "tests/harness.hpp"
#include "tests/samples.hpp"

using namespace cliquekit;
using namespace cliquekit::listing;
using namespace cliquekit::testing;

namespace {

Query query(Method method, int threads = 1, SizeRange sizes = {},
            VectorPath path = vector_paths().back()) {
  return {method, sizes, {threads, path}, 1 << 30};
}

std::multiset<Vertices> streamed(const Adjacency& graph, const Query& query) {
  Control control;
  CliqueStream stream(graph, query, control);
  std::multiset<Vertices> cliques;
  while (stream.wait() != CliqueStream::State::ended) {
    while (stream.ready() > 0) {
      const auto members = stream.next();
      cliques.emplace(members.begin(), members.end());
    }
  }
  return cliques;
}

}  // namespace

TEST(all_algorithms_paths_and_thread_counts_list_the_same_cliques) {
  const std::pair<int, double> shapes[] = {{0, 0}, {14, 0.5}, {70, 0.998}, {90, 0.1}, {34, 0.8}};
  for (const auto& [vertices, density] : shapes) {
    const Adjacency graph = random_graph(vertices, density, vertices);
    const auto cliques = streamed(graph, query(Method::pivot));
    if (density < 0.6) CHECK(streamed(graph, query(Method::bron_kerbosch)) == cliques);
    CHECK(streamed(graph, query(Method::polynomial_delay)) == cliques);
    CHECK(streamed(graph, query(Method::lexicographic)) == cliques);
    for (VectorPath path : vector_paths()) {
      CHECK(streamed(graph, query(Method::degeneracy, 4, {}, path)) == cliques);
    }
  }
}

TEST(threads_share_a_deep_tree_and_end_when_they_have_enough) {
  const Adjacency graph = random_graph(56, 0.88, 1);
  Control control;
  Receiver alone, together, few;
  few.enough = 1000;
  list_cliques(graph, query(Method::degeneracy), alone, control);
  list_cliques(graph, query(Method::degeneracy, 4), together, control);
  list_cliques(graph, query(Method::degeneracy, 4), few, control);
  CHECK(alone.count == together.count);
  CHECK(few.count >= 1000 && few.count < alone.count);
  const OrientedGraph oriented(graph, 1, control);
  const auto leaves = [&](int threads) {
    LeafCount count(oriented, {}, vector_paths().back());
    count.start();
    count.run(control, threads);
    return count.take().leaves;
  };
  CHECK(leaves(1) == leaves(4));
}

TEST(threads_orient_a_large_graph_together) {
  const Adjacency graph = random_graph(1500, 0.06, 4);
  Control control;
  const OrientedGraph oriented(graph, 3, control);
  std::int64_t edges = 0;
  for (Vertex rank = 0; rank < graph.size(); ++rank) {
    for (const Vertex* v = oriented.lower(rank); *v != rank; ++v, ++edges) {
      CHECK(v[0] < v[1] && graph.adjacent(oriented.name(*v), oriented.name(rank)));
    }
  }
  CHECK(edges == graph.edge_count());
}

TEST(the_counts_of_each_vertex_are_those_of_the_list) {
  Control control;
  for (const auto& [vertices, density] : {std::pair(30, 0.5), std::pair(72, 0.995)}) {
    const Adjacency graph = random_graph(vertices, density, 2);
    std::vector<Word> expected(vertices);
    Collector triangles;
    list_cliques(graph, query(Method::of_size, 3, {3, 3}), triangles, control);
    for (Vertex v : triangles.cliques.members) ++expected[v];
    const OrientedGraph oriented(graph, 3, control);
    PerVertexCount count(oriented, {}, 2, VectorPath::portable, control);
    count.start();
    count.run(control, 3);
    const std::vector<Word> words = count.take();
    for (Vertex v = 0; v < vertices; ++v) {
      CHECK(words[2 * (count.starts()[v] + 2)] == expected[v]);
    }
  }
}

TEST(an_endless_stream_can_be_dropped_at_any_point) {
  const Adjacency graph = random_graph(200, 0.9, 3);
  for (int batches : {0, 1, 5}) {
    Control control;
    CliqueStream stream(graph, query(Method::degeneracy, 3), control);
    while (batches > 0) {
      batches -= stream.wait() == CliqueStream::State::ready;
      while (stream.ready() > 0) CHECK(stream.next().size() > 10);
    }
  }
}
