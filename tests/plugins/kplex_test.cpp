#include <doctest/doctest.h>

#include "tests/support/bench.hpp"
#include "tests/support/graphs.hpp"

using namespace plexkit;
using namespace plexkit::test;

TEST_CASE("the model accepts exactly the k-plexes, and its bound holds") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Graph graph = random_network(10, random.real(), seed).graph();
    const Vertex k = 1 + random.below(4);
    Bench bench(graph, kplex_model(k));
    const Model& model = bench.search().model();
    Set set;
    for (Vertex v = 0; v < 10; ++v) {
      if (random.chance(0.4)) set.push_back(v);
    }
    REQUIRE(model.check(graph, set).has_value() != is_kplex(graph, set, k));
    REQUIRE(model.upper_bound({graph, {}, {}}) >= max_kplex(graph, k));
    const int with_set = max_kplex(graph, k, set);
    REQUIRE(model.upper_bound({graph, set, {}}) >= (with_set < 0 ? no_solution : with_set));
  }
}

TEST_CASE("peeling removes vertices of degree below |S*| - k + 1, repeatedly") {
  // A 5-clique with a tail of triangles: 7 goes first, then 6, then 5.
  Edges edges = random_edges(5, 1, 0);
  edges.insert(edges.end(), {{5, 3}, {5, 4}, {6, 4}, {6, 5}, {7, 5}, {7, 6}});
  const Problem problem{Network::from_edges(8, edges).graph(), {}, {}};
  Bench bench(problem.graph, kplex_model(2));
  auto& peel = bench.make<Reducer>("peel");
  CHECK_FALSE(peel.reduce(problem, 3));
  CHECK(peel.reduce(problem, 4)->origin == Set{0, 1, 2, 3, 4});
  CHECK(peel.reduce(problem, 5)->graph.vertex_count() == 0);
}

TEST_CASE("peeling keeps every better k-plex that holds the required vertices") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Vertex k = 1 + random.below(3);
    Set required{2, 5, 7};
    required.resize(seed % 4);
    const Problem problem{random_network(11, random.real(), seed).graph(), required, {}};
    const int optimum = max_kplex(problem.graph, k, required);
    if (optimum < 0) continue;
    Bench bench(problem.graph, kplex_model(k));
    const Problem rest = bench.make<Reducer>("peel").reduce(problem, optimum - 1).value_or(problem);
    REQUIRE(rest.required.size() == required.size());
    REQUIRE(max_kplex(rest.graph, k, rest.required) == optimum);
  }
}
