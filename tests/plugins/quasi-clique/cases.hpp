#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include "tests/support/bench.hpp"
#include "tests/support/graphs.hpp"

namespace plexkit::test {

inline std::string quasi_model(double gamma) {
  return "{ use = 'quasi-clique', gamma = " + std::to_string(gamma) + " }";
}

inline std::uint64_t edges_in(const Graph& graph, std::span<const Vertex> set) {
  std::uint64_t ends = 0;
  for (const Vertex v : set) ends += degree_in(graph, set, v);
  return ends / 2;
}

inline bool is_quasi_clique(const Graph& graph, std::span<const Vertex> set, unsigned percent) {
  return 200 * edges_in(graph, set) >= percent * set.size() * (set.size() - 1);
}

/// By `kind` % 4: none, whole, fractional, or spread over six orders of magnitude.
inline std::vector<double> random_weights(Vertex n, std::uint64_t kind, Random& random) {
  std::vector<double> weights(kind % 4 == 0 ? 0 : n);
  for (double& weight : weights) {
    weight = kind % 4 == 1   ? 1 + random.below(100)
             : kind % 4 == 2 ? 0.1 + random.real()
                             : std::pow(10, 6 * random.real() - 3);
  }
  return weights;
}

inline Network weighted_network(Vertex n, double p, std::uint64_t seed) {
  Random random(~seed);
  return Network::from_edges(n, random_edges(n, p, seed), {}, random_weights(n, seed, random));
}

/// A seeded problem of at most 14 vertices.
struct SmallCase {
  explicit SmallCase(std::uint64_t seed)
      : random(seed * 7919),
        percent(std::array{10U, 25U, 40U, 50U, 60U, 75U, 80U, 90U, 95U, 100U}[random.below(10)]),
        n(14 - random.below(1 + random.below(14))),
        network(weighted_network(n, 0.05 + 0.85 * random.real(), seed)) {}

  Options options(std::string recipe, std::uint64_t limit) const {
    return steps(std::move(recipe), {{"gamma", percent / 100.0}}, limit);
  }

  /// The best weight with all of `required` and none of `banned`, or -1.
  double optimum(const Set& required = {}, const Set& banned = {}) const {
    return brute_force(network.graph(), [&](const Set& set) {
      const auto held = [&](Vertex v) { return std::binary_search(set.begin(), set.end(), v); };
      return std::ranges::all_of(required, held) && std::ranges::none_of(banned, held) &&
             is_quasi_clique(network.graph(), set, percent);
    });
  }

  Random random;
  unsigned percent;
  Vertex n;
  Network network;
};

inline bool same_weight(double a, double b) { return std::abs(a - b) <= 1e-12 * std::abs(b); }

}  // namespace plexkit::test
