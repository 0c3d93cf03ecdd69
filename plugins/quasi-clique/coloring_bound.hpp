#pragma once

#include <cstdint>
#include <vector>

#include <plexkit/sdk/graph.hpp>

#include "plugins/quasi-clique/density.hpp"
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
};

/// Bounds what a subproblem can gain. The candidates are split into independent sets, and taking
/// a (j + 1)-th vertex from one costs j missing edges beyond its own misses. The cheapest of these
/// costs limit how many vertices can join, and so how much weight.
class ColoringBound {
 public:
  ColoringBound(const Graph& graph, const Gamma& gamma);

  /// Removes the candidates that are in no solution heavier than `incumbent`, perhaps all.
  void narrow(Subproblem& node, double incumbent);

 private:
  void color(const Subproblem& node);
  void collect_gains(std::uint64_t budget);

  const Graph& graph_;
  const BitMatrix& matrix_;
  /// `Gamma::edges_spared` for each size.
  std::vector<std::uint64_t> spared_;

  std::size_t colors_ = 0;
  std::vector<std::vector<Subproblem::Candidate>> classes_;
  /// For each colour, the neighbours of its vertices.
  BitMatrix blocked_;
  /// Entry t is the least cost of t more vertices.
  std::vector<std::uint64_t> costs_;
  /// Falling; t more vertices weigh at most the first t of these.
  std::vector<double> gains_;
};

}  // namespace plexkit::quasi_clique
