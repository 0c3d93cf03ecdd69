#pragma once

#include <cstdint>
#include <vector>

#include <plexkit/sdk/graph.hpp>

#include "plugins/quasi-clique/weight_sum.hpp"

namespace plexkit::quasi_clique {

/// A node of the exact search: a set S, which may be infeasible, and what may still join it.
struct Subproblem {
  struct Candidate {
    Vertex vertex;
    /// Its non-neighbours in S.
    Vertex misses;
  };

  Vertex size = 0;
  /// The pairs of S that are no edges.
  std::uint64_t missing = 0;
  /// No solution here or below lacks more edges.
  std::uint64_t most_missing = ~std::uint64_t{0};
  WeightSum weight;
  /// By rising `misses`.
  std::vector<Candidate> candidates;
  /// The number of candidates at which it is worth bounding again.
  std::size_t bound_at = no_vertex;

  /// Removes the candidates with `misses` or more.
  void drop_from(std::uint64_t misses) {
    while (!candidates.empty() && candidates.back().misses >= misses) candidates.pop_back();
  }
};

}  // namespace plexkit::quasi_clique
