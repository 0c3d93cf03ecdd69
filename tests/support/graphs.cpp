#include "tests/support/graphs.hpp"

#include <algorithm>
#include <bit>

#include <plexkit/sdk/random.hpp>

namespace plexkit::test {

Edges random_edges(Vertex n, double p, std::uint64_t seed) {
  Random random(seed);
  Edges edges;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (random.chance(p)) edges.emplace_back(u, v);
    }
  }
  return edges;
}

Network random_network(Vertex n, double p, std::uint64_t seed) {
  return Network::from_edges(n, random_edges(n, p, seed));
}

Network complete_without(Vertex n, const Edges& missing) {
  BitMatrix gone(n);
  for (const auto& [u, v] : missing) set_bit(gone.row(std::max(u, v)), std::min(u, v));
  Edges edges = random_edges(n, 1, 0);
  std::erase_if(edges, [&](const auto& e) { return test_bit(gone.row(e.second), e.first); });
  return Network::from_edges(n, std::move(edges));
}

Vertex degree_in(const Graph& graph, std::span<const Vertex> set, Vertex v) {
  const Word* row = graph.matrix().row(v);
  return std::count_if(set.begin(), set.end(), [&](Vertex u) { return test_bit(row, u); });
}

bool is_kplex(const Graph& graph, std::span<const Vertex> set, Vertex k) {
  return std::all_of(set.begin(), set.end(),
                     [&](Vertex v) { return degree_in(graph, set, v) + k >= set.size(); });
}

double brute_force(const Graph& graph, const std::function<bool(const Set&)>& feasible) {
  double best = -1;
  Set set;
  for (Word mask = 0; mask < Word{1} << graph.vertex_count(); ++mask) {
    set.clear();
    double weight = 0;
    for_each_bit({&mask, 1}, [&](Vertex v) {
      set.push_back(v);
      weight += graph.weight(v);
    });
    if (weight > best && feasible(set)) best = weight;
  }
  return best;
}

int max_kplex(const Graph& graph, Vertex k, const Set& required) {
  Word must = 0;
  for (const Vertex v : required) set_bit(&must, v);
  const BitMatrix& matrix = graph.matrix();
  int best = -1;
  for (Word mask = 0; mask < Word{1} << graph.vertex_count(); ++mask) {
    if ((mask & must) != must || std::popcount(mask) <= best) continue;
    Word unchecked = mask;
    const auto missed = [&] { return mask & ~*matrix.row(std::countr_zero(unchecked)); };
    while (unchecked != 0 && static_cast<Vertex>(std::popcount(missed())) <= k) {
      unchecked &= unchecked - 1;
    }
    if (unchecked == 0) best = std::popcount(mask);
  }
  return best;
}

Set sorted(std::span<const Vertex> vertices) {
  Set set(vertices.begin(), vertices.end());
  std::sort(set.begin(), set.end());
  return set;
}

}  // namespace plexkit::test
