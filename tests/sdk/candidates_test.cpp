#include <doctest/doctest.h>

#include <algorithm>

#include <plexkit/sdk.hpp>

#include "tests/support/graphs.hpp"

using namespace plexkit;
using namespace plexkit::test;

namespace {

Candidates filled(MoveKind kind, const Set& vertices, bool packed) {
  Candidates candidates(700);
  CandidateWriter out(candidates, kind);
  out.assign(vertices);
  for (const Vertex v : packed ? vertices : Set{}) set_bit(out.pack().data(), v);
  return candidates;
}

}  // namespace

TEST_CASE("a list and a row of bits narrow alike") {
  const Set offered{3, 14, 25, 64, 513, 699};
  const auto last_digit = [](Vertex v) { return v % 10; };
  for (const bool packed : {false, true}) {
    auto entering = filled(MoveKind::add, offered, packed);
    entering.keep_best(last_digit);
    CHECK(sorted(entering.list()) == Set{699});
    auto leaving = filled(MoveKind::drop, offered, packed);
    leaving.keep_best(last_digit);
    CHECK(sorted(leaving.list()) == Set{3, 513});
    auto by_position = filled(MoveKind::add, offered, packed);
    by_position.keep_if([](Vertex v, std::size_t i) { return v > 3 && i % 2 == 0; });
    CHECK(sorted(by_position.list()) == Set{25, 513});
  }
}

TEST_CASE("any candidate is as likely as another") {
  Set offered;
  for (Vertex v = 0; v < 700; v += 35) offered.push_back(v);
  Random random(1);
  for (const bool packed : {false, true}) {
    std::vector<int> draws(700);
    for (int i = 0; i < 10'000; ++i) ++draws[filled(MoveKind::add, offered, packed).any(random)];
    for (const Vertex v : offered) CHECK(draws[v] == doctest::Approx(500).epsilon(0.2));
  }
}

TEST_CASE("a restricted problem keeps its edges, weights, required vertices and origins") {
  const Graph graph = Network::from_edges(5, {{0, 1}, {1, 3}, {3, 4}}, {}, {1, 2, 3, 4, 5}).graph();
  const Problem part = Problem{graph, {3}, {}}.restricted(Set{1, 3, 4}).restricted(Set{1, 2});
  CHECK(part.origin == Set{3, 4});
  CHECK(part.required == Set{0});
  CHECK(part.graph.adjacent(0, 1));
  CHECK(part.graph.edge_count() == 1);
  CHECK(part.graph.weight(1) == 5);
}
